package org.espalier.kernel;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.espalier.source.Source;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Reads the forms of a source. */
final class SyntaxParser {
  private static final int DEEPEST = 1000;
  private static final int MOST_DIGITS = 10_000;
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
  private static final Pattern HEX_BYTE = Pattern.compile("x[0-9a-fA-F]{2}");
  private static final Map<String, Character> CHARACTER_NAMES =
      HashMap.of("space", ' ', "newline", '\n', "tab", '\t', "return", '\r');

  private final Source source;
  private final boolean inLibrary;
  private final String text;
  private int at;

  private SyntaxParser(Source source, boolean inLibrary) {
    this.source = source;
    this.inLibrary = inLibrary;
    this.text = source.text();
  }

  static List<Syntax> parse(Source source, boolean inLibrary) {
    SyntaxParser parser = new SyntaxParser(source, inLibrary);
    List<Syntax> forms = List.empty();
    while (parser.skipBlanks()) {
      forms = forms.prepend(parser.expression(0));
    }
    return forms.reverse();
  }

  private Place here() {
    return new Place(source, at, inLibrary);
  }

  /** Moves to the next token; false if there is none. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      if (text.charAt(at) == ';' || (at == 0 && text.startsWith("#!"))) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (isBlank(text.charAt(at))) {
        at++;
      } else {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private Syntax expression(int depth) {
    Place place = here();
    if (depth > DEEPEST) {
      throw place.error("forms are nested more than " + DEEPEST + " deep");
    }
    return switch (text.charAt(at)) {
      case '(' -> form(place, depth);
      case ')' -> throw place.error("this ) closes nothing");
      case '"' -> new Syntax.Literal(string(place), place);
      case '\'' -> quotation(place, depth);
      default -> atom(place);
    };
  }

  private Syntax quotation(Place place, int depth) {
    at++;
    if (!skipBlanks()) {
      throw place.error("nothing follows this quote");
    }
    return Syntax.Form.of(
        List.of(new Syntax.Name("quote", 0, place), expression(depth + 1)), null, place);
  }

  private Syntax form(Place place, int depth) {
    at++;
    List<Syntax> items = List.empty();
    Syntax rest = null;
    while (!closes(place)) {
      if (rest != null) {
        throw here().error("only one item may follow a dot");
      }
      if (text.charAt(at) == '.' && tokenEnd(at) == at + 1) {
        Place dot = here();
        at++;
        if (items.isEmpty() || closes(place)) {
          throw dot.error("a dot needs an item on each side");
        }
        rest = expression(depth + 1);
      } else {
        items = items.prepend(expression(depth + 1));
      }
    }
    at++;
    return Syntax.Form.of(items.reverse(), rest, place);
  }

  private boolean closes(Place opening) {
    if (!skipBlanks()) {
      throw opening.error("this ( is never closed");
    }
    return text.charAt(at) == ')';
  }

  private int tokenEnd(int from) {
    int end = from;
    while (end < text.length()
        && text.charAt(end) > ' '
        && "()\";'".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private Syntax atom(Place place) {
    boolean character = text.startsWith("#\\", at) && at + 2 < text.length();
    String token = text.substring(at, tokenEnd(character ? at + 3 : at));
    if (token.isEmpty()) {
      throw place.error("unexpected control character, code " + (int) text.charAt(at));
    }
    at += token.length();
    if (character) {
      return new Syntax.Literal(Characters.of(character(token.substring(2), place)), place);
    }
    if (INTEGER.matcher(token).matches()) {
      if (token.length() > MOST_DIGITS) {
        throw place.error("a number may have at most " + MOST_DIGITS + " digits");
      }
      return new Syntax.Literal(Word.of(new BigInteger(token)), place);
    }
    return switch (token) {
      case "nil" -> new Syntax.Literal(Tree.NIL, place);
      case "t" -> new Syntax.Literal(Tree.TRUE, place);
      default -> new Syntax.Name(token, 0, place);
    };
  }

  private static int character(String name, Place place) {
    if (HEX_BYTE.matcher(name).matches()) {
      return HexFormat.fromHexDigits(name, 1, 3);
    }
    return name.length() == 1
        ? name.charAt(0)
        : CHARACTER_NAMES
            .get(name)
            .getOrElseThrow(
                () -> place.error("a character is one byte, a name or x and two hex digits"));
  }

  private Tree string(Place place) {
    StringBuilder bytes = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at++;
        return Text.of(bytes.toString());
      }
      bytes.append(c == '\\' && at + 1 < text.length() ? escape() : c);
    }
    throw place.error("this string is never closed");
  }

  private char escape() {
    Place place = here();
    at++;
    if (HEX_BYTE.matcher(text).region(at, text.length()).lookingAt()) {
      at += 2;
      return (char) HexFormat.fromHexDigits(text, at - 1, at + 1);
    }
    int index = "ntr\\\"".indexOf(text.charAt(at));
    if (index < 0) {
      throw place.error("the escapes are \\n, \\t, \\r, \\\\, \\\" and \\x with two hex digits");
    }
    return "\n\t\r\\\"".charAt(index);
  }
}
