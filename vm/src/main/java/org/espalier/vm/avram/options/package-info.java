/** The command line: avram's own options, and the parameters that it passes to the program. */
package org.espalier.vm.avram.options;
