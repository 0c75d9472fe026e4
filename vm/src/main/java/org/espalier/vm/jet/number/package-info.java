/** The jets on integers, bits, floats and digits. */
package org.espalier.vm.jet.number;
