/** The jets on JSON and CSV, and their use of Jackson and FastCSV. */
package org.espalier.vm.jet.data;
