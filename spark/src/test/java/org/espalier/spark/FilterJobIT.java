package org.espalier.spark;

import static org.espalier.spark.Fixtures.avram;
import static org.espalier.spark.Fixtures.filter;
import static org.espalier.spark.Fixtures.parts;
import static org.espalier.spark.Fixtures.submit;
import static org.espalier.spark.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.functions;
import org.espalier.spark.Fixtures.Ended;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Filters from {@code espalier each}. */
class FilterJobIT {
  @TempDir Path folder;

  @Test
  void givesWhatAvramGives() throws Exception {
    Path code =
        filter(folder, "--parallel", "(unless (matches \"^no\" line) (list (length line) line))");
    String mark = "\357\273\277";
    List<String> inputs =
        List.of(
            mark + "a\r\nno\n" + mark + "b\377\n\nc\rd\n" + mark + "last\r",
            "old\rmac\r",
            "one\n",
            "");
    for (String input : inputs) {
      Path out = folder.resolve("out" + input.length());
      Ended job = submit(code, text(folder.resolve("in"), input), out, "--part-size", 6);
      assertEquals(0, job.status(), job.messages());
      assertEquals(avram("-f", code, input), parts(out));
    }
    Ended wide =
        submit(code, text(folder.resolve("in"), "\377\376a\0\n\0"), folder.resolve("wide"));
    assertTrue(wide.messages().contains("this format cannot be split"), wide.messages());
  }

  @Test
  void aBadRecordIsFoundInItsBatch() throws Exception {
    Path code = filter(folder, "--parallel", "--json", "(* 2 (num \"n\"))");
    String good = "{\"n\": 21}\n".repeat(300);
    Path in = text(folder.resolve("in"), good + "{\"n\": \"x\"}\n" + good + "{oops\n");
    Path out = folder.resolve("out");
    Ended failed = submit(code, in, out);
    assertTrue(
        failed.messages().matches("(?s).*/in:301: .+\nrecord: \\{\"n\": \"x\"}\n"),
        failed.messages());

    Ended job = submit(code, in, out, "--rejects", folder.resolve("bad"));
    assertTrue(job.messages().contains("602 records, 2 rejected"), job.messages());
    assertEquals("42\n".repeat(600), parts(out));
    assertEquals("{\"n\": \"x\"}\n{oops\n", parts(folder.resolve("bad")));

    var twice = VirtualFunction.load(Fixtures.session(), code.toString()).onText();
    var rows = Fixtures.session().createDataset(List.of("{\"n\": 4}", "{}"), Encoders.STRING());
    var results =
        rows.select(twice.apply(functions.col("value")).as("r")).select("r.value", "r.level");
    assertEquals("[[8,0], [null,1]]", results.collectAsList().toString());
  }

  @Test
  void aFilterThatCannotBeSplitIsRefused() throws Exception {
    refused("neither a line map nor", "line");
    refused("a row of CSV or TSV may span lines", "--parallel", "--csv", "(field 1)");
    refused("FORM has changed", "--parallel", "--begin", "(defvar n 0)", "(incf n)");
    refused("cannot be split", "--parallel", "(progn (princ line) nil)");
  }

  private void refused(String reason, String... options) throws Exception {
    Path in = text(folder.resolve("in"), "a\nb\n");
    Ended job =
        submit(
            filter(folder, options), in, folder.resolve("out"), "--rejects", folder.resolve("bad"));
    assertEquals(1, job.status());
    assertTrue(job.messages().contains(reason), job.messages());
  }
}
