package org.espalier.cli.commands;

import java.util.List;
import org.espalier.cli.process.Streams;
import org.espalier.source.Source;
import org.jspecify.annotations.Nullable;

/** Advice for a file that is given as Lisp, but is named as one of our other languages. */
public final class SourceHints {
  private SourceHints() {}

  static void give(List<Source> sources, Streams streams) {
    for (Source source : sources) {
      String advice = about(source.name());
      if (advice != null) {
        streams.complain("hint: " + source.name() + " is being read as Lisp; " + advice);
      }
    }
  }

  public static @Nullable String about(String name) {
    if (name.endsWith(".k")) {
      return "kernel source is compiled by 'espalier compile --kernel'";
    }
    return name.endsWith(".silly") ? "silly source is assembled by 'espalier asm'" : null;
  }
}
