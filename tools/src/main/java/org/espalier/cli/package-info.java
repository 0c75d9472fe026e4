/** The {@code espalier} command: one class for each subcommand. */
package org.espalier.cli;
