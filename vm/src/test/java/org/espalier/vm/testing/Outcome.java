package org.espalier.vm.testing;

/** What a run inside this process left behind. The tests of every module share it. */
public record Outcome(int status, String out, String err) {
  public static Outcome success(String out) {
    return new Outcome(0, out, "");
  }

  public Outcome withoutHints() {
    return status == 0 ? this : new Outcome(status, out, err.replaceAll("(?md)^hint: .*\n", ""));
  }
}
