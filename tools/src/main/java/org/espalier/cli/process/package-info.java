/** What the subcommands need of the process: streams, signals, limits, files and its ending. */
package org.espalier.cli.process;
