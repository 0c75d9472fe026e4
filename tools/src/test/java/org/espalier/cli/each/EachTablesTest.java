package org.espalier.cli.each;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.espalier.vm.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code each} reads CSV and TSV, and what it says of its guesses. */
class EachTablesTest extends EachWorkspace {
  private static final String PRICED = "(list (field \"item\") (num \"qty\"))";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,qty\ntea,2\njam,3",
        "\uFEFFitem,qty\r\ntea,2\r\njam,3\r\n",
        "item,qty\rtea,2\rjam,3\r",
        "item;qty\ntea;2\njam;3\n",
        "item\tqty\ntea\t2\njam\t3\n",
        "sep=|\nitem|qty\ntea|2\njam|3\n",
        "\n Item ,QTY\n\ntea, 2\n,\n  \njam,3\n\n"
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stock\nitem,qty\ntea,2\njam,3\n",
        "Stock,\n,\nitem,qty\ntea,2\njam,3\n",
        "Stock, as of May, 2024\n\nitem;qty\ntea;2\njam;3\n",
        "Stock, as of May, 2024\n\nitem,qty\ntea,2\njam,3\n",
        "Stock\nin May\n\nitem,qty\ntea,2\njam,3\n",
        "Stock\n2024\n\nitem,qty\ntea,2\njam,3\n",
        "\"Stock\" in May\n\nitem,qty\ntea,2\njam,3\n",
        "Account,123\nMonth,May\n\nitem,qty,x\ntea,2,\njam,3,\n",
        "Stock,May,,\nBy,Ann,,\n,,,\nitem,qty,x,y\ntea,2,,\njam,3,,\n",
        "Stock,,\n,,\nitem,qty,2024\ntea,2,3\njam,3,4\n"
      })
  void aTitleIsPassedOverAndReportedOnce(String saved) {
    warns("tea,2\njam,3\n", "--header-line N", saved, "--csv", PRICED);
  }

  @Test
  void aGuessAboutTheHeaderCanBeOverruled() {
    String doubtful = "name,,\nann,red,tea\nbob,blue,jam\n";
    warns("bob\n", "-:1: warning: this line is passed over", doubtful, "--csv", "(field 1)");
    prints("ann\nbob\n", doubtful, "--csv", "--header-line", 1, "(field 1)");
    prints("bob\n", doubtful, "--csv", "--no-warnings", "(field 1)");
    warns(
        "item\ntea\n", "taken for the header", "Stock,\nitem,hue\ntea,red\n", "--csv", "(field 1)");
    warns("3\n", "--no-header", "1,2\n3,4\n", "--csv", "(field 1)");
    refuses(1, "-:4: field 2", "x\ny\na,b\n1,z\n", "--csv", "--header-line", 3, "(num 2)");
    refuses(
        1,
        "-:2: --header-line names a line that is empty",
        "x\n\na\n",
        "--csv",
        "--header-line",
        2,
        "t");
    refuses(1, "-:5: the file ends before", "a\n", "--csv", "--header-line", 5, "t");
    refuses(2, "needs --csv", "", "--header-line", 1, "t");
  }

  @Test
  void anUnnamedFirstColumnIsNoTitle() {
    prints("apple\npear\n", ",price\napple,NA\npear,3\n", "--csv", "(field 1)");
  }

  @Test
  void aGuessAboutTheSeparatorIsTold() {
    String both = "Ada,red;green;blue\nMax,a;b;c\n";
    warns("green\nb\n", "but commas fit as well; -F", both, "--csv", "--no-header", "(field 2)");
    prints("Ada\nMax\n", both, "--csv", "--no-header", "-F", ",", "(field 1)");
    warns("1|2\n", "give it with -F", "a|b\n1|2\n", "--csv", "(field 1)");
    warns("x, y\n", "a space after a separator", "a, b\n1, \"x, y\"\n", "--csv", "(field \"b\")");
    prints(" x\n", "a, b\n1, x\n", "--csv", "-F", ",", "(field \"b\")");
  }

  @Test
  void aLastRowOfTotalsIsPointedOut() {
    String table = "a,b\nx,2\nTotal,2\n,\n";
    warns("2\n2\n", "--comments 'Total'", table, "--csv", "(num 2)");
    prints("2\n", table, "--csv", "--comments", "Total", "(num 2)");
  }

  @Test
  void commentsAreNoRecordsButAreCountedAsLines() {
    String table = "# from the till, May\nx,y\n1,2\n# checked, \"twice\n3,4\n";
    prints("1,2\n2,4\n", table, "--csv", "--comments", "#", "(list nr (num \"y\"))");
    refuses(1, "--comments '#'", table, "--csv", "(num \"y\")");
    refuses(1, "-:3: field 1", "#\n1\nx\n", "--comments", "#", "(num 1)");
    prints("1\n", "// a\n1\n  // b", "--json", "--comments", "//", "t");
  }

  @Test
  void aLoneQuotedEmptyValueIsARow() {
    prints("[\"x\"]\n[\"\"]\n[\"y\"]\n", "v\nx\n\"\"\ny\n", "--csv", "--to", "json", "(fields)");
  }

  @Test
  void filesAreMatchedByHeading() throws IOException {
    Path first = file("first", "a,b\n1,2\n");
    prints("a,b\n1,2\n\"1,0\",20\n", "B;a\n20;1,0\n", "--csv", "t", first, "-");
    prints("1\n10\n", "b,a\n20,10\n", "--csv", "(field 1)", first, "-");
    prints("a,b\n10,20\n", "b,a\n20,10\n", "--csv", "(= nr 2)", first, "-");
    Path other = file("other", "a,c\n3,4\n");
    refuses(
        1,
        "other:2: this file has other columns",
        "",
        "--csv",
        "--on-error",
        "skip",
        "t",
        first,
        other);
    prints("1\n3\n", "", "--csv", "(field \"a\")", first, other);
  }

  @Test
  void anOutputHasTheSeparatorOfItsFirstRow() {
    prints("a;b\n1;2\n3;4\n", "a;b\n1;2\n3;4\n", "--csv", "(if (= nr 1) t (fields))");
    prints("1,2\n3,\"4,5\"\n", "1;2\n3;4,5\n", "--csv", "--no-header", "(if (= nr 2) t (fields))");
  }

  @Test
  void noHeadingLosesAColumnInJson() {
    prints(
        "{\"a\":\"v\",\"a_3\":\"w\",\"3\":\"1\",\"a_2\":\"y\"}\n",
        "a,a,,a_2\nv,w,1,y\n",
        "--csv",
        "--to",
        "json",
        "t");
  }

  @Test
  void aQuoteInTsvSwallowsNoWholeRow() {
    String plain = "id\tt\n1\t\"open\n2\t\"Rain\" live\n3\tdisc 12\"\n";
    prints("\"open\n\"Rain\" live\ndisc 12\"\n", plain, "--tsv", "(field 2)");
    prints("\"open\nshut\"\n", "id\tt\n1\t\"open\n2\tshut\"\n", "--tsv", "(field 2)");
    prints("two\nlines\nx\n", "id\tt\n1\t\"two\nlines\"\n2\t\"x\"\n", "--tsv", "(field 2)");
    prints("5\n", "id\t\"two\nlines\"\tn\n1\t2\t5\n", "--tsv", "(field \"n\")");
    prints("12\"\t\"\"\"a\"\t\"b\tc\"\n", "x\n", "--to", "tsv", "'(\"12\\\"\" \"\\\"a\" \"b\tc\")");
  }

  @Test
  void anotherEncodingIsNamedAndCanBeGiven() throws IOException {
    Path in = bytes("in", "n\ncafé \u0080\n");
    refuses(1, "in:2: bytes that are not UTF-8", "", "--csv", "--to", "json", "t", in);
    refuses(1, "--encoding", "", "--csv", "--to", "excel", "t", in);
    refuses(1, "--encoding", "", "--to", "excel", "(progn (princ line) nil)", in);
    refuses(1, "--encoding", "", "(to-json line)", in);
    refuses(1, "--encoding", "", "--json", "t", bytes("json", "\"é\"\n"));
    prints("n\ncaf\uFFFD \uFFFD\n", "", "--csv", "t", in);
    prints("café €\n", "", "--csv", "--encoding", "windows-1252", "(field 1)", in);
    prints("é\n", "\uFEFFé\n", "--encoding", "latin-1", "line");
    refuses(
        1,
        "not all US-ASCII (--encoding names another), at line 2",
        "",
        "--encoding",
        "ascii",
        "t",
        in);
    refuses(2, "there is no encoding 'a b'", "", "--encoding", "a b", "t");
  }

  @Test
  void gzipThatIsDamagedInALaterMemberIsRefused() throws IOException {
    byte[] whole = gzip("one\n".getBytes(UTF_8), "two\n".getBytes(UTF_8));
    for (int size = whole.length / 2 + 1; size < whole.length; size++) {
      Outcome cut = each("", "t", Files.write(folder.resolve("cut"), Arrays.copyOf(whole, size)));
      assertTrue(cut.status() == 1 && cut.out().startsWith("one\n"), cut.toString());
    }
    prints("one\ntwo\n", "", "t", Files.write(folder.resolve("padded"), Arrays.copyOf(whole, 512)));
    whole[whole.length / 2] = 'x';
    refuses(
        1, "damaged or cut short, at line 2", "", "t", Files.write(folder.resolve("bad"), whole));
  }
}
