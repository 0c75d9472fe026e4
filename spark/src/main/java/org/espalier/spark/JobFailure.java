package org.espalier.spark;

/** Why a job cannot go on, in words for its user. Trying again would not help. */
final class JobFailure extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  JobFailure(String reason) {
    super(reason);
  }
}
