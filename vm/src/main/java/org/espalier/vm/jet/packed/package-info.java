/**
 * The packed values that jets work on: numbers, boxes, tables and versioned stores. Each acts as
 * the tree that the kernel library would build. Nothing here knows of a jet.
 */
package org.espalier.vm.jet.packed;
