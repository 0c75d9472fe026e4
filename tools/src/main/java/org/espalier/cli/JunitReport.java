package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.espalier.lisp.host.WriteTarget;
import org.espalier.source.InputException;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.system.FileNames;

/** The file of {@code --junit} before the Lisp writes the results over it. */
final class JunitReport {
  /** The root element, after any byte-order mark, declaration and comments. */
  private static final Pattern BEGINNING =
      Pattern.compile("(\u00ef\u00bb\u00bf)?\\s*+(<[?!][^>]*+>\\s*+)*+<testsuites?[\\s/>]");

  private static final String UNFINISHED =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <testsuite name="espalier" tests="1" failures="0" errors="1">
        <testcase name="espalier test" classname="espalier">
          <error message="The run did not finish; see its standard error."/>
        </testcase>
      </testsuite>
      """;

  private JunitReport() {}

  /** Reports an error in advance, since a run that is killed could not do so afterwards. */
  static void begin(Path file, List<Path> sources) {
    new WriteTarget(file)
        .apartFrom(sources)
        .apartFromStandardStreams()
        .replacingOnly(
            "a JUnit report",
            head -> BEGINNING.matcher(head).lookingAt(),
            "give --junit another name, or remove it");
    try {
      if (!AtomicFile.isSpecial(file)) {
        AtomicFile.write(file, UNFINISHED.getBytes(UTF_8));
      }
    } catch (IOException cause) {
      throw InputException.of("can't write " + FileNames.name(file), cause);
    }
  }
}
