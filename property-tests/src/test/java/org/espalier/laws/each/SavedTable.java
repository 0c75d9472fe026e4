package org.espalier.laws.each;

import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** A random table, in one of the ways in which people and programs save one. */
final class SavedTable {
  private static final List<String> HEADINGS = List.of("qty", "item", "nöte", "more");

  final boolean hasTitle;
  final String text;
  private final Random random;
  private final List<List<String>> rows;
  private final String separator;
  private final boolean quotesAll;

  SavedTable(Random random) {
    this.random = random;
    separator = any(",", ";", "\t");
    quotesAll = random.nextInt(4) == 0;
    hasTitle = random.nextInt(4) == 0;
    int width = 2 + random.nextInt(3);
    rows =
        List.fill(
            1 + random.nextInt(5),
            () -> List.fill(width - 1, this::cell).prepend("" + random.nextInt(99)));
    String end = any("\n", "\r\n", "\r");
    String padding = any("", separator.repeat(width - 1));
    String title = any("Stock", "Stock" + padding + end + "in May") + padding + end + padding + end;
    String lines =
        rows.prepend(HEADINGS.take(width))
            .map(
                row ->
                    any("", "", "", "# a, b; \"c" + end) + row.map(this::spelt).mkString(separator))
            .mkString(random.nextInt(6) == 0 ? end + end : end);
    text =
        any("", "", "sep=" + separator + end)
            + (hasTitle ? title : any("", end))
            + lines
            + any("", end, end + padding + end);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String cell() {
    return any("tea", "", "é😀", "1,5", "a;b", "say \"so\"", "\"", "two\nlines", " x ", "a\tb");
  }

  private String spelt(String cell) {
    boolean isPlain = !quotesAll && !cell.contains(separator) && cell.matches("[^\"\n]*");
    return isPlain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  byte[] bytes() throws IOException {
    String charset = any("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE");
    boolean isMarked = random.nextBoolean() || text.startsWith("\n");
    byte[] plain = ((isMarked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    if (random.nextInt(4) > 0) {
      return plain;
    }
    var members = new ByteArrayOutputStream();
    for (int from = 0; from < plain.length; from += 40) {
      try (var member = new GZIPOutputStream(members)) {
        member.write(plain, from, Math.min(40, plain.length - from));
      }
    }
    return members.toByteArray();
  }

  String json() {
    return rows.map(
            row ->
                HEADINGS
                    .zipWith(row, (key, cell) -> quoted(key) + ":" + quoted(cell))
                    .mkString("{", ",", "}\n"))
        .mkString();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\\\"").replace("\n", "\\n").replace("\t", "\\t") + '"';
  }
}
