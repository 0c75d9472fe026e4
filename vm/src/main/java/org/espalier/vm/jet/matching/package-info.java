/**
 * Finds the jet for a piece of code: the families of jets, and the code that each is known to stand
 * for.
 */
package org.espalier.vm.jet.matching;
