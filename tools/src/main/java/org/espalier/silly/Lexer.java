package org.espalier.silly;

import static org.espalier.vm.tree.Tree.NIL;
import static org.espalier.vm.tree.Tree.pair;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.espalier.silly.Token.Kind;
import org.espalier.source.Source;
import org.espalier.source.SourceException;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** Splits a source into tokens, and gives literals their values. */
final class Lexer {
  private static final int MAX_DIGITS = 10_000;
  private static final int END = -1;

  private final Source source;
  private final String text;
  private int at;

  Lexer(Source source) {
    this.source = source;
    text = source.text();
  }

  /** The offset after the last token. */
  int position() {
    return at;
  }

  Token next() {
    skipBlanks();
    int start = at;
    int first = peek();
    if (first == END) {
      return new Token(Kind.END, start, start, NIL);
    }
    at++;
    return switch (first) {
      case '(', '<' -> new Token(Kind.OPEN, start, at, NIL);
      case ')', '>' -> new Token(Kind.CLOSE, start, at, NIL);
      case ',' -> new Token(Kind.COMMA, start, at, NIL);
      case '\'', '"' -> literal(start, string(start));
      case '`' -> literal(start, character(start));
      case '@' -> literal(start, pointer(start));
      case '=' -> throw source.error(start, "'=' must follow the name that it declares");
      default -> word(start);
    };
  }

  private Token literal(int start, Tree value) {
    return new Token(Kind.LITERAL, start, at, value);
  }

  private Token word(int start) {
    if (!isWordPart(text.charAt(start))) {
      throw unexpected(start);
    }
    skipWhile(Lexer::isWordPart);
    if (isDigit(text.charAt(start))) {
      return literal(start, number(start));
    }
    int end = at;
    skipBlanks();
    if (take('=')) {
      return new Token(Kind.DECLARATION, start, end, NIL);
    }
    at = end;
    return new Token(Kind.NAME, start, end, NIL);
  }

  private Tree number(int start) {
    String digits = text.substring(start, at);
    if (!digits.chars().allMatch(Lexer::isDigit)) {
      throw source.error(start, "a number has only digits, and a name cannot begin with one");
    }
    if (digits.length() > MAX_DIGITS) {
      throw source.error(start, "a number may have at most " + MAX_DIGITS + " digits");
    }
    BigInteger number = new BigInteger(digits);
    Tree bits = NIL;
    for (int bit = number.bitLength() - 1; bit >= 0; bit--) {
      bits = pair(Tree.of(number.testBit(bit)), bits);
    }
    return bits;
  }

  private Tree pointer(int start) {
    skipWhile(Lexer::isWordPart);
    Tree pointer = Code.HERE;
    for (int step = at - 1; step > start; step--) {
      pointer =
          switch (text.charAt(step)) {
            case 'l' -> pair(pointer, NIL);
            case 'r' -> pair(NIL, pointer);
            default -> throw source.error(step, "the steps of a pointer are l and r");
          };
    }
    return pointer;
  }

  private Tree character(int start) {
    if (peek() < ' ' || peek() > '~') {
      throw source.error(start, "` must be followed by a printable ASCII character");
    }
    return Characters.of(text.charAt(at++));
  }

  private Tree string(int start) {
    char quote = text.charAt(start);
    StringBuilder bytes = new StringBuilder();
    while (true) {
      if (peek() == END || peek() == '\n') {
        throw source.error(start, "this string is not closed on its line");
      }
      char next = text.charAt(at++);
      if (next == quote && !(quote == '\'' && take('\''))) {
        return Text.of(bytes.toString());
      }
      bytes.append(next == '\\' && quote == '"' ? escape() : next);
    }
  }

  private char escape() {
    int simple = "nrt\\\"".indexOf(peek());
    if (simple >= 0) {
      at++;
      return "\n\r\t\\\"".charAt(simple);
    }
    String rest = text.substring(at, Math.min(text.length(), at + 3));
    if (!rest.matches("x\\p{XDigit}{2}")) {
      throw source.error(at - 1, "the escapes are \\n, \\r, \\t, \\\\, \\\" and \\xHH");
    }
    at += rest.length();
    return (char) HexFormat.fromHexDigits(rest.substring(1));
  }

  private SourceException unexpected(int start) {
    int found = source.excerpt(start, Math.min(text.length(), start + 4)).codePointAt(0);
    String shown =
        found > ' ' && found <= '~'
            ? "'" + (char) found + "'"
            : String.format(Locale.ROOT, "U+%04X", found);
    return source.error(start, "unexpected character " + shown);
  }

  private void skipBlanks() {
    skipWhile(Character::isWhitespace);
    while (take('#')) {
      skipWhile(next -> next != '\n');
      skipWhile(Character::isWhitespace);
    }
  }

  private void skipWhile(IntPredicate test) {
    while (peek() != END && test.test(peek())) {
      at++;
    }
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private static boolean isWordPart(int c) {
    return c == '_' || (c <= 'z' && Character.isLetterOrDigit(c));
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
