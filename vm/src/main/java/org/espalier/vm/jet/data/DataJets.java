package org.espalier.vm.jet.data;

import java.util.List;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The jets on JSON and CSV. No library behind one is loaded until it is applied. */
public final class DataJets {
  public static final List<Jet> ALL =
      List.of(new ReadJson(), new JsonField(), new JsonText(), new ReadCsv());

  private DataJets() {}

  private static final class ReadJson extends Jet {
    ReadJson() {
      super("read-json", 2);
    }

    @Override
    public @Nullable Tree apply(Tree text, Tree ended, Tree unused) {
      return JsonValues.read(text, !ended.isNil());
    }
  }

  private static final class JsonField extends Jet {
    JsonField() {
      super("json-field", 2);
    }

    @Override
    public @Nullable Tree apply(Tree object, Tree key, Tree unused) {
      return JsonTrees.field(object, key);
    }
  }

  private static final class JsonText extends Jet {
    JsonText() {
      super("json-text", 1);
    }

    @Override
    public @Nullable Tree apply(Tree value, Tree unused, Tree alsoUnused) {
      return JsonTrees.text(value);
    }
  }

  private static final class ReadCsv extends Jet {
    ReadCsv() {
      super("read-csv", 3);
    }

    @Override
    public @Nullable Tree apply(Tree separator, Tree text, Tree ended) {
      Tree plain = PlainRows.read(separator, text);
      return plain != null ? plain : CsvRecords.read(separator, text, !ended.isNil());
    }
  }
}
