package org.espalier.vm.avram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.vm.avram.Scratch.CommandResult;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
  private static final Tree NIL = Code.constant(Tree.NIL);
  private static final Tree ECHO =
      Code.conditional(
          Code.IDENTITY,
          Code.conditional(Code.RIGHT, Code.couple(NIL, Code.couple(Code.RIGHT, NIL)), NIL),
          Code.constant(Tree.TRUE));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-l", "-P", "-b"})
  void outputIsShownBeforeEachWait(String mode) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> shownAtEachRead = new ArrayList<>();
    InputStream twoLines =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] buffer) {
            shownAtEachRead.add(out.toString());
            buffer[0] = 'a';
            buffer[1] = '\n';
            return shownAtEachRead.size() > 2 ? -1 : 2;
          }
        };
    new Scratch(folder)
        .code(mode.equals("-b") ? ECHO : Code.IDENTITY)
        .run(List.of(mode, "app"), twoLines, out);
    assertEquals(List.of("", "a\n", "a\na\n"), shownAtEachRead);
  }

  @Test
  void parallelMapKeepsTheOrderAndTheFirstException() throws IOException {
    String lines = IntStream.range(0, 60_000).mapToObj(n -> n + "\n").collect(Collectors.joining());
    Tree forever = Code.iterate(Code.constant(Tree.TRUE), Code.IDENTITY);
    Tree fail = Code.guard(Code.compose(Code.LEFT, NIL), Code.constant(Text.lines("first")));
    Scratch scratch =
        new Scratch(folder).code(onLine("40000", fail, onLine("45000", forever, Code.IDENTITY)));
    CommandResult expected =
        new CommandResult(1, lines.substring(0, lines.indexOf("40000")), "first\n");
    assertEquals(expected, scratch.run("-l app", lines));
    assertEquals(expected, scratch.run("-P app", lines));
  }

  private static Tree onLine(String line, Tree then, Tree otherwise) {
    Tree matches =
        Code.compose(Code.COMPARE, Code.couple(Code.IDENTITY, Code.constant(Text.of(line))));
    return Code.conditional(matches, then, otherwise);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l", "-P"})
  void lineMayBeLongerThanTheBuffer(String mode) throws IOException {
    String middle = "x".repeat(200_000);
    assertEquals(
        CommandResult.success("b" + middle + "a\ndc"),
        new Scratch(folder).code(Code.REVERSE).run(mode + " app", "a" + middle + "b\ncd"));
  }

  @Test
  void closedPipeIsQuietAndFullDiskIsNot() throws IOException {
    Scratch endless = new Scratch(folder).code(Code.constant(Tree.pair(Tree.NIL, Text.of("y"))));
    List<String> line = List.of("-b", "app");
    InputStream none = InputStream.nullInputStream();
    assertEquals(new CommandResult(141, "", ""), endless.run(line, none, failing("Broken pipe")));
    assertEquals(
        new CommandResult(1, "", "app: can't write to standard output; No space left on device\n"),
        endless.run(line, none, failing("No space left on device")));
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int character) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
