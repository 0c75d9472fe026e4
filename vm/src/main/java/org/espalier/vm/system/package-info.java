/** What the JVM hides of a Unix process: exact names, closed pipes and death by a signal. */
package org.espalier.vm.system;
