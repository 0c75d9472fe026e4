/**
 * The {@code gsldif}, {@code gslevu} and {@code gslint} libraries: derivatives, sums of series, and
 * integrals.
 */
package org.espalier.vm.library.calculus;
