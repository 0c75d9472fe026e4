package org.espalier.vm.tree;

/** The machine's own error messages. */
public enum MachineError {
  DECONSTRUCTION("invalid deconstruction"),
  COMPARISON("invalid comparison"),
  CONCATENATION("invalid concatenation"),
  DISTRIBUTION("invalid distribution"),
  MEMBERSHIP("invalid membership"),
  RECURSION("invalid recursion"),
  TRANSPOSE("invalid transpose"),
  COUNTER_OVERFLOW("counter overflow"),
  MEMORY_OVERFLOW("memory overflow");

  private final String text;

  MachineError(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  public Raised raise() {
    return Raised.of(text);
  }
}
