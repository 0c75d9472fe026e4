package org.espalier.vm.jet.pattern;

import org.espalier.vm.jet.pattern.Recognizer.Answer;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.RunBuilder;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The outcomes of the kernel library's three functions on patterns, or null to decline. */
public final class Patterns {
  private static final Tree MATCH = success(Tree.TRUE);
  private static final Tree NO_MATCH = success(Tree.NIL);

  private Patterns() {}

  static @Nullable Tree matches(Tree pattern, Tree string) {
    Regex regex = Regex.of(pattern);
    ByteRange text = ByteRange.of(string);
    if (regex == null || text == null) {
      return null;
    }
    Answer answer = regex.recognizer.recognize(text);
    if (answer != Answer.TOO_MANY_STATES) {
      return answer == Answer.YES ? MATCH : NO_MATCH;
    }
    Matches matches = new Matches(regex, text);
    return matches.find(text.from) ? MATCH : matches.isUndecided() ? null : NO_MATCH;
  }

  static @Nullable Tree match(Tree pattern, Tree string) {
    Regex regex = Regex.of(pattern);
    ByteRange text = ByteRange.of(string);
    if (regex == null || text == null) {
      return null;
    }
    if (regex.recognizer.recognize(text) == Answer.NO) {
      return NO_MATCH;
    }
    Matches matches = new Matches(regex, text);
    if (!matches.find(text.from)) {
      return matches.isUndecided() ? null : NO_MATCH;
    }
    ListBuilder groups = new ListBuilder();
    int[] marks = matches.marks;
    for (int slot = 0; slot < marks.length; slot += 2) {
      groups.add(
          marks[slot] < 0
              ? Tree.NIL
              : Tree.pair(text.copy(marks[slot], marks[slot + 1]), Tree.NIL));
    }
    return success(groups.build());
  }

  static @Nullable Tree replace(Tree pattern, Tree string, Tree template) {
    Regex regex = Regex.of(pattern);
    Replacement replacement = regex == null ? null : Replacement.of(template, regex);
    ByteRange text = ByteRange.of(string);
    if (regex == null || replacement == null || text == null) {
      return null;
    }
    if (regex.recognizer.recognize(text) == Answer.NO) {
      return success(string);
    }
    Matches matches = new Matches(regex, text);
    int[] marks = matches.marks;
    RunBuilder out = new RunBuilder(text.to - text.from + 16);
    int copied = text.from;
    for (int from = text.from; from <= text.to && matches.find(from); ) {
      out.add(text.bytes, copied, marks[0]);
      if (marks[1] > copied || from == text.from) {
        replacement.write(text, marks, out);
      }
      from = copied = marks[1];
      if (marks[0] == from) {
        from += from < text.to ? Runes.size(Runes.at(text.bytes, from, text.to)) : 1;
      }
    }
    out.add(text.bytes, copied, text.to);
    return matches.isUndecided() ? null : success(out.text());
  }

  private static Tree success(Tree result) {
    return Tree.pair(Tree.TRUE, result);
  }
}
