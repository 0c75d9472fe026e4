package org.espalier.spark;

/** Why a job cannot go on, in words for its user. Trying again would not help. */
final class InvalidJobException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  InvalidJobException(String reason) {
    super(reason);
  }
}
