/**
 * What stands in for the kernel library's patterns. RE2/J compiles a pattern. Its own matcher takes
 * tens of nanoseconds a byte, so two quicker ways of running its program are tried first.
 */
package org.espalier.vm.pattern;
