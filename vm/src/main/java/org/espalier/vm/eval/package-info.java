/**
 * The way into the evaluator. A {@link org.espalier.vm.eval.Run} takes settings and limits, and
 * joins the runtime to the combinators.
 */
package org.espalier.vm.eval;
