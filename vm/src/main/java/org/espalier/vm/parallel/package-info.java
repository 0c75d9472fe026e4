/** Spreads a map, a reduction, a sort or a couple over the cores, with the sequential outcome. */
package org.espalier.vm.parallel;
