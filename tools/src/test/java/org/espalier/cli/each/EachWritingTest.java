package org.espalier.cli.each;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers as data, and text that stays text in a spreadsheet. */
class EachWritingTest extends EachWorkspace {
  @ParameterizedTest
  @CsvSource({
    "3/2, 1.5",
    "-1/3, -0.3333333333333333",
    "1/1024, 0.0009765625",
    "123456789012345678901/4, 30864197253086419725.25",
    "12500000.5, 12500000.5",
    "2.0, 2.0",
    "-0.0, -0.0",
    "0.0005, 0.0005",
    "1e-7, 0.0000001",
    "9e-8, 9.0e-8",
    "1e20, 100000000000000000000.0",
    "1e21, 1.0e21"
  })
  void aNumberIsPrintedAsData(String lisp, String data) {
    prints(data + "\n", "x\n", "(progn " + lisp + ")");
    prints("[" + data + "]\n", "x\n", "--to", "json", "(list " + lisp + ")");
  }

  @Test
  void princAndFormatPrintLisp() {
    prints("3/2 1.25e7\n", "x\n", "(format nil \"~a ~a\" 3/2 1.25e7)");
  }

  @Test
  void anIntegerMayHaveAPlusSign() {
    prints("7 9007199254740993\n", "+7 +9007199254740993\n", "(list (num 1) (num 2))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "＝1+1",
        "\0=1",
        "\u00a0 @x",
        "-1+1",
        "+44",
        "007",
        "4006381333931",
        "12E5"
      })
  void textStaysTextHoweverItIsWritten(String text) {
    String guarded = "\uFEFF'" + text + "\r\n";
    prints(guarded, text, "--to", "excel", "line");
    prints(guarded, text, "--to", "excel", "(format t \"~a~%\" line)");
    prints(guarded, text, "--to", "excel", "(map nil (lambda (c) (write-char c t)) line)");
    prints(guarded, text, "--to", "excel", "(progn (princ line) (exit))");
  }

  @Test
  void numbersStayNumbersUnlessTheyWouldBeRounded() {
    prints(
        "\uFEFF-2,0.5,4006381333931,'1234567890123456\r\n",
        "-2 0.5",
        "--to",
        "excel",
        "(list (field 1) (field 2) 4006381333931 1234567890123456)");
  }

  @Test
  void anotherSeparatorCutsOutNoFormula() {
    prints("\uFEFF\"x;=1+1\",1\r\n", "x;=1+1", "--to", "excel", "(list line 1)");
    prints("\uFEFF1,\"x;'=1+1;y\"\r\n", "x;=1+1;y", "--to", "excel", "(list 1 line)");
    prints("\uFEFF1,\"x;'=1\",\"x;=1\"\r\n", "x;=1", "--to", "excel", "(list 1 line line)");
  }

  @Test
  void aSpreadsheetGetsTheSeparatorThatIsGiven() {
    prints("\uFEFFa;b\r\n1;2\r\n", "a;b\n1;2\n", "--csv", "-F", ";", "--to", "excel", "t");
    prints("\uFEFF1;2\r\n", "[1,2]", "--json", "-F", ";", "--to", "excel", "t");
  }
}
