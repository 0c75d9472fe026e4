/** What the list combinators share: one walk that either stack can drive, and tables for text. */
package org.espalier.vm.traversal;
