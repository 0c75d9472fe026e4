package org.espalier.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.espalier.spark.Fixtures.INITIAL;
import static org.espalier.spark.Fixtures.LOOP;
import static org.espalier.spark.Fixtures.QUOTE;
import static org.espalier.spark.Fixtures.avram;
import static org.espalier.spark.Fixtures.code;
import static org.espalier.spark.Fixtures.parts;
import static org.espalier.spark.Fixtures.submit;
import static org.espalier.spark.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.espalier.spark.Fixtures.Ended;
import org.espalier.vm.code.Code;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LineMapJobIT {
  @TempDir Path folder;
  private Path in;
  private Path out;
  private Path bad;

  @BeforeEach
  void name() {
    in = folder.resolve("in");
    out = folder.resolve("out");
    bad = folder.resolve("bad");
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"", "\n", "one\ntwo", "one\ntwo\n", "\357\273\277a\r\nb\rc\377\0\n\n\r"})
  void givesWhatAvramGives(String input) throws IOException {
    Path code = code(folder, QUOTE);
    succeeds(submit(code, text(in, input), out, "--part-size", 4));
    assertEquals(avram("-l", code, input), parts(out));
    assertTrue(Files.exists(out.resolve("_SUCCESS")));
    assertFalse(Files.exists(out.resolve("_temporary")));
  }

  @Test
  void aMapOfCharactersGivesWhatAvramGivesOnAnyBytes() throws IOException {
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    String input = new String(noise, ISO_8859_1);
    Tree isA = Code.compose(Code.COMPARE, Code.couple(first("a"), Code.IDENTITY));
    Path code = code(folder, Code.map(Code.conditional(isA, first("b"), Code.IDENTITY)));
    Ended job = succeeds(submit(code, text(in, input), out, "--part-size", "400k"));
    assertEquals(avram("-l", code, input), parts(out));
    assertTrue(job.messages().contains(" " + input.split("\n", -1).length + " records"));
  }

  @Test
  void aFolderIsOneTextInTheOrderOfItsNames() throws IOException {
    Files.createDirectory(in);
    text(in.resolve("b"), "open");
    text(in.resolve("a"), "one\n");
    text(in.resolve("_SUCCESS"), "hidden\n");
    gzip(in.resolve("c.gz"), "packed\n");
    gzip(in.resolve("d.gz"), "");
    succeeds(submit(code(folder, QUOTE), in, out));
    assertEquals("> one\n> open\n> packed\n> ", parts(out));
  }

  @Test
  void theFirstExceptionFailsTheJobAndIsNotTriedAgain() throws Exception {
    AtomicInteger attempts = new AtomicInteger();
    SparkListener counter =
        new SparkListener() {
          @Override
          public void onTaskStart(SparkListenerTaskStart start) {
            attempts.accumulateAndGet(start.taskInfo().attemptNumber() + 1, Math::max);
          }
        };
    var spark = Fixtures.context().sc();
    spark.addSparkListener(counter);
    Tree second = Code.compose(INITIAL, Code.RIGHT);
    Ended job =
        submit(code(folder, second), text(in, "ab\ncd\nef\nx\ngh\ny"), out, "--part-size", 4);
    spark.listenerBus().waitUntilEmpty();
    spark.removeSparkListener(counter);
    assertEquals(
        new Ended(1, "submit: file:" + in + ":4: invalid deconstruction\nrecord: x\n"), job);
    assertEquals(1, attempts.get());
    assertFalse(Files.exists(out));
  }

  @Test
  void rejectsAreKeptInOrderAndCounted() throws IOException {
    Path second = code(folder, Code.compose(INITIAL, Code.RIGHT));
    text(in, "ab\n\377\ncd\ny\nef");
    Ended job = succeeds(submit(second, in, out, "--rejects", bad, "--part-size", 5));
    assertEquals("b\nd\nf", parts(out));
    assertEquals("\377\ny\n", parts(bad));
    assertTrue(job.messages().contains("5 records, 2 rejected"), job.messages());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--timeout=1", "--max-steps=50"})
  @ExtendWith(SetClock.class)
  void aLimitIsForEachRecord(String limit) throws IOException {
    String good = "fine\n".repeat(100);
    Path code = code(folder, SetClock.LOOP);
    succeeds(submit(code, text(in, good + "loop\n" + good), out, "--rejects", bad, limit));
    assertEquals(good + good, parts(out));
    assertEquals("loop\n", parts(bad));
  }

  @Test
  void theRealClockEndsAnEndlessRecord() throws IOException {
    fails(":1: out of time", code(folder, LOOP), text(in, "loop"), out, "--timeout", 0.1);
  }

  @Test
  void aFailedJobEndsItsEndlessTasks() throws IOException {
    Path code = code(folder, Code.compose(INITIAL, LOOP));
    // Twice, since each job would leave one of the two cores spinning.
    for (int round = 0; round < 2; round++) {
      fails(
          ":1: invalid deconstruction", code, text(in, "\naaaaaaa\nloop\n"), out, "--part-size", 7);
    }
    succeeds(submit(code, text(in, "a"), out));
  }

  @Test
  void codeStartsNoProcess() throws IOException {
    Path mark = folder.resolve("mark");
    Tree command = Tree.pair(Text.lines("touch " + mark), Text.lines("\4"));
    Tree once =
        Code.conditional(
            Code.IDENTITY, Code.constant(Tree.NIL), Code.constant(Tree.pair(Tree.TRUE, command)));
    fails(":1: ", code(folder, Code.interact(once)), text(in, "a"), out);
    assertFalse(Files.exists(mark));
  }

  @Test
  void refusalsGiveTheirReason() throws IOException {
    Path quote = code(folder, QUOTE);
    fails("there is no such input", quote, in, out);
    text(in, "a");
    fails("there is no such file of code", folder.resolve("none"), in, out);
    fails("it is not virtual code", text(folder.resolve("prose"), "1 2 3"), in, out);
    fails("exists already", quote, in, folder);
    fails("another folder", quote, in, out, "--rejects", out);
    fails("must be above 0", quote, in, out, "--timeout", 0);
    fails("--part-size must be", quote, in, out, "--part-size", "lots");
    fails("invalid text format", code(folder, Code.constant(Lists.of(Tree.NIL))), in, out);
    fails("cannot read", quote, text(folder.resolve("plain.gz"), "plain text"), out);
    Path cut = folder.resolve("cut.gz");
    gzip(cut, "some text\n".repeat(1000));
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) - 12));
    fails("submit: file:" + cut + ": Unexpected end", quote, cut, out);
    Path transducer = folder.resolve("transducer");
    Files.write(transducer, DataFile.executable(List.of("-b"), QUOTE).toBytes());
    fails("cannot be split", transducer, in, out);
    succeeds(submit(transducer, in, out, "--line-map"));
    assertEquals("> a", parts(out));
  }

  private void fails(String reason, Object... arguments) {
    Ended job = submit(arguments);
    assertEquals(1, job.status());
    assertTrue(job.messages().contains(reason), job.messages());
    assertFalse(Files.exists(out));
  }

  private static Ended succeeds(Ended job) {
    assertEquals(0, job.status(), job.messages());
    return job;
  }

  private static Tree first(String text) {
    return Code.constant(Text.of(text).head());
  }

  private static void gzip(Path file, String text) throws IOException {
    try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
      packed.write(text.getBytes(ISO_8859_1));
    }
  }
}
