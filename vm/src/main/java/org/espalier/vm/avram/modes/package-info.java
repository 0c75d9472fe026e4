/** The execution modes. Each turns input into arguments, and results into output. */
package org.espalier.vm.avram.modes;
