/** The search of {@code check --faults}, which makes each request fail in turn, in a sandbox. */
package org.espalier.lisp.host.faults;
