/** The Lisp's terminal when a person is at it: a line editor, and keys that stop a program. */
package org.espalier.console;
