package org.espalier.laws.each;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Result;
import org.espalier.vm.eval.Run;
import org.espalier.vm.testing.Outcome;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** A bad record leaves no trace, and every way of running a job gives the same. */
class EachLawsTest {
  private static final String STATE =
      """
      (defvar total 0) (defvar items (list 0 0)) (defvar row (vector 0 0 0))
      (defvar seen (make-hash-table :test 'equal)) (defvar word (copy-seq "abc"))
      (defvar queue (make-array 0 :adjustable t :fill-pointer 0))
      (defstruct tally (n 0)) (defvar tally (make-tally)) (defvar wide (make-hash-table))
      (defun f () 0) (let ((count 0)) (defun tick () (incf count)))
      """;
  private static final String TOTALS =
      """
      (format nil "~s" (list total items row queue word tally (hash-table-count wide) (tick) (f) (get 'f :keys) (random 1000)
                             (loop for k being the hash-keys of seen using (hash-value v) collect (cons k v))))
      """;

  /** The loop is long enough for a pause, at which output usually goes to the driver. */
  private static final List<String> HARMLESS =
      List.of(
          "(emit KEY)",
          "(emit t)",
          "(emit (list KEY 1))",
          "(format t \"~&<~a>\" KEY)",
          "(progn (write-line line) (finish-output))",
          "(ignore-errors (parse-integer KEY))",
          "(let ((own (list 1 2))) (setf (car own) KEY) (emit (car own)))",
          "(when (equal KEY \"tea\") (dotimes (i 17000) (setq i i)))");

  private static final List<String> CHANGES =
      List.of(
          "(incf total)",
          "(push KEY items)",
          "(setf (second items) KEY)",
          "(setf items (nreverse items))",
          "(incf (aref row (mod total 3)))",
          "(vector-push-extend KEY queue)",
          "(incf (gethash KEY seen 0))",
          "(remhash \"a\" seen)",
          "(setf (char word 1) (char KEY 0))",
          "(tick)",
          "(incf (tally-n tally))",
          "(dotimes (i 700) (incf (gethash (+ i (* 300 total)) wide 0)))",
          "(let ((n (1+ (f)))) (defun f () n))",
          "(emit (gensym))",
          "(push KEY (get 'f :keys))",
          "(random 10)",
          "(emit total)");

  private static final Tree PARTS_QUESTION = Lists.of(Lists.of(Tree.NIL));

  private static Arbitrary<String> forms(List<String> steps, String... failures) {
    Arbitrary<String> some =
        Arbitraries.of(steps.asJava()).list().ofMaxSize(4).map(all -> String.join(" ", all));
    Arbitrary<String> value = Arbitraries.of("t", "nil", "KEY", "(list NUMBER KEY)");
    return Combinators.combine(some, Arbitraries.of(failures), some, value)
        .as((a, failure, b, last) -> "(progn " + String.join(" ", a, failure, b, last) + ")");
  }

  @Provide
  Arbitrary<String> changing() {
    return forms(
        CHANGES.appendAll(HARMLESS),
        "(incf total NUMBER)",
        "(unwind-protect NUMBER (incf total) (emit \"cleanup\"))",
        "(let ((total 5)) (handler-case NUMBER (error () (car total))))",
        "(eval 'NUMBER)");
  }

  @Provide
  Arbitrary<String> harmless() {
    return forms(HARMLESS, "NUMBER", "(emit (+ nr NUMBER))");
  }

  @Provide
  Arbitrary<Table> tables() {
    return Table.ofUpTo(12);
  }

  @Property(tries = 120, seed = "1")
  void skippingGivesWhatTheGoodRecordsAloneGive(
      @ForAll("tables") Table table,
      @ForAll("changing") String form,
      @ForAll boolean printsValues,
      @ForAll @IntRange(min = 1, max = 200) int blockSize)
      throws IOException {
    Job job = printsValues ? table.job(STATE, form, "") : table.job(STATE, form, TOTALS);
    Path rejects = Files.createTempFile("rejects", null);
    try {
      Outcome skipping =
          job.with("on-error", "skip")
              .with("rejects", rejects.toString())
              .run(table.text(), blockSize);
      Table bad = table.only(false);
      assertEquals(
          job.run(table.only(true).text(), 1000),
          new Outcome(skipping.status(), skipping.out(), ""));
      assertEquals(0, skipping.status());
      assertEquals(bad.rows().isEmpty() ? "" : bad.text(), Files.readString(rejects));
      assertEquals(
          table.badLines(),
          List.ofAll(skipping.err().lines())
              .filter(line -> line.startsWith("in:"))
              .map(line -> Integer.valueOf(line.split(":", -1)[1])));
      Statistics.collect(bad.rows().isEmpty());
      Statistics.coverage(checker -> checker.check(false).percentage(share -> share > 40));
    } finally {
      Files.delete(rejects);
    }
  }

  @Property(tries = 25, seed = "2")
  void parallelGivesWhatThePlainRunGives(
      @ForAll("tables") Table table,
      @ForAll("harmless") String form,
      @ForAll("limits") String mostSkipped)
      throws IOException {
    Job job = table.job("", form.replace("17000", "170"), "").skippingAtMost(mostSkipped);
    String input = table.times(200).text();
    assertEquals(job.run(input, 1 << 16), job.with("parallel", "").run(input, 20_000));
  }

  @Provide
  Arbitrary<String> limits() {
    return Arbitraries.of("", "", "0", "250");
  }

  @Property(tries = 30, seed = "3")
  void theCompiledFilterGivesWhatThePlainRunGives(
      @ForAll("tables") Table table, @ForAll("changing") String form, @ForAll boolean skips)
      throws IOException {
    Job job = table.job(STATE, form, skips ? TOTALS : "").skippingAtMost(skips ? "" : "0");
    Outcome plain = job.run(table.text(), 1000);
    Result compiled = new Run().apply(job.compiled(), Job.linesOf(table.text()));
    assertEquals(plain.status(), compiled.level());
    String shown = Job.textOf(compiled.value());
    if (plain.status() == 0) {
      assertEquals(plain.out(), shown);
    } else {
      String report = plain.err().lines().findFirst().orElseThrow().replaceFirst("in", "-");
      assertTrue(shown.startsWith(plain.out()) && shown.contains(report), shown);
    }
  }

  @Example
  void aCompiledFilterNeedsNoJets() {
    Table table = new Table("csv", List.empty());
    Tree code = table.job("", "(list KEY (* 2 NUMBER))", "").with("on-error", "skip").compiled();
    Tree input = Job.linesOf("key;n\r\na,b;4\r\nc;x\r\n");
    assertEquals("\"a,b\",8\n", Job.textOf(new Run().withJets(JetMode.OFF).valueOf(code, input)));
  }

  @Example
  void aParallelFilterGivesCodeForPartsOfItsInput() {
    Table lines = new Table("text", List.empty());
    Job job = lines.job("(defvar k 2)", "(when (> NUMBER 0) (emit KEY) (* k NUMBER))", "");
    Tree answer = new Run().valueOf(job.with("parallel", "").compiled(), PARTS_QUESTION);
    assertEquals("each", Text.string(answer.head()));
    assertEquals("a\n2\nc\n6", Job.textOf(part(answer, "a 1\nb 0\nc 3")));
    assertEquals(
        "field 2 is \"x\", not a number",
        Job.textOf(assertThrows(Raised.class, () -> part(answer, "d x")).value()));

    Tree numbering = lines.job("", "nr", "").with("parallel", "").compiled();
    assertEquals(
        "this filter cannot be split: it uses nr, or may do so by eval",
        Job.textOf(new Run().apply(numbering, PARTS_QUESTION).value()));
  }

  private static Tree part(Tree answer, String text) {
    return new Run().valueOf(answer.tail(), Job.linesOf(text));
  }
}
