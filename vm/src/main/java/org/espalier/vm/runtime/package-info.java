/**
 * What runs a combinator, whichever it is. Each cell of code is decoded once into a {@code Node}. A
 * {@code Strand} runs nodes on the JVM's stack until that is deep, and then on the heap in a {@code
 * Stepper}. A {@code NodeEntry} counts calls, and has hot code compiled.
 */
package org.espalier.vm.runtime;
