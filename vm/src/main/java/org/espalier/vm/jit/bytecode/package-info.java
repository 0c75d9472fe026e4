/**
 * Writes and loads classes: instructions, locals, jumps, and what is known of the values at each
 * point of a method. Nothing here knows a combinator.
 */
package org.espalier.vm.jit.bytecode;
