/** What the Lisp can ask of its host, and the form of the replies. */
package org.espalier.lisp.host.requests;
