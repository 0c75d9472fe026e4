package org.espalier.laws.each;

import io.vavr.collection.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** An input whose records each have a key and a number, unless they are bad. */
record Table(String format, List<Row> rows) {
  enum Kind {
    GOOD,
    NO_NUMBER,
    MALFORMED
  }

  record Row(String key, int number, Kind kind, boolean isSpread) {}

  static Arbitrary<Table> ofUpTo(int rows) {
    Arbitrary<Row> row =
        Combinators.combine(
                Arbitraries.of("a", "b", "é", "tea"),
                Arbitraries.integers().between(-3, 40),
                Arbitraries.of(List.fill(5, Kind.GOOD).appendAll(List.of(Kind.values())).asJava()),
                Arbitraries.integers().between(0, 9).map(n -> n == 9))
            .as(Row::new);
    return Combinators.combine(Arbitraries.of("text", "csv", "json"), row.list().ofMaxSize(rows))
        .as((format, some) -> new Table(format, List.ofAll(some)));
  }

  Table only(boolean good) {
    return new Table(format, rows.filter(row -> (row.kind == Kind.GOOD) == good));
  }

  Table times(int count) {
    return new Table(format, List.fill(count, rows).flatMap(some -> some));
  }

  String text() {
    return (format.equals("csv") ? "key,n,note\n" : "") + rows.map(this::spelt).mkString();
  }

  /** The line on which each bad record starts. */
  List<Integer> badLines() {
    List<Integer> starts =
        rows.scanLeft(
            format.equals("csv") ? 2 : 1, (line, row) -> line + (int) spelt(row).lines().count());
    return rows.zip(starts).filter(pair -> pair._1.kind != Kind.GOOD).map(pair -> pair._2);
  }

  private String spelt(Row row) {
    String number = row.kind == Kind.GOOD ? String.valueOf(row.number) : "null";
    String gap = row.isSpread ? "\n" : " ";
    boolean isWhole = row.kind != Kind.MALFORMED;
    return switch (format) {
      case "csv" -> row.key + "," + number + (isWhole ? ",\"x," + gap + "\"\"y\"\"\"\n" : "\n");
      case "json" ->
          "{\"key\":\"" + row.key + (isWhole ? "\"," + gap + "\"n\":" + number + "}\n" : "\",}\n");
      default -> row.key + (isWhole ? " " + number + "\n" : "\n");
    };
  }

  /** KEY and NUMBER in the form stand for the record's. */
  Job job(String begin, String form, String end) {
    boolean isText = format.equals("text");
    return new Job(
        begin,
        form.replace("KEY", isText ? "(field 1)" : "(field \"key\")")
            .replace("NUMBER", isText ? "(num 2)" : "(num \"n\")"),
        end,
        List.of(Map.entry(format, "")));
  }
}
