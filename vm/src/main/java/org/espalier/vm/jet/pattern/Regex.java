package org.espalier.vm.jet.pattern;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.Memo;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A compiled pattern. It is found by the cell that holds its text, or else by that text. */
final class Regex {
  private static final int MOST_KEPT = 256;
  private static final Map<String, Regex> RECENT = new ConcurrentHashMap<>();

  final Pattern pattern;
  final Recognizer recognizer;
  final Backtracker.Plan plan;

  private Regex(Pattern pattern) throws ReflectiveOperationException {
    this.pattern = pattern;
    Instructions program = new Instructions(pattern);
    recognizer = new Recognizer(program);
    plan = new Backtracker.Plan(program);
  }

  /** Null if the pattern is wrong, or is one to leave to the kernel library. */
  static @Nullable Regex of(Tree source) {
    return Memo.of(source) instanceof Compiled known ? known.regex : find(source);
  }

  private static @Nullable Regex find(Tree source) {
    ByteRange text = ByteRange.of(source);
    if (text == null) {
      return null;
    }
    String key = text.toString();
    Regex regex = RECENT.get(key);
    if (regex == null && (regex = compile(text)) != null) {
      if (RECENT.size() >= MOST_KEPT) {
        RECENT.clear();
      }
      RECENT.put(key, regex);
    }
    if (!source.isNil()) {
      new Compiled(regex).attachTo(source);
    }
    return regex;
  }

  private static @Nullable Regex compile(ByteRange text) {
    String clean = CleanPattern.of(text, SharedCases.WITH_THIS_JDK);
    try {
      return clean == null ? null : new Regex(Pattern.compile(clean));
    } catch (PatternSyntaxException | ReflectiveOperationException | StackOverflowError refused) {
      return null;
    }
  }

  private static final class Compiled extends Memo {
    private final @Nullable Regex regex;

    Compiled(@Nullable Regex regex) {
      this.regex = regex;
    }
  }
}
