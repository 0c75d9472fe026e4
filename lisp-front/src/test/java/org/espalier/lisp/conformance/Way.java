package org.espalier.lisp.conformance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.lisp.Target;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** The ways of running a program, which must all give the same. */
enum Way {
  DRIVEN,
  WITHOUT_JETS,
  COMPILED;

  Lisp.Process of(Lisp program, Path scratch) throws IOException {
    return switch (this) {
      case DRIVEN -> program.driven();
      case WITHOUT_JETS -> program.driven(() -> new Run().withJets(JetMode.OFF));
      case COMPILED -> program.compiled(Target.FILTER, scratch);
    };
  }

  /** Each file with each way. {@code -Dlisp.file=NAME} picks the files whose names hold NAME. */
  static Stream<Arguments> allFor(List<Path> files) {
    return files.stream()
        .map(file -> Named.of(file.getFileName().toString(), file))
        .filter(file -> file.getName().contains(System.getProperty("lisp.file", "")))
        .flatMap(file -> Stream.of(values()).map(way -> Arguments.of(file, way)));
  }
}
