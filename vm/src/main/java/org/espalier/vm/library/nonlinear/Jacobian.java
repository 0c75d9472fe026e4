package org.espalier.vm.library.nonlinear;

/** Where the partial derivatives of a system come from. */
enum Jacobian {
  BY_DIFFERENCES,

  /** From code that takes a point to the matrix. */
  WHOLE,

  /** From code that takes a row's index and a point to that row. */
  BY_ROWS
}
