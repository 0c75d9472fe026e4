package org.espalier.cli.process;

import java.io.IOException;
import java.io.PrintStream;
import org.espalier.source.InputException;
import org.espalier.source.SourceException;
import org.espalier.vm.system.ClosedPipe;
import org.espalier.vm.system.SystemErrors;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.MachineError;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Turns a failure into a message and an exit status. {@code Start} needs it free of picocli. */
public final class Ending {
  public static final int FAILED = 1;

  private static final String OVERFLOW =
      "memory overflow\n"
          + "hint: ESPALIER_MAX_MEMORY sets how much memory there is, as in ESPALIER_MAX_MEMORY=4g";

  private Ending() {}

  public static void watchAllThreads() {
    LastResort.install(OVERFLOW.concat("\n"), FAILED);
  }

  public static int after(Throwable failure, Streams streams) {
    if (failure instanceof SourceException located) {
      streams.complain(located.location().describe(located.problem()));
    } else if (failure instanceof InputException refusal) {
      streams.complain("espalier: " + refusal.getMessage());
    } else if (failure instanceof Raised exception
        && exception.value().sameAs(MachineError.MEMORY_OVERFLOW.raise().value())) {
      streams.complain(OVERFLOW);
    } else if (failure instanceof Raised exception) {
      report(exception.value(), streams.err());
    } else if (failure instanceof IOException unwritten) {
      if (ClosedPipe.caused(unwritten)) {
        return ClosedPipe.STATUS;
      }
      streams.complain(
          "espalier: can't write to standard output: " + SystemErrors.reason(unwritten));
    } else if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
      streams.complain(OVERFLOW);
    } else {
      streams.complain("espalier: internal error: " + failure);
    }
    return FAILED;
  }

  private static void report(Tree message, PrintStream err) {
    for (Tree line : Lists.items(message)) {
      byte[] bytes = Text.bytes(line);
      if (bytes == null) {
        err.println("espalier: the program raised an exception that is no list of strings");
        return;
      }
      err.writeBytes(bytes);
      err.println();
    }
  }
}
