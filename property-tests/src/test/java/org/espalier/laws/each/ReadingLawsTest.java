package org.espalier.laws.each;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.testing.Outcome;

/** What is read depends on the bytes alone, and no line is lost or read twice. */
class ReadingLawsTest {
  private static final int WHOLE = 1 << 16;

  private static Job job(String form, String from) {
    return new Job("", form, "", List.of(Map.entry(from, "")));
  }

  /** The bytes come in reads of any sizes, as from a slow pipe. */
  private static Outcome inReads(Job job, byte[] bytes, Random random) throws IOException {
    int most = 1 + random.nextInt(12);
    var pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(most)));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    Outcome cut = job.run(pipe, WHOLE, ISO_8859_1);
    assertEquals(
        job.run(new ByteArrayInputStream(bytes), WHOLE, ISO_8859_1), cut, new String(bytes, UTF_8));
    return cut;
  }

  @Property(tries = 300, seed = "1")
  void everyDialectGivesTheSameRecords(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    SavedTable table = new SavedTable(random);
    Job job = job("t", "csv").with("to", "json").with("comments", "#");
    Outcome ending = inReads(job, table.bytes(), random);
    assertEquals(table.json(), new String(ending.out().getBytes(ISO_8859_1), UTF_8), table.text);
    assertEquals(table.hasTitle, ending.err().contains("passed over as a title"), ending.err());
  }

  @Property(tries = 400, seed = "2")
  void eachLineOfADamagedFileIsAccountedFor(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String format = List.of("csv", "tsv", "json").get(random.nextInt(3));
    String header = format.equals("json") ? "" : format.equals("csv") ? "a,b,c\n" : "a\tb\tc\n";
    StringBuilder body = new StringBuilder();
    for (int n = 0; n < 8; n++) {
      body.append(random.nextInt(8) == 0 ? "# note\n" : "").append(row(format, n, random));
    }
    for (int blows = 1 + random.nextInt(4); blows > 0; blows--) {
      int at = random.nextInt(body.length());
      String marks = "\"\",\t\n\n{}[]:x\\\0\u00e9";
      body.replace(
          at,
          at + random.nextInt(4),
          random.nextBoolean() ? "" : "" + marks.charAt(random.nextInt(marks.length())));
    }
    Path rejects = Files.createTempFile("rejects", null);
    try {
      Job job =
          job("line", format)
              .with("comments", "#")
              .with("on-error", "skip")
              .with("rejects", rejects.toString());
      job = header.isEmpty() ? job : job.with("header-line", "1");
      Outcome ending = inReads(job, (header + body).getBytes(ISO_8859_1), random);
      assertEquals(0, ending.status(), ending.err());
      List<String> bad =
          linesOf(Files.readString(rejects, ISO_8859_1)).drop(header.isEmpty() ? 0 : 1);
      assertTrue(
          accounts(linesOf(body.toString()), linesOf(ending.out()), bad),
          body + "\n" + ending + bad);
      Statistics.collect(bad.isEmpty());
      Statistics.coverage(checker -> checker.check(false).percentage(share -> share > 40));
    } finally {
      Files.delete(rejects);
    }
  }

  @Property(tries = 200, seed = "3")
  void aLineOfJsonThatIsCutShortTakesNoOther(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder all = new StringBuilder();
    StringBuilder whole = new StringBuilder();
    for (int n = 0; n < 10; n++) {
      String line = "{\"n\":" + n + ",\"a\":[{\"s\":\"]}\\\"\"},[2]],\"b\":{\"c\":null}}\n";
      boolean isCut = random.nextInt(3) == 0;
      all.append(isCut ? line.substring(0, 1 + random.nextInt(line.length() - 2)) + "\n" : line);
      whole.append(isCut ? "" : line);
    }
    Outcome ending =
        inReads(job("t", "json").with("on-error", "skip"), all.toString().getBytes(UTF_8), random);
    assertEquals(whole.toString(), ending.out(), all.toString());
  }

  private static String row(String format, int n, Random random) {
    String gap = random.nextInt(4) == 0 ? "\n" : "";
    return switch (format) {
      case "csv" -> "k" + n + ",\"x," + gap + "y" + n + "\"," + n + "\n";
      case "tsv" -> "k" + n + "\t\"x" + gap + "y" + n + "\"\t" + n + "\n";
      default -> "{\"k\":[" + gap + "  {\"n\":" + n + "}" + gap + "]}\n";
    };
  }

  /** Blanks between JSON values are in no record, and a row of empty cells is empty. */
  private static List<String> linesOf(String text) {
    return List.of(text.replaceAll("[ \t]", "").split("\n", -1))
        .reject(line -> line.matches("(\"\")?(,|\"\")*"));
  }

  /** Whether the lines are those of the records and the rejects, in order, and comments. */
  private static boolean accounts(List<String> lines, List<String> good, List<String> bad) {
    if (lines.isEmpty()) {
      return good.isEmpty() && bad.isEmpty();
    }
    String line = lines.head();
    // A line of JSON may have several records.
    int count = good.scanLeft("", String::concat).indexOf(line);
    return (count > 0 && accounts(lines.tail(), good.drop(count), bad))
        || (bad.startsWith(List.of(line)) && accounts(lines.tail(), good, bad.tail()))
        || (line.startsWith("#") && accounts(lines.tail(), good, bad));
  }
}
