package org.espalier.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.Source;
import org.espalier.vm.code.Code;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.eval.Tier;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Compiled loops hold their state unbuilt and unboxed. That cannot be seen, even where the state
 * turns out to be nil, a packed tree or no number.
 */
class LoopStateTest {
  private static final Tree PLUS =
      new KernelProgram(Source.of("empty.k", ""), Sources.FILES).function("small-sum");

  // The loop's argument is (itself,(turns,state)).
  private static final Tree TURNS = Code.compose(Code.LEFT, Code.RIGHT);
  private static final Tree STATE = Code.compose(Code.RIGHT, Code.RIGHT);

  @Property(tries = 1500, seed = "52")
  void compiledLoopsAgreeWithTheInterpreter(@ForAll long seed) {
    Random draw = new Random(seed);
    Tree again = Code.compose(Code.META, changing(Code.compose(Code.RIGHT, TURNS), Code.IDENTITY));
    for (int steps = draw.nextInt(3); steps >= 0; steps--) {
      Tree yes = Code.compose(again, changing(TURNS, update(draw, 3)));
      Tree no = draw.nextBoolean() ? again : Code.compose(again, changing(TURNS, update(draw, 2)));
      Tree choice =
          draw.nextBoolean() ? Code.compose(Code.LEFT, TURNS) : Code.compose(part(draw), STATE);
      again = Code.conditional(choice, yes, no);
    }
    Tree loop = Code.refer(Code.conditional(TURNS, again, Code.compose(part(draw), STATE)));
    Tree turns = Lists.of(Collections.nCopies(draw.nextInt(3), Tree.NIL));
    for (int more = draw.nextInt(4); more > 0; more--) {
      turns = Tree.pair(Tree.of(draw.nextBoolean()), turns);
    }
    Tree argument = Tree.pair(turns, data(draw, 5));

    Result compiled = new Run().inTier(Tier.COMPILER).apply(loop, argument);
    assertEquals(new Run().inTier(Tier.INTERPRETER).apply(loop, argument), compiled);
    Statistics.label("raises")
        .collect(compiled.isException())
        .coverage(
            checker -> {
              checker.check(true).percentage(share -> share > 10);
              checker.check(false).percentage(share -> share > 30);
            });
  }

  private static Tree changing(Tree turns, Tree update) {
    return Code.couple(Code.LEFT, Code.couple(turns, Code.compose(update, STATE)));
  }

  private static Tree update(Random draw, int depth) {
    return switch (depth == 0 ? draw.nextInt(3) : draw.nextInt(10)) {
      case 0 -> part(draw);
      case 1 -> Code.compose(PLUS, Code.couple(part(draw), Code.constant(Word.of(1))));
      case 2 -> Code.constant(data(draw, 3));
      case 3, 4 -> Code.couple(Code.LEFT, Code.compose(update(draw, depth - 1), Code.RIGHT));
      case 5 -> Code.couple(Code.compose(update(draw, depth - 1), Code.LEFT), Code.RIGHT);
      case 6 -> Code.couple(update(draw, depth - 1), update(draw, depth - 1));
      case 7 -> Code.assign(pointer(draw, 2), update(draw, depth - 1));
      case 8 -> Code.conditional(part(draw), update(draw, depth - 1), update(draw, depth - 1));
      default ->
          Code.compose(
              Code.conditional(Code.LEFT, Code.RIGHT, update(draw, 0)),
              Code.couple(update(draw, depth - 1), Code.IDENTITY));
    };
  }

  private static Tree part(Random draw) {
    return Code.field(pointer(draw, draw.nextInt(3)));
  }

  private static Tree pointer(Random draw, int steps) {
    if (steps == 0) {
      return Tree.TRUE;
    }
    Tree onward = pointer(draw, steps - 1);
    return draw.nextBoolean() ? Tree.pair(onward, Tree.NIL) : Tree.pair(Tree.NIL, onward);
  }

  private static Tree data(Random draw, int depth) {
    return switch (draw.nextInt(depth == 0 ? 4 : 14)) {
      case 0 -> Tree.NIL;
      case 1, 2 -> Word.of(draw.nextInt(2000) - 5);
      case 3 -> Text.of("packed");
      default -> Tree.pair(data(draw, depth - 1), data(draw, depth - 1));
    };
  }
}
