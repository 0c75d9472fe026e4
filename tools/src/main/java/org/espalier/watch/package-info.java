/** Observers that show a run to a person: every reduction, or the story of an exception. */
package org.espalier.watch;
