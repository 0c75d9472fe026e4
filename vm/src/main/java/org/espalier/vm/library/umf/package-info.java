/** The {@code umf} library: sparse linear systems, solved by EJML. */
package org.espalier.vm.library.umf;
