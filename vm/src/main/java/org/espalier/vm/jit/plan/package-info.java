/**
 * Decides what is compiled into one method: which code goes in line, and how far an argument is
 * split into parts. Nothing here writes an instruction.
 */
package org.espalier.vm.jit.plan;
