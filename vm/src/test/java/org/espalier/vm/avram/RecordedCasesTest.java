package org.espalier.vm.avram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Replays the runs that were recorded from the reference avram. */
class RecordedCasesTest {
  private static final Path CASES = Path.of(System.getProperty("espalier.root"), "spec", "cases");

  @TempDir Path folders;

  record Case(
      String name,
      List<String> args,
      Map<String, String> files,
      String stdin,
      int exit,
      String stdout,
      String stderr,
      Map<String, String> written) {}

  @TestFactory
  Stream<DynamicTest> combinators() throws IOException {
    return replay("combinators.jsonl");
  }

  @TestFactory
  Stream<DynamicTest> commandLine() throws IOException {
    return replay("command-line.jsonl");
  }

  private Stream<DynamicTest> replay(String file) throws IOException {
    Gson gson = new Gson();
    List<String> lines = Files.readAllLines(CASES.resolve(file));
    assertFalse(lines.isEmpty());
    return DynamicTest.stream(
        lines.stream().map(line -> gson.fromJson(line, Case.class)), Case::name, this::check);
  }

  private void check(Case recorded) throws IOException {
    Path folder = Files.createTempDirectory(folders, "case");
    Scratch scratch = new Scratch(folder);
    for (Map.Entry<String, String> file : recorded.files().entrySet()) {
      scratch.file(file.getKey(), file.getValue());
    }
    assertEquals(
        new Scratch.CommandResult(recorded.exit(), recorded.stdout(), recorded.stderr()),
        scratch.run(recorded.args(), recorded.stdin()).withoutHints(),
        recorded.name());
    Map<String, String> expected = new HashMap<>(recorded.files());
    expected.putAll(recorded.written());
    Map<String, String> found = new HashMap<>();
    for (String name : folder.toFile().list()) {
      found.put(name, scratch.read(name));
    }
    assertEquals(expected, found, recorded.name());
  }
}
