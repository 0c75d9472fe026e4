package org.espalier.vm.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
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
  /** Deeper values are left to the kernel library, whose stack is on the heap. */
  private static final int DEEPEST = 200;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  private static final String ENDS_OF_A_WORD = " \t\r\n,:[]{}\"";

  private final ByteRange text;
  private final JsonParser parser;

  /** The index after the last token. */
  private int end;

  private JsonValues(ByteRange text, JsonParser parser) {
    this.text = text;
    this.parser = parser;
    end = text.from;
  }

  /** The outcome of {@code read-json}, or null to decline. */
  public static @Nullable Tree read(Tree string, boolean isEnded) {
    ByteRange text = ByteRange.of(string);
    if (text == null) {
      return null;
    }
    try (JsonParser parser = FACTORY.createParser(text.bytes, text.from, text.to - text.from)) {
      return new JsonValues(text, parser).outcome(isEnded);
    } catch (JsonEOFException cutOff) {
      // Jackson also runs out while it decodes a character that has no place there.
      return isEnded || text.bytes[text.to - 1] < 0 ? null : Tree.NIL;
    } catch (IOException | StackOverflowError unclean) {
      return null;
    }
  }

  private @Nullable Tree outcome(boolean isEnded) throws IOException {
    JsonToken first = parser.nextToken();
    if (first == null) {
      return Tree.NIL;
    }
    Tree value = value(first);
    boolean isWhole =
        first.isStructStart()
            || first == JsonToken.VALUE_STRING
            || (end == text.to ? isEnded : ENDS_OF_A_WORD.indexOf(text.bytes[end]) >= 0);
    if (first == JsonToken.VALUE_STRING) {
      parser.finishToken();
    }
    return isWhole ? Tree.pair(Tree.TRUE, Tree.pair(value, text.slice(end, text.to))) : null;
  }

  private Tree value(JsonToken token) throws IOException {
    int start = startOfToken();
    if (token.isStructStart()) {
      end = start + 1;
      return tagged(text.bytes[start], contents());
    }
    if (token == JsonToken.VALUE_STRING) {
      return tagged('"', string(start + 1));
    }
    end = start + parser.getTextLength();
    return token.isNumeric()
        ? tagged('0', text.slice(start, end))
        : tagged(text.bytes[start], Tree.NIL);
  }

  private Tree contents() throws IOException {
    ListBuilder items = new ListBuilder();
    for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
      items.add(
          token == JsonToken.FIELD_NAME
              ? Tree.pair(string(startOfToken() + 1), value(parser.nextToken()))
              : value(token));
    }
    end = startOfToken() + 1;
    return items.build();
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
  private Tree string(int start) throws IOException {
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
    byte[] spelled = new String(text.bytes, from, to - from, UTF_8).getBytes(UTF_8);
    if (!Arrays.equals(spelled, 0, spelled.length, text.bytes, from, to)
        || !string.equals(new String(encoded, UTF_8))) {
      throw new IOException("not Unicode");
    }
    return PackedText.of(encoded, 0, encoded.length);
  }

  private static Tree tagged(int tag, Tree contents) {
    return Tree.pair(Characters.of(tag), contents);
  }
}
