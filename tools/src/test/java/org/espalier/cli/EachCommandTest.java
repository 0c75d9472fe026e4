package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EachCommandTest extends Workspace {
  private static final String PRICED = "(list (field \"item\") (num \"qty\"))";

  private static Outcome each(String input, Object... words) {
    List<Object> all = new ArrayList<>(List.of("each"));
    all.addAll(List.of(words));
    return Outcome.fed(input, all.toArray());
  }

  private static void prints(String expected, String input, Object... words) {
    assertEquals(new Outcome(0, expected, ""), each(input, words));
  }

  private static void refuses(int status, String message, String input, Object... words) {
    Outcome outcome = each(input, words);
    assertEquals(status, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,qty\ntea,2\njam,3",
        "\uFEFFitem,qty\r\ntea,2\r\njam,3\r\n",
        "item,qty\rtea,2\rjam,3\r",
        "item;qty\ntea;2\njam;3\n",
        "item\tqty\ntea\t2\njam\t3\n",
        "sep=|\nitem|qty\ntea|2\njam|3\n",
        "\n Item , QTY\n\ntea, 2\n,\n  \njam,3\n\n",
        "Stock\nitem,qty\ntea,2\njam,3\n",
        "Stock,\n,\nitem,qty\ntea,2\njam,3\n",
        "Stock, as of May, 2024\n\nitem;qty\ntea;2\njam;3\n"
      })
  void csvIsTakenAsPeopleSaveIt(String saved) {
    prints("tea,2\njam,3\n", saved, "--csv", PRICED);
  }

  @Test
  void whatIsDoubtfulInCsvIsNamed() {
    refuses(
        1,
        "-:2: field \"qty\" is \"1,5\", not a number; it has a decimal comma",
        "item;qty\na;1,5\n",
        "--csv",
        PRICED);
    refuses(1, "decimal comma needs quotes", "item,qty\na,1,5\n", "--csv", PRICED);
    refuses(1, "if line 1 is a title", "Names\nfirst,last\nAda,King\n", "--csv", "t");
    refuses(
        1, "the headings are \"a\", \"b\"", "a,b\n1,2\n", "--csv", "--on-error", "skip", PRICED);
    refuses(1, "more than one column", "item,item\n1,2\n", "--csv", PRICED);
    refuses(1, "-:4: a quote is never closed", "a,b\n\"1\n\",2\n\"3,4\n", "--csv", "nil");
  }

  @Test
  void gzipAndUtf16AreDecoded() throws IOException {
    String text = "é 1\n😀 2\n";
    byte[] twoMembers =
        gzip(text.substring(0, 4).getBytes(UTF_8), text.substring(4).getBytes(UTF_8));
    for (byte[] saved :
        List.of(text.getBytes(UTF_16), gzip(("\uFEFF" + text).getBytes(UTF_16LE)), twoMembers)) {
      prints(text, "", "line", Files.write(folder.resolve("in"), saved));
    }
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(twoMembers, 14));
    refuses(1, "damaged or cut short", "", "--on-error", "skip", "line", cut);
  }

  private static byte[] gzip(byte[]... members) throws IOException {
    var out = new ByteArrayOutputStream();
    for (byte[] member : members) {
      try (var zipped = new GZIPOutputStream(out)) {
        zipped.write(member);
      }
    }
    return out.toByteArray();
  }

  @Test
  void valuesArePrintedInTheOutputFormat() {
    prints("b\nd\n", "a b\rc d\r", "(field 2)");
    prints("b::a::1/2\n", "a::b\n", "-F", "::", "(list (field 2) (field 1) 1/2)");
    prints("{\"a\":\"1\",\"b\":\"x,y\"}\n", "a,b\n1,\"x,y\"\n", "--csv", "--to", "json", "t");
    prints("a\tb\n1\t\n\t[2]\n", "{\"a\":1,\"b\":null} {\"b\":[2]}", "--json", "--to", "tsv", "t");
    prints("{\"k\":[1]}\n", "[{\"k\":\n[1]}]", "--json", "(field 0)");
    prints("\uFEFFa\r\n'@x\r\n-1.5\r\n", "a\n@x\n-1.5\n", "--csv", "--to", "excel", "t");
    prints("2,1\n", "1,2\n", "--csv", "--no-header", "(mapcar #'num '(2 1))");
  }

  @Test
  void severalFilesAreOneSequence() throws IOException {
    Path first = file("first", "a,b\n1,2\n");
    prints("a,b\n1,2\n3,4\n", "a,b\n3,4\n", "--csv", "t", first, "-");
    prints("1,2\n2,5\n", "b,a\n5,6\n", "--csv", "(list nr (num \"b\"))", first, "-");
  }

  @Test
  void loadedFunctionsSeeTheRecordAndMayTakeItsNames() throws IOException {
    Path library =
        file("lib.lisp", "(defun tag () (list nr line (field 2))) (defun num (x) (- x))");
    prints("1 a b b -3\n", "a b\n", "--load", library, "(append (tag) (list (num 3)))");
  }

  @Test
  void aBreakMendsRetriesOrSkips() throws IOException {
    Path in = file("in", "1\nx\ny\nz\n5\n");
    Outcome outcome =
        each(
            "(erret 9) (retry-record \"7\") (skip-record)",
            "--on-error",
            "break",
            "--begin",
            "(defvar sum 0)",
            "(progn (emit line) (incf sum 100) (incf sum (num 1)))",
            in);
    assertEquals("1\n101\nx\n210\n7\n317\n5\n422\n", outcome.out());
    assertEquals(0, outcome.status());
  }

  @Test
  void theRunStopsBeyondTheMostErrors() {
    Outcome outcome = each("1\nx\n2\ny\n3\n", "--max-errors", 1, "(progn (emit line) (num 1) nil)");
    assertEquals("1\n2\n", outcome.out());
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().matches("(?s)-:2: .*\n-:4: .*having skipped 1 bad record.*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(incf n)", "(setf (car items) nr)", "(setf (gethash nr seen) t)", "(random 5)"})
  void aChangeIsAnErrorInParallel(String change) {
    refuses(
        1,
        "-:5000: FORM has changed",
        "line\n".repeat(9000),
        "--parallel",
        "--on-error",
        "skip",
        "--begin",
        "(defvar n 0) (defvar items (list 0)) (defvar seen (make-hash-table))",
        "(when (= nr 5000) " + change + ")");
  }

  @Test
  void limitsAreRefusedByName() {
    refuses(1, "10,000 deep", "[".repeat(10_001) + "\n", "--json", "nil");
    refuses(1, "100,000 digits", "1".repeat(100_001), "(num 1)");
  }

  @Test
  void noOptionWritesOverAnInput() throws IOException {
    Path in = file("in", "1\n");
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), in);
    refuses(1, "won't write over", "", "--rejects", alias, "t", in);
    refuses(1, "won't write over", "", "--load", in, "-o", alias, "t");
    refuses(2, "takes no FILE", "", "-o", in, "t", in);
    assertEquals("1\n", Files.readString(in));
  }

  @Test
  void aCompiledFilterSaysWhatItCannotDo() {
    Path out = folder.resolve("out");
    refuses(2, "cannot write a rejects file", "", "-o", out, "--rejects", "bad", "t");
    refuses(2, "no terminal", "", "-o", out, "--on-error", "break", "t");
    refuses(0, "without reporting them", "", "-o", out, "--on-error", "skip", "t");
  }

  @Test
  void onlyPlainCommandLinesGoWithoutPicocli() {
    EachOptions plain = EachOptions.ofPlain(List.of("--csv", "t", "--to", "json", "in"));
    assertNotNull(plain);
    assertEquals(
        List.of(true, "t", "json", List.of("in")),
        List.of(plain.csv, plain.form, plain.to, plain.files));
    assertNull(EachOptions.ofPlain(List.of("--csv", "--json", "t")));
    assertNull(EachOptions.ofPlain(List.of("--end", "--csv", "t")));
    assertNull(EachOptions.ofPlain(List.of("t", "--help")));
  }
}
