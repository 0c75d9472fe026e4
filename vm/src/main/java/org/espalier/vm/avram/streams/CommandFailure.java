package org.espalier.vm.avram.streams;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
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

  /** The words of C's {@code strerror}. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason = cause instanceof FileSystemException f ? f.getReason() : cause.getMessage();
    return reason == null ? "Input/output error" : ByteStrings.of(reason);
  }
}
