package org.espalier.source;

import java.io.IOException;
import org.espalier.vm.system.SystemErrors;

/** Something the user gave is wrong. The message says what, and is all that should be shown. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message, null, false, false);
  }

  /** For instance {@code can't read a.l: No such file or directory}. */
  public static InputException of(String action, IOException cause) {
    return new InputException(action + ": " + SystemErrors.reason(cause));
  }
}
