package org.espalier.silly;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.TRUE;
import static org.espalier.vm.tree.Tree.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.espalier.source.Source;
import org.espalier.source.SourceException;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AssemblerTest {
  private static final Tree F = Text.of("f");
  private static final Tree G = Text.of("g");
  private static final Tree H = Text.of("h");

  private static Tree assemble(String source) {
    return Assembler.assemble(Source.of("a.silly", source), 10_000);
  }

  static Stream<Arguments> meanings() {
    return Stream.of(
        Arguments.of("()", NIL),
        Arguments.of("((()))", NIL),
        Arguments.of("((),())", TRUE),
        Arguments.of("('f','g','h')", pair(F, pair(G, H))),
        Arguments.of("<'f',<>,'g'>", Lists.of(F, NIL, G)),
        Arguments.of("6", Naturals.of(6)),
        Arguments.of("18446744073709551615", Naturals.of(-1)),
        Arguments.of("`#", Characters.of('#')),
        Arguments.of("'it''s \\n # é'", Text.of("it's \\n # \u00c3\u00a9")),
        Arguments.of("\"\\x00\\xfF\\n\\t\\r\\\\\\\"'\"", Text.of("\0\u00ff\n\t\r\\\"'")),
        Arguments.of("@rl", pair(NIL, pair(TRUE, NIL))),
        Arguments.of("# a comment = (\n 'f' # another", F),
        Arguments.of("identity", Code.IDENTITY),
        Arguments.of("left", Code.LEFT),
        Arguments.of("right", Code.RIGHT),
        Arguments.of("meta", Code.META),
        Arguments.of("constant_nil", Code.constant(NIL)),
        Arguments.of("compare", Code.COMPARE),
        Arguments.of("distribute", Code.DISTRIBUTE),
        Arguments.of("cat", Code.CAT),
        Arguments.of("reverse", Code.REVERSE),
        Arguments.of("member", Code.MEMBER),
        Arguments.of("transpose", Code.TRANSPOSE),
        Arguments.of("weight", Code.WEIGHT),
        Arguments.of("version", Code.VERSION),
        Arguments.of("field 'f'", Code.field(F)),
        Arguments.of("constant 'f'", Code.constant(F)),
        Arguments.of("compose('f','g')", Code.compose(F, G)),
        Arguments.of("couple('f','g')", Code.couple(F, G)),
        Arguments.of("conditional('f',('g','h'))", Code.conditional(F, G, H)),
        Arguments.of("guard('f','g')", Code.guard(F, G)),
        Arguments.of("recur 'f'", Code.recur(F)),
        Arguments.of("refer 'f'", Code.refer(F)),
        Arguments.of("assign('f','g')", Code.assign(F, G)),
        Arguments.of("iterate('f','g')", Code.iterate(F, G)),
        Arguments.of("filter 'f'", Code.filter(F)),
        Arguments.of("transfer 'f'", Code.transfer(F)),
        Arguments.of("map 'f'", Code.map(F)),
        Arguments.of("reduce('f','g')", Code.reduce(F, G)),
        Arguments.of("fan 'f'", Code.fan(F)),
        Arguments.of("sort 'f'", Code.sort(F)),
        Arguments.of("mapcur 'f'", Code.mapcur(F)),
        Arguments.of("note('f','g')", Code.note(F, G)),
        Arguments.of("profile('f','g')", Code.profile(F, G)),
        Arguments.of("library('f','g')", Code.library(F, G)),
        Arguments.of("have('f','g')", Code.have(F, G)),
        Arguments.of("interact 'f'", Code.interact(F)),
        Arguments.of("(hired 'h')('f','g')", Code.compose(H, Code.couple(F, G))));
  }

  @ParameterizedTest
  @MethodSource
  void meanings(String expression, Tree meaning) {
    assertEquals(meaning, assemble("main = " + expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a = map map left                     | a = map(map(left))
          a = bu(cat,'a') reverse 'cb'         | a = 'abc'
          a = bu(cat,'a')('b')                 | a = 'ab'
          a = constant bu(cat,'a')'b'          | a = constant 'ab'
          a = apply(reverse,'ab')              | a = 'ba'
          a = flat <'a','','bc'>               | a = 'abc'
          a = (map not) <0,1>                  | a = <true,false>
          a = <space,tab>                      | a = ' \t'
          a = 'x' b = a c = (b,a)              | a = ('x','x')
          left = (left,left) a = left          | a = (field @l,field @l)
          """)
  void programsThatMeanTheSame(String one, String other) {
    assertEquals(assemble(other), assemble(one));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~~                    | 1  | expected a declaration, such as main = identity, but found the end of the file
          map left              | 1  | expected a declaration, such as main = identity, but found 'map'
          a = left)             | 9  | expected a declaration, such as main = identity, but found ')'
          a =                   | 4  | expected an expression, but found the end of the file
          a = b = left          | 5  | expected an expression, but found the declaration of 'b'
          a = (left,)           | 11 | expected an expression, but found ')'
          a = (left>            | 10 | expected ',' or ')', but found '>'
          a = map(left b = nil  | 8  | this '(' is never closed
          a = <left,            | 5  | this '<' is never closed
          a = lfet              | 5  | 'lfet' is not declared above
          a = map a             | 9  | 'a' is used in its own declaration; recursion is written with refer
          a = 1 a = 2           | 7  | 'a' is already declared on line 1
          a = 'x                | 5  | this string is not closed on its line
          a = 1x                | 5  | a number has only digits, and a name cannot begin with one
          a = @lx               | 7  | the steps of a pointer are l and r
          a = `                 | 5  | ` must be followed by a printable ASCII character
          a = "\\q"             | 6  | the escapes are \\n, \\r, \\t, \\\\, \\" and \\xHH
          a = ‘x’               | 5  | unexpected character U+2018
          a == 1                | 4  | '=' must follow the name that it declares
          a = (nil left)        | 6  | this is nil, which cannot be applied; is a comma missing?
          a = map left nil      | 9  | applying this raises 'invalid deconstruction'
          a = (fail <'no'>) 1   | 5  | applying this raises 'no'
          a = (refer meta) 1    | 5  | applying this takes more than 10000 steps; see --max-steps
          """)
  void errorsAreNamedAndPlaced(String source, int column, String problem) {
    SourceException error = assertThrows(SourceException.class, () -> assemble(source));
    assertEquals(column + ": " + problem, error.location().column() + ": " + error.problem());
  }

  @Test
  void aTreeTooLargeToWriteIsRefused() {
    for (int doublings : new int[] {40, 70}) {
      String source = "twice = couple(identity,identity) a = " + "twice ".repeat(doublings) + "nil";
      assertEquals(
          "written out, this would have more than 300000000 pairs",
          assertThrows(SourceException.class, () -> assemble(source)).problem());
    }
  }

  @Test
  void longChainsAndListsAreNotNesting() {
    assertEquals(F, assemble("a = " + "identity ".repeat(50_000) + "'f'"));
    assertEquals(50_001, Lists.length(assemble("a = <" + "1,".repeat(50_000) + "1>")));
  }
}
