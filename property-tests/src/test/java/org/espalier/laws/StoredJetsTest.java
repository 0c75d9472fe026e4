package org.espalier.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.espalier.link.TreeReader;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.eval.Run;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.jet.packed.Container;
import org.espalier.vm.tree.Packed;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The programs and jobs that each release wrote still get their jets. Without them they would give
 * the same results, only far more slowly. A release's {@code jets.txt} names those that they hold.
 */
class StoredJetsTest {
  private static final Path STORED =
      Path.of(System.getProperty("espalier.root"), "tools/src/test/resources/stored");

  /** Enough for a packed program to build itself and begin. */
  private static final long STEPS = 2_000_000;

  private final Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Tree> notes = new ArrayList<>();

  static List<String> releases() throws IOException {
    try (Stream<Path> folders = Files.list(STORED)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("releases")
  void everyFunctionThatHadAJetHasItStill(String release) throws IOException, FormatException {
    Path folder = STORED.resolve(release);
    List<String> expected = Files.readAllLines(folder.resolve("jets.txt"));
    assertFalse(expected.isEmpty());
    Set<String> found = new TreeSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        for (Tree note : notesIn(file)) {
          String name = Text.string(Combinator.NOTE.operand(note, 1));
          if (Jets.matching(note) != null) {
            found.add(name);
          } else {
            assertFalse(expected.contains(name), file.getFileName() + " lost the jet " + name);
          }
        }
      }
    }
    assertEquals(List.of(), expected.stream().filter(name -> !found.contains(name)).toList());
  }

  private List<Tree> notesIn(Path file) throws IOException, FormatException {
    notes.clear();
    if (file.toString().endsWith(".avm")) {
      searchProgram(DataFile.parse(Files.readAllBytes(file)).tree());
    } else if (file.toString().endsWith(".job")) {
      byte[] bytes = Files.readAllBytes(file);
      int body = new String(bytes, ISO_8859_1).indexOf('\n') + 1;
      try (var in = new InflaterInputStream(new ByteArrayInputStream(bytes, body, bytes.length))) {
        search(TreeReader.read(in));
      }
    }
    return notes;
  }

  /** A large program holds its code only once it has built it, so it is started. */
  private void searchProgram(Tree program) {
    new Run()
        .limitedTo(STEPS)
        .observedBy((code, argument, depth) -> search(code))
        .apply(program, Tree.NIL);
  }

  private void search(Tree root) {
    ArrayDeque<Tree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Tree tree = pending.pop();
      if (tree.isNil() || !seen.add(tree)) {
        continue;
      }
      Container container = Container.of(tree);
      if (container != null) {
        Collections.addAll(pending, container.parts());
      } else if (!(tree instanceof Packed || tree instanceof PackedText)) {
        if (Combinator.of(tree) == Combinator.NOTE) {
          notes.add(tree);
        }
        Collections.addAll(pending, tree.head(), tree.tail());
      }
    }
  }
}
