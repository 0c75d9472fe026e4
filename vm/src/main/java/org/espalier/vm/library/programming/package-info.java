/**
 * The {@code glpk} and {@code lpsolve} libraries: linear and integer programs, solved by ojAlgo.
 */
package org.espalier.vm.library.programming;
