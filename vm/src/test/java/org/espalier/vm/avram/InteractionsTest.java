package org.espalier.vm.avram;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.vm.avram.Scratch.CommandResult;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InteractionsTest {
  private static final String END = "\4";

  @TempDir Path folder;
  private Scratch scratch;

  @BeforeEach
  void layOut() {
    scratch = new Scratch(folder);
    scratch.environment.put("PATH", System.getenv("PATH"));
    scratch.environment.put("PS1", "ready ");
  }

  private static Tree request(String lines, String... prompts) {
    return pair(lines.isEmpty() ? NIL : Text.lines(lines.split("\n", -1)), Text.lines(prompts));
  }

  /** A transducer that makes these requests whatever the replies are. */
  private static Tree script(Tree... requests) {
    Tree later = Code.constant(NIL);
    for (int i = requests.length - 1; i > 0; i--) {
      Tree isTurn =
          Code.compose(Code.COMPARE, Code.couple(Code.LEFT, Code.constant(Naturals.of(i))));
      later = Code.conditional(isTurn, Code.constant(pair(Naturals.of(i + 1), requests[i])), later);
    }
    return Code.conditional(Code.IDENTITY, later, Code.constant(pair(Naturals.of(1), requests[0])));
  }

  private List<Tree> replies(Tree... requests) throws Exception {
    CommandResult outcome = scratch.code(Code.interact(script(requests))).run("-r app", "");
    assertEquals("", outcome.err());
    List<Tree> transcript = Lists.items(outcome.data());
    return IntStream.range(0, requests.length).mapToObj(i -> transcript.get(2 * i + 1)).toList();
  }

  @Test
  void shellRunsOnATerminal() throws Exception {
    assertEquals(
        List.of(
            Text.lines("ready "),
            Text.lines("test -t 0 && echo yes", "yes", "ready "),
            Text.lines("exec echo bye", "bye")),
        replies(
            request("sh", "ready "),
            request("test -t 0 && echo yes\n", "", "ready "),
            request("exec echo bye\n", END)));
  }

  @Test
  void characterProtocolEndsWithNil() throws Exception {
    assertEquals(
        List.of(
            Characters.of(0xe9), Characters.of('\r'), Characters.of('\n'), NIL, Text.lines("b")),
        replies(
            request("echo \351"), request(""), request(""), request(""), request("echo b", END)));
  }

  @Test
  void moreCanBeTypedThanTheTerminalBuffers() throws Exception {
    String lines = "some text\n".repeat(20_000);
    Tree reply =
        replies(request("stty -echo; echo go; cat", "go", ""), request(lines + END, END)).get(1);
    assertEquals(20_000, Lists.length(reply));
  }

  @Test
  void processesEndWithTheDialogue() throws Exception {
    Tree reply =
        replies(request("trap '' HUP; sleep 600 & echo $! started; wait", " started")).get(0);
    long pid = Long.parseLong(String.valueOf(Text.string(reply.head())).replace(" started", ""));
    // An orphan may stay a zombie for a while, which has no command.
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      Thread.sleep(10);
    }
    // The shell has been killed, but may not have been reaped yet.
    while (ProcessHandle.current().descendants().findAny().isPresent()) {
      Thread.sleep(10);
    }
  }

  @Test
  void jailStartsNothing() throws IOException {
    scratch.code(Code.interact(script(request("touch escaped", END))));
    assertEquals(new CommandResult(1, "", "interaction disabled\n"), scratch.run("-j -r app", ""));
    assertEquals(
        new CommandResult(1, "", "interaction disabled\n"), scratch.run("-j -P app", "a\n"));
    assertFalse(Files.exists(folder.resolve("escaped")));
  }

  @Test
  void malformedRequestIsAnException() throws IOException {
    scratch.code(Code.interact(script(pair(Lists.of(TRUE), NIL))));
    assertEquals(new CommandResult(1, "", "invalid prompt\n"), scratch.run("app", ""));
    scratch.code(Code.interact(script(NIL)));
    assertEquals(new CommandResult(1, "", "invalid interaction\n"), scratch.run("app", ""));
  }

  @Test
  void interactiveResultIsRunAndStepShowsIt() throws IOException {
    scratch.code(Code.constant(script(request("echo a | tee out", END))));
    assertEquals(CommandResult.success(""), scratch.run("-i app", ""));
    assertEquals("a\n", scratch.read("out"));
    assertEquals(CommandResult.success("echo a | tee out\na\r\n"), scratch.run("-s app", "\n"));
  }

  @Test
  void interactiveResultCanWriteFiles() throws IOException {
    Tree files = Lists.of(pair(pair(TRUE, Text.lines("out")), pair(NIL, Text.lines("text"))));
    Tree once =
        Code.conditional(Code.IDENTITY, Code.constant(NIL), Code.constant(pair(files, NIL)));
    scratch.code(Code.constant(once));
    assertEquals(CommandResult.success("app: writing `out'\n"), scratch.run("-i app", ""));
    assertEquals("text", scratch.read("out"));
  }

  @Test
  void traceShowsEachCharacter() throws IOException {
    Tree dialogue = Code.interact(script(request("cat\na", "a")));
    scratch.code(Code.compose(Code.constant(NIL), dialogue));
    assertEquals(
        CommandResult.success("opening cat\n<- a 97\nwaiting for 97 \n-> a 97\nmatched\n"),
        scratch.run("-t app", ""));
  }
}
