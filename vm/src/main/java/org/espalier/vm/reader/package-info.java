/** What stands in for the kernel library's readers of JSON and CSV: Jackson and FastCSV. */
package org.espalier.vm.reader;
