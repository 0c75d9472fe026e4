package org.espalier.cli.each;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a JSON record ends, and the record as a value. */
class EachJsonTest extends EachWorkspace {
  /** Apostrophes stand for quotes, and slashes for line ends. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      404 no such page/                          | 1
      {'a':7} oops/                              | 1
      {'a':7} {'a':/                             | 1
      {'a':[/                                    | 1
      {'a':[1,/{'a':'x/{/                        | 3
      [/                                         | 1
      {/  'id': oops,/  'parts': [/    {'n':9}/  ]/}/ | 1
      {/  'parts: [/    {'n':9}/  ],/  'b': [/    1/  ]/}/ | 1
      {/  'parts': [/    {'n':9}/                | 1
      [{/  'a': oops/}, {/  'a': [/    2/  ]/}]/ | 1
      [/{'a':oops},/{'a':9}/]/                   | 1
      [/{'a':8}/{'a':9}/]/                       | 1
      {/'a':[/1,/oops,/3/]/}/                    | 1
      """)
  void aBrokenValueTakesNoOtherAndLeavesNoPart(String spelt, int count) throws IOException {
    Path rejects = folder.resolve("rejects");
    for (String end : List.of("\n", "\r\n")) {
      String broken = spelt.replace('\'', '"').replace("/", end);
      String good = "{\"n\":1}" + end;
      Outcome outcome = each(good + broken + good + good, "--json", "--rejects", rejects, "t");
      assertEquals("{\"n\":1}\n".repeat(3), outcome.out());
      assertEquals(broken, Files.readString(rejects));
      assertTrue(outcome.err().matches("(?s)-:2: .*skipped " + count + " bad.*"), outcome.err());
    }
  }

  @Test
  void anEndlessLineOfValuesIsStillRead() {
    prints("400000\n", "[1] ".repeat(400_000), "--json", "--end", "nr", "nil");
  }

  @Test
  void anEditToTheRecordLasts() {
    String record = "{\"id\":1,\"u\":{\"x\":[1,2]}}\n";
    prints("{\"u\":{\"x\":[1,2]}}\n", record, "--json", "(progn (remhash \"id\" (field)) (field))");
    prints(
        "7\n{\"id\":1,\"u\":{\"x\":[7,2]}}\n".repeat(2),
        record + record,
        "--json",
        "(progn (incf (aref (field \"u\" \"x\") 0) 6) (field) (emit (num \"u\" \"x\" 0)) t)");
    prints("{ \"a\" : [] }\n", "{ \"a\" : [] }\n", "--json", "(and (field) t)");
    prints(
        "9\n",
        record,
        "--json",
        "(progn (setf (gethash \"id\" (field)) 9) (dotimes (i 200000) (setf (car (list i)) i)) (field \"id\"))");
  }

  @Test
  void numbersThatAreNotTouchedKeepTheirSpelling() {
    String record = "{\"p\":1.10,\"t\":1700000000.123456789,\"e\":1E3,\"z\":-0}\n";
    prints(record, record, "--json", "(field)");
    prints(
        "[1.10,2.2,1.1]\n",
        record,
        "--json",
        "(list (field \"p\") (* 2 (field \"p\")) (num \"p\"))");
    prints(
        "1.1 0.0 T 2\n",
        "[1.10,0.00]",
        "--json",
        "(let ((h (make-hash-table))) (setf (gethash 1.1 h) 2)"
            + " (format nil \"~a ~a ~a ~a\" (field 0) (field 1) (eql (field 0) 1.1) (gethash (field 0) h)))");
  }
}
