/** Laws of {@code espalier each}. */
package org.espalier.laws.each;
