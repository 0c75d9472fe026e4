/** Laws of the kernel library's patterns, JSON and CSV, and of their jets. */
package org.espalier.laws.formats;
