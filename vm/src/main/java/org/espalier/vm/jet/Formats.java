package org.espalier.vm.jet;

import java.util.List;
import org.espalier.vm.data.CsvRecords;
import org.espalier.vm.data.JsonTrees;
import org.espalier.vm.data.JsonValues;
import org.espalier.vm.pattern.Patterns;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Jets on patterns, JSON and CSV. No library behind one is loaded until it is applied. */
final class Formats {
  static final List<Jet> JETS =
      List.of(
          new PatternMatches(),
          new PatternMatch(),
          new PatternReplace(),
          new ReadJson(),
          new JsonField(),
          new JsonText(),
          new ReadCsv());

  private Formats() {}

  private abstract static class FormatJet extends Jet {
    FormatJet(String name, int arity) {
      super(name, arity);
    }

    @Override
    public final String codeFile() {
      return "formats" + SharedCode.SUFFIX;
    }
  }

  private static final class PatternMatches extends FormatJet {
    PatternMatches() {
      super("pattern-matches", 2);
    }

    @Override
    public @Nullable Tree apply(Tree pattern, Tree text, Tree unused) {
      return Patterns.matches(pattern, text);
    }
  }

  private static final class PatternMatch extends FormatJet {
    PatternMatch() {
      super("pattern-match", 2);
    }

    @Override
    public @Nullable Tree apply(Tree pattern, Tree text, Tree unused) {
      return Patterns.match(pattern, text);
    }
  }

  private static final class PatternReplace extends FormatJet {
    PatternReplace() {
      super("pattern-replace", 3);
    }

    @Override
    public @Nullable Tree apply(Tree pattern, Tree text, Tree replacement) {
      return Patterns.replace(pattern, text, replacement);
    }
  }

  private static final class ReadJson extends FormatJet {
    ReadJson() {
      super("read-json", 2);
    }

    @Override
    public @Nullable Tree apply(Tree text, Tree ended, Tree unused) {
      return JsonValues.read(text, !ended.isNil());
    }
  }

  private static final class JsonField extends FormatJet {
    JsonField() {
      super("json-field", 2);
    }

    @Override
    public @Nullable Tree apply(Tree object, Tree key, Tree unused) {
      return JsonTrees.field(object, key);
    }
  }

  private static final class JsonText extends FormatJet {
    JsonText() {
      super("json-text", 1);
    }

    @Override
    public @Nullable Tree apply(Tree value, Tree unused, Tree alsoUnused) {
      return JsonTrees.text(value);
    }
  }

  private static final class ReadCsv extends FormatJet {
    ReadCsv() {
      super("read-csv", 3);
    }

    @Override
    public @Nullable Tree apply(Tree separator, Tree text, Tree ended) {
      return CsvRecords.read(separator, text, !ended.isNil());
    }
  }
}
