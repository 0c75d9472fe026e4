/** The jets on strings, lines and Unicode text, and the ways of reading bytes that they share. */
package org.espalier.vm.jet.text;
