package org.espalier.vm.library.calculus;

/** Why an integral was not found to one tolerance. A looser one may still succeed. */
final class Shortfall extends Exception {
  private static final long serialVersionUID = 1;

  final String reason;

  Shortfall(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }
}
