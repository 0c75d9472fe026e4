/** The {@code harminv} library: a signal as a sum of decaying oscillations. */
package org.espalier.vm.library.harminv;
