/**
 * The {@code minpack} and {@code kinsol} libraries: nonlinear equations, solved with Hipparchus.
 */
package org.espalier.vm.library.nonlinear;
