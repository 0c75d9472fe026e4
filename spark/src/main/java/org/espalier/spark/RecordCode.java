package org.espalier.spark;

import java.util.regex.Pattern;
import org.apache.spark.TaskContext;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Code that can take any split of an input. A line map takes a line to a line, and the code that a
 * filter of {@code espalier each} gives for its parts takes a list of lines to a list of lines.
 */
record RecordCode(Tree tree, boolean isLineMap) {
  private static final Tree PARTS_QUESTION = Lists.of(Lists.of(Tree.NIL));
  private static final String CANNOT_SPLIT = "this filter cannot be split";
  private static final Pattern LINE_OPTION = Pattern.compile(" (-l|-P|--l[-a-z]*|--paral[a-z]*) ");

  /** Goes by the preamble, unless the user has said that the code is a line map. */
  static RecordCode of(DataFile file, boolean isLineMap) {
    if (file.tree().isNil()) {
      throw new InvalidJobException("it holds nil, which is no function");
    }
    if (isLineMap || file.preamble().stream().noneMatch(RecordCode::runsInAnotherMode)) {
      return new RecordCode(file.tree(), true);
    }
    if (CompiledMode.of(file) == CompiledMode.FILTER) {
      try (LimitedRun run = new LimitedRun(RecordLimits.NONE, TaskContext.get(), false)) {
        Tree answer = run.valueOf(file.tree(), PARTS_QUESTION);
        if (!answer.isNil() && "each".equals(Text.string(answer.head()))) {
          return new RecordCode(answer.tail(), false);
        }
      } catch (Raised exception) {
        refuseIfUnsplittable(exception);
        throw cannotSplit("; asked for its parts, it raised: " + LimitedRun.messageOf(exception));
      }
    }
    throw cannotSplit("");
  }

  /** A filter may show only at some record that it keeps state. The record is not to blame. */
  static void refuseIfUnsplittable(Raised exception) {
    String message = LimitedRun.messageOf(exception);
    if (message.startsWith(CANNOT_SPLIT)) {
      throw new InvalidJobException(message);
    }
  }

  private static boolean runsInAnotherMode(String preambleLine) {
    return preambleLine.startsWith("exec avram ") && !LINE_OPTION.matcher(preambleLine).find();
  }

  private static InvalidJobException cannotSplit(String detail) {
    return new InvalidJobException(
        "this program cannot be split: it takes its input as a whole, and is neither a line map"
            + " nor a working filter from 'espalier each --parallel -o'"
            + detail);
  }
}
