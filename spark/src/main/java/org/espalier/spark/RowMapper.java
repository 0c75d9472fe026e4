package org.espalier.spark;

import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.TaskCompletionListener;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.TextBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Applies code to the cells of a column. Each task gets its own copy of this. */
final class RowMapper implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<ShippedCode> shipped;
  private final RecordLimits limits;
  private transient @Nullable RecordCode code;
  private transient @Nullable LimitedRun tasksRun;

  RowMapper(Broadcast<ShippedCode> shipped, RecordLimits limits) {
    this.shipped = shipped;
    this.limits = limits;
  }

  Row map(byte[] record, Function<byte[], Object> toCell) {
    TaskContext task = TaskContext.get();
    if (task == null) {
      // The driver evaluates small tables by itself, on any of its threads.
      try (LimitedRun run = new LimitedRun(limits, null, false)) {
        return map(run, record, toCell);
      }
    }
    if (tasksRun == null) {
      LimitedRun run = new LimitedRun(limits, task, false);
      task.addTaskCompletionListener((TaskCompletionListener) ended -> run.close());
      tasksRun = run;
    }
    return map(tasksRun, record, toCell);
  }

  private Row map(LimitedRun run, byte[] record, Function<byte[], Object> toCell) {
    if (code == null) {
      code = shipped.value().decoded();
    }
    Tree text = PackedText.of(record, 0, record.length);
    try {
      Tree result = run.valueOf(code.tree(), code.isLineMap() ? text : Lists.of(text));
      if (!code.isLineMap() && result.isNil()) {
        return RowFactory.create(null, 0, null);
      }
      byte[] bytes = Text.bytes(code.isLineMap() ? result : joined(result));
      if (bytes == null) {
        throw SplitOutput.notText();
      }
      return RowFactory.create(toCell.apply(bytes), 0, null);
    } catch (Raised exception) {
      if (!code.isLineMap()) {
        RecordCode.refuseIfUnsplittable(exception);
      }
      return RowFactory.create(null, exception.level(), LimitedRun.messageOf(exception));
    }
  }

  private static Tree joined(Tree lines) {
    TextBuilder text = new TextBuilder();
    text.addAll(lines.head());
    for (Tree line : Lists.items(lines.tail())) {
      text.add(Characters.of((byte) '\n'));
      text.addAll(line);
    }
    return text.build();
  }
}
