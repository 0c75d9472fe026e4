/**
 * Translates one entry, starting from {@link org.espalier.vm.jit.translate.Compiler}. The
 * translator applies code to a symbolic value, and emits instructions only for what it cannot work
 * out. So a field is a few loads, and a pair is built only if it escapes.
 */
package org.espalier.vm.jit.translate;
