/**
 * The calls that running code makes to its host: to be watched, to be profiled, and to start
 * processes.
 */
package org.espalier.vm.hook;
