/**
 * The jets on patterns. RE2/J compiles a pattern. Its own matcher takes tens of nanoseconds a byte,
 * so two quicker ways of running its program are tried first.
 */
package org.espalier.vm.jet.pattern;
