/** The assembler for {@code silly}, a thin layer of names over virtual code. */
package org.espalier.silly;
