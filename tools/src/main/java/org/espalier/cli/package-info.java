/** The frame of the {@code espalier} command: where it starts, and how it finds a subcommand. */
package org.espalier.cli;
