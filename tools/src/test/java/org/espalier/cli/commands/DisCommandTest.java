package org.espalier.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.espalier.cli.InProcess;
import org.espalier.cli.Workspace;
import org.espalier.vm.code.Code;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisCommandTest extends Workspace {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "main = nil\n",
        "main = guard(map(left),constant(<'no','it''s é',\"\\x1b\\xff\">))\n",
        "main = refer(conditional(field(@rl),recur(@l,@rr),constant(<12,`x,true>)))\n",
        "main = compose(library('math','sqrt'),profile(assign(@r,meta),'name'))\n",
        "main = <'some','lines of text'>\n",
        "main = <('first',compose(left,field(@rr))),('second','value')>\n",
        """
        compose_1 = compose(reverse,map(field(@rl)))

        main = couple(compose_1,fan(compose_1))
        """
      })
  void plainSourceComesBackAsItWasWritten(String source) {
    assertEquals(new Outcome(0, source, ""), InProcess.run("dis", assembled("a.avm", source)));
  }

  @Test
  void theGuessCanBeOverruled() {
    Path file = assembled("a.avm", "a = 5");
    assertEquals("main = 5\n", InProcess.run("dis", "--as", "data", file).out());
  }

  @Test
  void thePreambleBecomesHarmlessComments() throws IOException {
    assertEquals(
        "#  a  [2J b\nmain = reverse\n",
        InProcess.run("dis", file("a.avm", "# a \033[2J b\nt\\\n")).out());
  }

  @Test
  void veryDeepTreesRoundTrip() {
    List<UnaryOperator<Tree>> ways =
        List.of(t -> Tree.pair(t, Tree.NIL), t -> Tree.pair(Tree.NIL, t), Code::map);
    for (UnaryOperator<Tree> deepen : ways) {
      Tree tree = Code.LEFT;
      for (int i = 0; i < 50_000; i++) {
        tree = deepen.apply(tree);
      }
      String file = new String(DataFile.of(tree).toBytes(), StandardCharsets.UTF_8);
      assertEquals(file, InProcess.fed(InProcess.fed(file, "dis", "-").out(), "asm", "-").out());
    }
  }

  @Test
  void labelsStayTextInADrawing() {
    assertEquals(
        """
        digraph tree {
          ordering=out;
          n0 [label="constant"];
          n1 [label="'\\"]; \\\\N &amp;'", shape=box];
          n0 -> n1;
        }
        """,
        InProcess.run("dis", "--dot", assembled("a.avm", "a = constant '\"]; \\N &'")).out());
  }

  @Test
  void textIsRefusedWithItsPlace() {
    Outcome outcome = InProcess.fed("{{ no", "dis", "-");
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("is not virtual code or data: line 1, column"), outcome.err());
  }
}
