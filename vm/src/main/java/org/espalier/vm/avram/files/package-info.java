/**
 * Files as the command reads and writes them: the code, the inputs, the outputs and the profile.
 */
package org.espalier.vm.avram.files;
