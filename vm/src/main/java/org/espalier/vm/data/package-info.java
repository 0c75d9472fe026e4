/** What stands in for the kernel library's JSON and CSV: Jackson and FastCSV. */
package org.espalier.vm.data;
