package org.espalier.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Gives the command damaged files and jumbled command lines, with a new seed each time. Its name
 * keeps it out of the ordinary build; docs/testing.md says how to run it.
 */
class ParserFuzzer {
  private static final Path ROOT = Path.of(System.getProperty("espalier.root"));
  private static final int TRIES = Integer.getInteger("fuzz.tries", 2000);
  private static final int LARGEST_SAMPLE = 10_000;
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern CRASH = Pattern.compile("internal error|java\\.|memory overflow");
  private static final Pattern TOKENS = Pattern.compile("(?=[ (),])|(?<=[ (),])");

  private final long seed = Long.getLong("fuzz.seed", System.nanoTime());
  private final Random random = new Random(seed);

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource({".avm,dis", ".silly,asm", ".k,compile --kernel", ".l,compile"})
  void aDamagedFileIsReadOrRefused(String extension, String command) throws IOException {
    List<String> samples = samples(extension);
    Path file = folder.resolve("damaged" + extension);
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.add(file);
    if (!command.equals("dis")) {
      words.add("-o" + folder.resolve("out"));
    }
    int accepted = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = damaged(oneOf(samples));
      Files.writeString(file, text, ISO_8859_1);
      accepted += survives(words, text) == 0 ? 1 : 0;
    }
    assertTrue(0 < accepted && accepted < TRIES, accepted + " were accepted");
  }

  @Test
  void aJumbledCommandLineIsRunOrRefused() throws IOException {
    List<String> commands = List.of("run repl compile asm dis explain trace check help".split(" "));
    String options =
        "-e (print 1) -- - --jail --debug --upper-case --max-steps --timeout --kernel --stream"
            + " --files --console --avram --avram=-l --dot --as code --against --seed --tries"
            + " --limit -l -b -r -c -u -f -p -d -m -P -.x --em=9 --open = , 0 -1 3 1e9 NaN é @x";
    List<String> choices = new ArrayList<>(List.of(options.split(" ")));
    choices.addAll(List.of("", "9".repeat(30), folder.toString(), "-o" + folder.resolve("out")));
    Path code = Files.writeString(folder.resolve("reverse.avm"), "t\\\n");
    for (int i = 0; i < TRIES; i++) {
      List<Object> words = new ArrayList<>(List.of(oneOf(commands)));
      for (int count = random.nextInt(6); count > 0; count--) {
        words.add(random.nextInt(4) == 0 ? code : oneOf(choices));
      }
      survives(words, "");
    }
  }

  private int survives(List<Object> words, String input) {
    String attempt = "-Dfuzz.seed=" + seed + ": " + words + "\n" + input;
    Outcome outcome =
        assertTimeoutPreemptively(PATIENCE, () -> InProcess.run(words.toArray()), attempt);
    assertFalse(CRASH.matcher(outcome.err()).find(), outcome.err() + attempt);
    assertTrue(outcome.status() == 0 || !(outcome.out() + outcome.err()).isEmpty(), attempt);
    return outcome.status();
  }

  private static List<String> samples(String extension) throws IOException {
    List<String> samples = new ArrayList<>();
    for (String place :
        List.of("examples", "lisp-front/src/main/lisp/kernel", "vm/src/main/resources")) {
      try (var files = Files.walk(ROOT.resolve(place))) {
        for (Path file : files.filter(f -> f.toString().endsWith(extension)).sorted().toList()) {
          String text = Files.readString(file, ISO_8859_1);
          if (extension.equals(".k") && !text.contains("(main ")) {
            text += "(define (main lines) lines)";
          }
          samples.add(text.substring(0, Math.min(LARGEST_SAMPLE, text.length())));
        }
      }
    }
    return samples;
  }

  private String damaged(String sample) {
    List<String> tokens = new ArrayList<>(List.of(TOKENS.split(sample)));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      String token = tokens.get(at);
      int cut = random.nextInt(token.length() + 1);
      tokens.set(
          at,
          switch (random.nextInt(8)) {
            case 0 -> token.substring(0, cut);
            case 1 -> token.substring(0, cut) + (char) random.nextInt(256) + token.substring(cut);
            case 2 -> token.repeat(random.nextInt(1 + 100_000 / (token.length() + 1)));
            case 3 -> "(" + token + ")";
            case 4 -> token + " " + oneOf(tokens);
            default -> oneOf(tokens);
          });
    }
    return String.join("", tokens);
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
