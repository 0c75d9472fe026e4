/** The terminal and the files behind the Lisp's ports, and the keys that interrupt it. */
package org.espalier.lisp.host.ports;
