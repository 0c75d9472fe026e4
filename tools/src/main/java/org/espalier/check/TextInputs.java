package org.espalier.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.collection.Iterator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.espalier.view.Spelling;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Lines of words, numbers and odd bytes, one byte in each char. */
public final class TextInputs implements Samples.Mutator<String> {
  private static final List<String> AWKWARD =
      List.of(" ", "  ", "\t", "\r", "\0", "-1", "0", "1.5", "()", "\"", NativeText.of("é"));

  private static final List<String> NUMBERS =
      List.of("0", "-1", "1", "0.0", "1e9", "2147483648", "99999999999999999999");
  private static final Pattern LINE = Pattern.compile("[^\\n]*\\n|[^\\n]+");
  private static final Pattern PART = Pattern.compile("(?s)[\\w\\x80-\\xff]+|.");

  private final List<String> constants;

  /** Also uses the strings in the code, since chance alone would never hit on a keyword. */
  public TextInputs(List<Tree> programs) {
    Set<String> found = new TreeSet<>();
    Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Tree> pending = new ArrayDeque<>(programs);
    while (!pending.isEmpty()) {
      Tree tree = pending.pop();
      if (tree.isNil() || !seen.add(tree)) {
        continue;
      }
      String string = shortString(tree);
      if (string.length() > 1) {
        found.add(string);
        continue;
      }
      if (Combinator.of(tree) == Combinator.CONSTANT) {
        int code = Characters.codeOf(Combinator.CONSTANT.operand(tree, 0));
        found.add(code < 0 ? "" : String.valueOf((char) code));
      }
      found.add(string);
      pending.push(tree.head());
      pending.push(tree.tail());
    }
    found.remove("");
    constants = new ArrayList<>(found.isEmpty() ? AWKWARD : found);
  }

  /** Empty unless it is a string that fits on a line. */
  private static String shortString(Tree tree) {
    Tree rest = tree;
    for (int i = 0; i < 80 && !rest.isNil() && Characters.codeOf(rest.head()) >= 0; i++) {
      rest = rest.tail();
    }
    return rest.isNil() ? String.valueOf(Text.string(tree)) : "";
  }

  @Override
  public String draw(Random random, int size) {
    List<String> lines = new ArrayList<>();
    for (int count = size == 0 ? 0 : 1 + random.nextInt(2 + size / 5); count > 0; count--) {
      boolean repeat = !lines.isEmpty() && random.nextInt(8) == 0;
      lines.add(repeat ? oneOf(lines, random) : line(random, size));
    }
    String text = String.join("\n", lines) + (size == 0 || random.nextInt(4) == 0 ? "" : "\n");
    return isText(text) ? text : " " + text;
  }

  private String line(Random random, int size) {
    StringBuilder line = new StringBuilder();
    int words = random.nextBoolean() ? random.nextInt(3) : random.nextInt(2 + size / 4);
    for (int i = 0; i < words; i++) {
      line.append(i > 0 && random.nextInt(3) > 0 ? " " : "").append(word(random));
    }
    return line.toString();
  }

  private String word(Random random) {
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> oneOf(constants, random);
      case 3 -> oneOf(AWKWARD, random);
      case 4 -> Long.toString(random.nextLong() >>> (1 + random.nextInt(Long.SIZE - 1)));
      case 5 -> characters(random, 0, 0xff);
      case 6 -> characters(random, ' ', '~');
      default -> characters(random, 'a', 'z');
    };
  }

  private static String characters(Random random, int from, int to) {
    int length = 1 + random.nextInt(6);
    return new String(random.ints(length, from, to + 1).toArray(), 0, length);
  }

  private static String oneOf(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Override
  public String read(String name, byte[] file) {
    return new String(file, ISO_8859_1);
  }

  /** Changes one word, sign or line, so that most of the text keeps its form. */
  @Override
  public String vary(String text, Random random) {
    List<MatchResult> parts =
        (random.nextInt(4) == 0 ? LINE : PART).matcher(text).results().toList();
    if (parts.isEmpty()) {
      return draw(random, 1);
    }
    MatchResult part = parts.get(random.nextInt(parts.size()));
    String old = part.group();
    String changed =
        switch (random.nextInt(8)) {
          case 0 -> "";
          case 1 -> old + old;
          case 2 -> parts.get(random.nextInt(parts.size())).group();
          case 3 ->
              old.substring(0, random.nextInt(old.length())) + (old.endsWith("\n") ? "\n" : "");
          case 4 -> oneOf(AWKWARD, random) + old;
          case 5 -> oneOf(NUMBERS, random);
          default -> word(random);
        };
    String varied = put(text, part.start(), old.length(), changed);
    return isText(varied) ? varied : " " + varied;
  }

  /**
   * Cuts out whole lines, then ever shorter stretches, and then turns single characters into an a.
   */
  @Override
  public Iterator<String> smaller(String text) {
    int length = text.length();
    Iterator<String> cut =
        Iterator.iterate(length, span -> span / 2)
            .takeWhile(span -> span > 0)
            .flatMap(span -> Iterator.rangeBy(0, length, span).map(at -> put(text, at, span, "")));
    Iterator<String> plainer =
        Iterator.range(0, length)
            .filter(at -> text.charAt(at) != 'a')
            .map(at -> put(text, at, 1, "a"));
    List<Integer> starts = new ArrayList<>(List.of(0));
    LINE.matcher(text).results().forEach(line -> starts.add(line.end()));
    int lines = starts.size() - 1;
    Iterator<String> fewerLines =
        Iterator.iterate(lines / 2, span -> span / 2)
            .takeWhile(span -> span > 0)
            .flatMap(
                span ->
                    Iterator.rangeBy(0, lines, span)
                        .map(
                            at ->
                                text.substring(0, starts.get(at))
                                    + text.substring(starts.get(Math.min(lines, at + span)))));
    return fewerLines.concat(cut).concat(plainer).filter(this::isText);
  }

  private static String put(String text, int at, int span, String replacement) {
    return text.substring(0, at) + replacement + text.substring(Math.min(text.length(), at + span));
  }

  /** A few short texts are also data files, and avram would take them for the trees they encode. */
  private boolean isText(String text) {
    return DataFile.recognize(bytes(text)) == null;
  }

  @Override
  public byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  @Override
  public String describe(String text) {
    return Spelling.string(text);
  }
}
