package org.espalier.vm.jet.data;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Reads one CSV record with FastCSV. A parser is dear to make, so each thread keeps one and feeds
 * it a line at a time, which leaves it with nothing in hand between records. A char is one byte.
 */
public final class CsvRecords extends CsvCallbackHandler<Tree> {
  private static final ThreadLocal<CsvRecords> IDLE = new ThreadLocal<>();
  private static final byte[] NO_BYTES = {};

  private final int separator;
  private final Iterator<Tree> parser;
  private final ListBuilder fields = new ListBuilder();

  private byte[] bytes = NO_BYTES;
  private int fed;
  private int end;
  private boolean isEnded;

  /** Where the next field begins. */
  private int at;

  private boolean isClean = true;

  private CsvRecords(int separator) {
    this.separator = separator;
    parser =
        CsvReader.builder()
            .fieldSeparator((char) separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .build(this, new Feeder())
            .iterator();
  }

  /** The outcome of {@code read-csv}, or null to decline. */
  static @Nullable Tree read(Tree separatorCharacter, Tree string, boolean isEnded) {
    int separator = Characters.codeOf(separatorCharacter);
    ByteRange text = string.isNil() ? null : ByteRange.of(string);
    if (text == null || isLineEnd(text.bytes[text.from]) || !canSeparate(separator)) {
      return null;
    }
    CsvRecords reader = IDLE.get();
    // One that still has its text was stopped in the middle of a record.
    if (reader == null || reader.separator != separator || reader.bytes != NO_BYTES) {
      reader = new CsvRecords(separator);
      IDLE.set(reader);
    }
    try {
      return reader.outcome(text, isEnded);
    } catch (CsvParseException | UncheckedIOException unclean) {
      return null;
    }
  }

  private @Nullable Tree outcome(ByteRange text, boolean ended) {
    bytes = text.bytes;
    fed = at = text.from;
    end = text.to;
    isEnded = ended;
    Tree record = parser.hasNext() ? parser.next() : Tree.NIL;
    // FastCSV misses the end of a record whose last field holds a lone CR.
    if (!isClean || at != fed) {
      return null;
    }
    bytes = NO_BYTES;
    boolean endsInReturn = at <= end && text.bytes[at - 1] == '\r';
    if (endsInReturn && at == end && !ended) {
      return Tree.NIL;
    }
    int rest = endsInReturn && at < end && text.bytes[at] == '\n' ? at + 1 : Math.min(at, end);
    return Tree.pair(Tree.TRUE, Tree.pair(record, text.slice(rest, end)));
  }

  /** A field is a slice of the text, unless a quote in it was doubled. */
  @Override
  protected void addField(char[] buffer, int offset, int length, boolean isQuoted) {
    int start = isQuoted ? at + 1 : at;
    int quotes = 0;
    for (int i = offset; isQuoted && i < offset + length; i++) {
      quotes += buffer[i] == '"' ? 1 : 0;
    }
    at = start + length + quotes + (isQuoted ? 2 : 1);
    if (quotes == 0) {
      isClean &= start + length <= end;
      fields.add(isClean ? PackedText.of(bytes, start, start + length) : Tree.NIL);
    } else {
      byte[] field = new byte[length];
      for (int i = 0; i < length; i++) {
        field[i] = (byte) buffer[offset + i];
      }
      fields.add(PackedText.of(field, 0, length));
    }
  }

  @Override
  protected Tree buildRecord() {
    return fields.build();
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  /** The number of fields is for the caller to check. */
  @Override
  protected int getFieldCount() {
    return 1;
  }

  @Override
  protected void beginRecord(long line) {}

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    isClean = false;
  }

  @Override
  protected void setEmpty() {
    isClean = false;
  }

  private static boolean canSeparate(int code) {
    return code >= 0 && code != '"' && code != '#' && !isLineEnd(code);
  }

  private static boolean isLineEnd(int code) {
    return code == '\n' || code == '\r';
  }

  private final class Feeder extends Reader {
    @Override
    public int read(char[] buffer, int offset, int room) {
      if (fed >= end) {
        // A text that has ended gets a last line end. To need more is to be cut off.
        isClean &= isEnded && fed++ == end;
        buffer[offset] = '\n';
        return isClean ? 1 : -1;
      }
      byte[] source = bytes;
      int from = fed;
      int most = Math.min(room, end - from);
      int count = 0;
      while (count < most) {
        int code = source[from + count] & 0xff;
        buffer[offset + count++] = (char) code;
        if (code <= '\r' && isLineEnd(code)) {
          break;
        }
      }
      fed = from + count;
      return count;
    }

    @Override
    public void close() {}
  }
}
