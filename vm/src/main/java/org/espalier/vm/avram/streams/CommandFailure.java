package org.espalier.vm.avram.streams;

import java.io.IOException;
import org.espalier.vm.system.SystemErrors;
import org.jspecify.annotations.Nullable;

/** An error that the command reports under the program's name, in the reference's words. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String text;
  final @Nullable String hint;

  public CommandFailure(String text, @Nullable String hint) {
    super(text, null, false, false);
    this.text = text;
    this.hint = hint;
  }

  public static CommandFailure of(String action, IOException cause) {
    return new CommandFailure(action + "; " + reason(cause), null);
  }

  /** The codes are the reference's: 2 for one string, 3 for a list of them. */
  public static CommandFailure notText(int code, String expectation) {
    return new CommandFailure("invalid text format (code " + code + ")", expectation);
  }

  /** The system's words, as the bytes that the command writes. */
  public static String reason(IOException cause) {
    return ByteStrings.of(SystemErrors.reason(cause));
  }
}
