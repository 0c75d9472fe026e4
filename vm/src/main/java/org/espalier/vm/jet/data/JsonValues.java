package org.espalier.vm.jet.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.Arrays;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Reads one JSON value with Jackson. Its numbers and plain strings are slices of the text. */
public final class JsonValues {
  private static final int DEEPEST = 10_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  private static final String BLANKS = " \t\r\n";
  private static final String ENDS_OF_A_WORD = BLANKS + ",:[]{}\"";

  /** Jackson has no one type for running out of text. JsonValuesTest holds it to these words. */
  private static final String CUT_OFF = "Unexpected end-of-input";

  /** A parser costs as much as a short value, so each thread keeps its last, to go on with. */
  private static final ThreadLocal<@Nullable JsonValues> PAUSED = new ThreadLocal<>();

  private static final int LARGEST_KEPT = 1 << 22;

  private final ByteRange text;
  private final JsonParser parser;

  /** The index after the last token. */
  private int end;

  private JsonValues(ByteRange text) throws IOException {
    this.text = text;
    parser = FACTORY.createParser(text.bytes, text.from, text.to - text.from);
    end = text.from;
  }

  /** The outcome of {@code read-json}, or null to decline. */
  static @Nullable Tree read(Tree string, boolean isEnded) {
    ByteRange text = ByteRange.of(string);
    if (text == null) {
      return null;
    }
    try {
      return readerOf(text).next(isEnded);
    } catch (JsonParseException error) {
      // Jackson also runs out while it decodes a character that has no place there.
      boolean isCutOff =
          error.getOriginalMessage().startsWith(CUT_OFF) && text.bytes[text.to - 1] >= 0;
      return isCutOff && !isEnded ? Tree.NIL : null;
    } catch (IOException unclean) {
      return null;
    }
  }

  private static JsonValues readerOf(ByteRange text) throws IOException {
    JsonValues paused = PAUSED.get();
    if (paused != null && paused.leadsTo(text)) {
      return paused;
    }
    if (paused != null) {
      paused.close();
    }
    JsonValues fresh = new JsonValues(text);
    PAUSED.set(fresh);
    return fresh;
  }

  /** Whether the other text is what remains of this one, but for blanks. */
  private boolean leadsTo(ByteRange other) {
    int at = end;
    while (at < other.from && at < text.to && BLANKS.indexOf(text.bytes[at]) >= 0) {
      at++;
    }
    return other.bytes == text.bytes && other.to == text.to && other.from == at;
  }

  private @Nullable Tree next(boolean isEnded) throws IOException {
    Tree outcome = null;
    try {
      outcome = outcome(isEnded);
      return outcome;
    } finally {
      if (outcome == null
          || outcome.isNil()
          || end == text.to
          || text.bytes.length > LARGEST_KEPT) {
        close();
      }
    }
  }

  private void close() throws IOException {
    PAUSED.set(null);
    parser.close();
  }

  /** One loop with no recursion, so that the JVM compiles Jackson's tokenizer only once. */
  private @Nullable Tree outcome(boolean isEnded) throws IOException {
    Nest nest = null;
    for (JsonToken token; (token = parser.nextToken()) != null; ) {
      int start = startOfToken();
      int first = text.bytes[start];
      end = start + 1;
      if (token.isStructStart()) {
        nest = new Nest(first, nest);
        continue;
      }
      Tree value;
      if (nest != null && token.isStructEnd()) {
        value = tagged(nest.opener, nest.items.build());
        nest = nest.outer;
      } else if (first == '"') {
        Tree string = string();
        if (nest != null && token == JsonToken.FIELD_NAME) {
          nest.key = string;
          continue;
        }
        value = tagged(first, string);
      } else {
        end = start + parser.getTextLength();
        value = token.isNumeric() ? tagged('0', text.slice(start, end)) : tagged(first, Tree.NIL);
      }
      if (nest == null) {
        parser.finishToken();
        return token.isStructEnd() || first == '"' || endsWord(isEnded)
            ? Tree.pair(Tree.TRUE, Tree.pair(value, text.slice(end, text.to)))
            : null;
      }
      nest.items.add(nest.opener == '{' ? Tree.pair(nest.key, value) : value);
    }
    return Tree.NIL;
  }

  private boolean endsWord(boolean isEnded) {
    return end == text.to ? isEnded : ENDS_OF_A_WORD.indexOf(text.bytes[end]) >= 0;
  }

  /** Jackson has checked what comes between tokens. */
  private int startOfToken() {
    int at = end;
    while (text.bytes[at] <= ' ' || text.bytes[at] == ',' || text.bytes[at] == ':') {
      at++;
    }
    return at;
  }

  /** Jackson checks a string as it passes on to the next token, and decodes it only if asked. */
  private Tree string() throws IOException {
    int start = end;
    byte[] bytes = text.bytes;
    boolean hasEscapes = false;
    int at = start;
    for (; at < text.to && bytes[at] != '"'; at++) {
      if (bytes[at] == '\\') {
        hasEscapes = true;
        at++;
      }
    }
    end = at + 1;
    return hasEscapes || at >= text.to ? decoded(start, at) : text.slice(start, at);
  }

  private Tree decoded(int from, int to) throws IOException {
    String string = parser.getText();
    byte[] encoded = string.getBytes(UTF_8);
    if (!isPlainAscii(from, to)) {
      byte[] spelled = new String(text.bytes, from, to - from, UTF_8).getBytes(UTF_8);
      if (!Arrays.equals(spelled, 0, spelled.length, text.bytes, from, to)
          || !string.equals(new String(encoded, UTF_8))) {
        throw new IOException("not Unicode");
      }
    }
    return PackedText.of(encoded, 0, encoded.length);
  }

  /** Whether a string has neither a wide character nor an escape that may give one. */
  private boolean isPlainAscii(int from, int to) {
    byte[] bytes = text.bytes;
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0 || (bytes[at] == 'u' && bytes[at - 1] == '\\')) {
        return false;
      }
    }
    return true;
  }

  private static Tree tagged(int tag, Tree contents) {
    return Tree.pair(Characters.of(tag), contents);
  }

  /** An array or an object that is open. */
  private static final class Nest {
    final int opener;
    final @Nullable Nest outer;
    final ListBuilder items = new ListBuilder();
    Tree key = Tree.NIL;

    Nest(int opener, @Nullable Nest outer) {
      this.opener = opener;
      this.outer = outer;
    }
  }
}
