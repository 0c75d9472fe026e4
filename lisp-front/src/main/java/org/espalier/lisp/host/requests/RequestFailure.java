package org.espalier.lisp.host.requests;

import java.io.IOException;
import org.espalier.vm.system.SystemErrors;

/** A request cannot be served. The Lisp gets the reason, and makes an error of it. */
public final class RequestFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final String reason;

  public RequestFailure(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public static RequestFailure of(String subject, IOException cause) {
    return new RequestFailure(subject + ": " + SystemErrors.reason(cause));
  }
}
