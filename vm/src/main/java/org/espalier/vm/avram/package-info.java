/**
 * The {@code avram} command, which reads its options and chooses a mode. Strings here and in the
 * packages below hold one byte in each char, so arguments, variables and file names reach virtual
 * code as they are, in any locale.
 */
package org.espalier.vm.avram;
