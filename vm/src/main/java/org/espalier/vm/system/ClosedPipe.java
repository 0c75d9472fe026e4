package org.espalier.vm.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/** Tells a reader that has gone from any other failure to write. */
public final class ClosedPipe {
  /** What a shell reports for a process that SIGPIPE has ended. */
  public static final int STATUS = 141;

  private ClosedPipe() {}

  public static boolean caused(IOException failure) {
    String message = failure.getMessage();
    return message != null && (message.equals("Broken pipe") || message.equals(localMessage()));
  }

  /** Java gives no error number, only words in the user's language; so this provokes the error. */
  private static @Nullable String localMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      } catch (IOException closed) {
        return closed.getMessage();
      }
    } catch (IOException noPipe) {
      // The failure is then reported like any other.
    }
    return null;
  }
}
