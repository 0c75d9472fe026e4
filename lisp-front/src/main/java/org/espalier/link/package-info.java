/**
 * Stores compiled code and running jobs, which are vast when unfolded: as a program that builds
 * itself, as a saved job's tree, and as the code that the jets know.
 */
package org.espalier.link;
