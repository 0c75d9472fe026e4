/** The {@code bes} library: Bessel functions and their zeros. */
package org.espalier.vm.library.bes;
