/** The standard streams and the environment, and the messages with which the command fails. */
package org.espalier.vm.avram.streams;
