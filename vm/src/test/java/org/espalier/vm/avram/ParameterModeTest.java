package org.espalier.vm.avram;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.espalier.vm.avram.Scratch.CommandResult;
import org.espalier.vm.avram.options.Parameter;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterModeTest {
  /** Writes its whole argument to standard output, as data. */
  private static final Tree DUMP =
      Code.couple(
          Code.couple(Code.constant(TRUE), Code.couple(Code.constant(TRUE), Code.IDENTITY)),
          Code.constant(NIL));

  @TempDir Path folder;
  private Scratch scratch;

  @BeforeEach
  void layOut() throws IOException {
    scratch = new Scratch(folder).code(DUMP);
  }

  private Tree firstFile(String line) throws Exception {
    return scratch.run(line, "").data().head().head().head();
  }

  private static Tree file(Tree contents, String... path) {
    return pair(pair(TRUE, Text.lines(path)), contents);
  }

  private static Tree text(String line) {
    return pair(NIL, Text.lines(line));
  }

  @Test
  void searchTriesEveryExtensionInOneFolderBeforeTheNext() throws Exception {
    scratch.file("first/x.fun", "").file("second/x", "").file("x", "").file("first/x.y", "");
    scratch.environment.put("AVMINPUTS", "none::first:second");
    assertEquals(Text.lines("x.fun", "first"), firstFile("app x").head().tail());
    assertEquals(Text.lines("x.y", "first"), firstFile("-.y app x").head().tail());
    assertEquals(Text.lines("x"), firstFile("app ./x").head().tail());
  }

  @Test
  void dateIsLocalAndInTheFormOfCtime() throws Exception {
    scratch.file("x", "");
    LocalDateTime time = LocalDateTime.of(2001, 2, 1, 4, 0, 9);
    Files.setLastModifiedTime(
        folder.resolve("x"), FileTime.from(time.atZone(ZoneId.systemDefault()).toInstant()));
    assertEquals("Thu Feb  1 04:00:09 2001", Text.string(firstFile("app x").head().head()));
  }

  @Test
  void namesAndVariablesAreBytes() throws Exception {
    scratch.file("d\377/\351", "some text").environment.put("V", "\377");
    Tree argument = scratch.run("app d\377/\351", "").data();
    assertEquals(text("some text"), argument.head().head().head().tail());
    assertEquals(Lists.of(pair(Text.of("V"), Text.of("\377"))), argument.tail());
  }

  @Test
  void onlyAFileNamedAsCodeIsForgivenCrlf() throws Exception {
    scratch.file("lib.avm", "#p\r\nd\r\n").file("notes.txt", "d\r\n");
    assertEquals(pair(Text.lines("p"), Code.IDENTITY), firstFile("app lib").tail());
    assertEquals(pair(NIL, Text.lines("d\r", "")), firstFile("app notes.txt").tail());
  }

  @ParameterizedTest
  @ValueSource(strings = {"word", "a~", "1/2", "+.5", "1.5x", "a.b,c", "=a.b"})
  void wordBelongsToTheOption(String word) {
    assertEquals(1, Parameter.parse(List.of("-x", word)).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.1", "~t", "d/x", ".e1", "-", "-1", "k=v"})
  void wordStandsAlone(String word) {
    assertEquals(2, Parameter.parse(List.of("-x", word)).size());
  }

  @Test
  void failedWriteIsReportedAndTheRestAreWritten() throws IOException {
    scratch.code(Code.constant(Lists.of(file(text("1"), "a", "none"), file(text("2"), "b"))));
    assertEquals(
        new CommandResult(
            1, "app: writing `b'\n", "app: can't write none/a; No such file or directory\n"),
        scratch.run("-p app", ""));
  }

  @Test
  void invalidTextLeavesTheOldFile() throws IOException {
    Tree halfText = pair(NIL, Lists.of(Text.of("new"), TRUE));
    scratch.file("a", "old").code(Code.constant(Lists.of(file(halfText, "a"))));
    assertEquals(1, scratch.run("-p app", "").exit());
    assertEquals("old", scratch.read("a"));
  }

  @Test
  void endOfInputRefusesAnOverwrite() throws IOException {
    scratch.file("a", "old").code(Code.constant(Lists.of(file(text("new"), "a"))));
    String question = "app: overwrite `a'? (y/n) ";
    assertEquals(
        CommandResult.success(question + question + "app: not writing `a'\n"),
        scratch.run("-a app", "perhaps\n"));
    assertEquals("old", scratch.read("a"));
  }

  @Test
  void scriptsAreMadeExecutable() throws IOException {
    Tree script = file(pair(Text.lines("!/bin/sh"), NIL), "script");
    Tree data = file(pair(Text.lines("notes"), NIL), "data");
    scratch.code(Code.constant(Lists.of(script, data))).run("-q app", "");
    assertTrue(Files.isExecutable(folder.resolve("script")));
    assertFalse(Files.isExecutable(folder.resolve("data")));
  }

  @Test
  void profileCountsInvocationsByName() throws IOException {
    Tree inner = Code.profile(Code.REVERSE, Text.of("each line"));
    scratch.code(Code.profile(Code.map(inner), Text.of("all")));
    assertEquals(CommandResult.success("ba\ndc\n"), scratch.run("app", "ab\ncd\n"));
    String report = scratch.read("profile.txt");
    assertTrue(report.matches("(?s).*\n +3 [ .\\d]+  each line\n.*"), report);
    assertTrue(report.matches("(?s).*\n +1 [ .\\d]+  all\n.*"), report);
  }
}
