/**
 * The file form of a tree that shares its parts. The machine's own format unfolds a tree, and
 * compiled code is vast when unfolded.
 */
package org.espalier.vm.snapshot;
