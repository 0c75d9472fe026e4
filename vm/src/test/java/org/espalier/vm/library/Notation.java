package org.espalier.vm.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.espalier.vm.eval.Run;
import org.espalier.vm.library.common.Complexes;
import org.espalier.vm.library.common.Cursor;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Naturals;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Arguments and results in writing: {@code nil}, {@code true}, a real {@code -1.5}, a complex
 * {@code 1;-2}, a natural {@code #5}, an mpfr number with its precision {@code 53:0x1.8p3}, {@code
 * 'text'}, bytes {@code $00ff}, a list {@code <a,b>} and a tuple {@code (a,b,c)}. Braces hold code,
 * as {@link Formula} describes.
 */
final class Notation {
  static final String WORD = "abcdefghijklmnopqrstuvwxyzE0123456789+-.:;#$_";

  private static final Map<String, LibraryFunction> FUNCTIONS = new HashMap<>();

  static {
    for (Library library : Libraries.installed()) {
      library
          .functions()
          .forEach((name, function) -> FUNCTIONS.put(library.name() + "." + name, function));
    }
  }

  private Notation() {}

  static Tree read(String text) {
    return read(new Cursor(text));
  }

  static Tree call(String name, String argument) {
    return call(name, read(argument));
  }

  /** Calls {@code library.function} with no guard, so that a Java exception shows. */
  static Tree call(String name, Tree argument) {
    LibraryFunction function = FUNCTIONS.get(name);
    return function instanceof HigherOrderFunction higher
        ? higher.apply(argument, new Run()::valueOf)
        : function.apply(argument);
  }

  /** The same tree in plain cells, as it is when it comes from a file. */
  static Tree plain(Tree tree) {
    return Lists.of(Lists.items(tree).stream().map(Notation::plain).toList());
  }

  static Tree read(Cursor in) {
    if (in.take("{")) {
      Tree code = Formula.read(in);
      in.next();
      return code;
    }
    if (in.take("'")) {
      StringBuilder text = new StringBuilder();
      while (!in.take("'")) {
        text.append(in.next());
      }
      return Text.of(text.toString());
    }
    char bracket = in.takeOneOf("<(");
    if (bracket == 0) {
      return word(in.span(WORD));
    }
    List<Tree> items = new ArrayList<>();
    do {
      items.add(read(in));
    } while (in.next() == ',');
    Tree end = bracket == '(' ? items.remove(items.size() - 1) : Tree.NIL;
    return Lists.reverseOnto(Lists.reverse(Lists.of(items)), end);
  }

  static Tree word(String word) {
    String[] parts = word.split("[:;]");
    if (word.equals("nil") || word.equals("true")) {
      return Tree.of(word.equals("true"));
    } else if (word.startsWith("#")) {
      return Naturals.of(Long.parseUnsignedLong(word.substring(1)));
    } else if (word.startsWith("$")) {
      return Text.of(HexFormat.of().parseHex(word.substring(1)));
    } else if (word.contains(":")) {
      return call("mpfr.str2mp", Tree.pair(word("#" + parts[0]), Text.of(parts[1])));
    }
    return parts.length == 2 ? Complexes.of(real(parts[0]), real(parts[1])) : Reals.of(real(word));
  }

  private static double real(String word) {
    double number = Double.parseDouble(word.replace("inf", "Infinity").replace("nan", "NaN"));
    return Math.copySign(number, word.startsWith("-") ? -1 : 1);
  }
}
