package org.espalier.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import org.espalier.vm.code.Code;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** How silly writes its smallest parts. */
public final class Spelling {
  private Spelling() {}

  /** A literal for a string of one byte in each char. It holds only visible characters. */
  public static String string(String bytes) {
    String decoded = new String(bytes.getBytes(ISO_8859_1), UTF_8);
    if (decoded.codePoints().allMatch(Spelling::isVisible)) {
      return "'" + decoded.replace("'", "''") + "'";
    }
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      int simple = "\n\r\t\\\"".indexOf(c);
      if (simple >= 0) {
        literal.append('\\').append("nrt\\\"".charAt(simple));
      } else if (c < ' ' || c > '~') {
        literal.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  /** A line of bytes as the text of a comment, without anything that a terminal would obey. */
  public static String comment(String bytes) {
    StringBuilder text = new StringBuilder();
    new String(bytes.getBytes(ISO_8859_1), UTF_8)
        .codePoints()
        .forEach(c -> text.appendCodePoint(isVisible(c) ? c : ' '));
    return text.toString();
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL, Character.FORMAT, Character.UNASSIGNED, Character.PRIVATE_USE ->
          false;
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
      default -> codePoint != 0xfffd;
    };
  }

  /** The word for nil, true or a printable character. */
  static @Nullable String atom(Tree tree) {
    if (tree.isNil() || tree.sameAs(Tree.TRUE)) {
      return tree.isNil() ? "nil" : "true";
    }
    int code = Characters.codeOf(tree);
    return switch (code) {
      case ' ' -> "space";
      case '\t' -> "tab";
      case '\n' -> "newline";
      default -> code > ' ' && code <= '~' ? "`" + (char) code : null;
    };
  }

  /** The word for code that is written without operands. */
  static @Nullable String word(Tree code) {
    Combinator form = Combinator.of(code);
    return switch (form) {
      case FIELD -> {
        if (code.sameAs(Code.IDENTITY)) {
          yield "identity";
        }
        yield code.sameAs(Code.LEFT) ? "left" : code.sameAs(Code.RIGHT) ? "right" : null;
      }
      case RECUR -> code.sameAs(Code.META) ? "meta" : null;
      default -> form.arity() == 0 ? name(form) : null;
    };
  }

  static String name(Combinator form) {
    return form.name().toLowerCase(Locale.ROOT);
  }

  /** Such as {@code @rl}, or null if the pointer forks or has more than this many steps. */
  static @Nullable String path(Tree pointer, int longest) {
    StringBuilder steps = new StringBuilder("@");
    Tree rest = pointer;
    while (rest.head().isNil() != rest.tail().isNil() && steps.length() <= longest) {
      steps.append(rest.head().isNil() ? 'r' : 'l');
      rest = rest.head().isNil() ? rest.tail() : rest.head();
    }
    return rest.sameAs(Code.HERE) ? steps.toString() : null;
  }

  /** The digits of a number that is a list of at most 63 bits with no leading zero. */
  static @Nullable String natural(Tree bits) {
    long number = 0;
    int length = 0;
    for (Tree rest = bits; !rest.isNil(); rest = rest.tail(), length++) {
      if (length == Long.SIZE - 1 || !(rest.head().isNil() || rest.head().sameAs(Tree.TRUE))) {
        return null;
      }
      number |= rest.head().isNil() ? 0 : 1L << length;
    }
    return length > 0 && number >> (length - 1) == 1 ? Long.toString(number) : null;
  }
}
