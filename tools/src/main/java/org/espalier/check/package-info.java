/** Property tests of a user's filter: generated inputs, a search for a failure, and shrinking. */
package org.espalier.check;
