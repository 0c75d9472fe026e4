/** The jets on tables, stores, rows and boxes. */
package org.espalier.vm.jet.table;
