package org.espalier.lisp.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each program of SUBJECT.lisp must print its section of SUBJECT.sbcl, which the script {@code
 * record} makes, or of SUBJECT.expected. {@code -Dlisp.file=NAME} picks the subjects whose names
 * hold NAME, and {@code -Dlisp.sample=1} runs every program in the slower ways too.
 */
class CommonTest {
  private static final String FOLDER = "lisp-front/src/test/resources/org/espalier/common";
  private static final int SAMPLE = Integer.getInteger("lisp.sample", 25);
  private static final Pattern HEADING = Pattern.compile("^(?=;;;; )", Pattern.MULTILINE);

  /** A filter has no files and no environment, and a long run without jets would take minutes. */
  private static final Pattern ONLY_DRIVEN =
      Pattern.compile("\\((with-open-file|open|load|getenv|argv)[ )]|\\[slow]");

  private record Section(String title, String text) {
    static List<Section> of(Path file) throws IOException {
      return HEADING
          .splitAsStream(Files.readString(file))
          .filter(section -> section.startsWith(";;;; "))
          .map(
              section ->
                  new Section(section.substring(";;;; ".length(), section.indexOf('\n')), section))
          .toList();
    }

    String body() {
      return text.substring(text.indexOf('\n') + 1);
    }
  }

  @TestFactory
  Stream<DynamicTest> programsPrintWhatIsRecorded(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Lisp.files(FOLDER, ".lisp")) {
      String subject = file.getFileName().toString().replace(".lisp", "");
      if (subject.contains(System.getProperty("lisp.file", ""))) {
        addSubject(subject, file, scratch, tests);
      }
    }
    return tests.stream();
  }

  private static void addSubject(String subject, Path file, Path scratch, List<DynamicTest> tests)
      throws IOException {
    Path recorded = file.resolveSibling(subject + ".sbcl");
    List<Section> programs = Section.of(file);
    List<Section> outputs =
        Section.of(Files.exists(recorded) ? recorded : file.resolveSibling(subject + ".expected"));
    assertEquals(titles(programs), titles(outputs), subject + " must be recorded again");
    for (int i = 0; i < programs.size(); i++) {
      Section program = programs.get(i);
      String expected = outputs.get(i).body();
      boolean sampled = i % SAMPLE == 0 && !ONLY_DRIVEN.matcher(program.text).find();
      for (Way way : sampled ? List.of(Way.values()) : List.of(Way.DRIVEN)) {
        String name = subject + ": " + program.title + ", " + way;
        tests.add(dynamicTest(name, () -> check(name, program.text, way, expected, scratch)));
      }
    }
  }

  private static List<String> titles(List<Section> parts) {
    return parts.stream().map(Section::title).toList();
  }

  /** Warnings are not compared, and a record cannot show that its last line was left open. */
  private static void check(String name, String text, Way way, String expected, Path scratch)
      throws IOException {
    Lisp program = Lisp.common(text);
    Outcome outcome = (way == Way.DRIVEN ? program.atLarge() : way.of(program, scratch)).fed("");
    String out = outcome.out();
    String message = name + "\n" + outcome.err();
    assertEquals(expected, out.isEmpty() || out.endsWith("\n") ? out : out + "\n", message);
    assertEquals(0, outcome.status(), message);
  }
}
