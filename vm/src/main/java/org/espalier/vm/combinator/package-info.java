/**
 * The combinators, one to a file, each under its equation. {@code Decoder} finds the one that a
 * cell spells, and {@code Vacant} stands for the forms that spell none.
 */
package org.espalier.vm.combinator;
