/** The options of {@code each}, and the running of its job. Nothing here loads picocli. */
package org.espalier.cli.each;
