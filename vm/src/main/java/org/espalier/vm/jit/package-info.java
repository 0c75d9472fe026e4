/**
 * The compiling tier: a partial evaluator that turns hot virtual code into JVM methods. Here is
 * what the interpreter and generated code share at run time. The compiler is in the packages below.
 */
package org.espalier.vm.jit;
