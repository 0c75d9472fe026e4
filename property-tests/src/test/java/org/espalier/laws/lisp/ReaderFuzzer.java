package org.espalier.laws.lisp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.espalier.lisp.testing.Lisp;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;

/**
 * Gives damaged pieces of real programs to {@code read} and to the compiler, with a new seed each
 * time. Its name keeps it out of the ordinary build; docs/testing.md says how to run it.
 */
class ReaderFuzzer {
  private static final String SPICE = "()[].'\";#!- \n\r\0\u00ff09";

  @Provide
  Arbitrary<String> damaged() throws IOException {
    List<String> programs = new ArrayList<>();
    Path root = Path.of(System.getProperty("espalier.root"));
    try (var files = Files.walk(root.resolve("lisp-front/src"))) {
      for (Path file : files.filter(file -> file.toString().endsWith(".l")).sorted().toList()) {
        programs.add(Files.readString(file, ISO_8859_1));
      }
    }
    return Arbitraries.randomValue(
        random -> damage(programs.get(random.nextInt(programs.size())), random));
  }

  private static String damage(String program, Random random) {
    String[] forms = program.split("\n(?=\\()");
    StringBuilder text = new StringBuilder(forms[random.nextInt(forms.length)] + "\n");
    for (int edits = random.nextInt(6); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(8));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(at, SPICE.charAt(random.nextInt(SPICE.length())));
        case 2 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> text.insert(at, text.substring(at, end).repeat(random.nextInt(20)));
      }
    }
    return text.toString();
  }

  @Property
  void theReaderGivesValuesOrLispErrors(@ForAll("damaged") String input) {
    ReaderTest laws = new ReaderTest();
    laws.anyBytesGiveValuesOrLispErrors(input, input.length() % 4 == 0);
    laws.itDoesNotMatterHowTheInputIsCut(input, 1 + input.length() % 7);
  }

  @Property
  void theCompilerGivesCodeOrShowsThePlace(@ForAll("damaged") String source) {
    try {
      Lisp.of(source).filter();
    } catch (Raised refusal) {
      assertEquals(3, Lists.length(refusal.value()));
      String message = Text.string(refusal.value().head());
      assertTrue(message.matches("test\\.l:\\d+:\\d+: .*"), message);
    }
  }
}
