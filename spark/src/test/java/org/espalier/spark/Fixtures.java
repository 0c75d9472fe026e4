package org.espalier.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.espalier.vm.code.Code.CAT;
import static org.espalier.vm.code.Code.IDENTITY;
import static org.espalier.vm.code.Code.compose;
import static org.espalier.vm.code.Code.constant;
import static org.espalier.vm.code.Code.couple;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.code.Code;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The one Spark session of the tests, and ways to make code and to run it. A char is a byte. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("espalier.root"));

  /** Puts "> " before a line, so that an empty one shows. */
  static final Tree QUOTE = compose(CAT, couple(constant(Text.of("> ")), IDENTITY));

  /** Gives a line's first character, and raises on an empty line. */
  static final Tree INITIAL = couple(Code.LEFT, constant(Tree.NIL));

  static final Tree IS_LOOP = compose(Code.COMPARE, couple(constant(Text.of("loop")), IDENTITY));

  /** Never ends on the line "loop", and gives any other. */
  static final Tree LOOP = Code.iterate(IS_LOOP, IDENTITY);

  record Ended(int status, String messages) {}

  private Fixtures() {}

  /** A task may fail three times, as on a cluster. */
  static SparkSession session() {
    return SparkSession.builder()
        .master("local[2,4]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.warehouse.dir", ROOT.resolve("spark/target/warehouse").toString())
        .getOrCreate();
  }

  static JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(session().sparkContext());
  }

  static Ended submit(Object... arguments) {
    Submit job = new Submit();
    job.parse(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    StringWriter messages = new StringWriter();
    int status = job.runOn(context(), new PrintWriter(messages));
    return new Ended(status, messages.toString());
  }

  static Path code(Path folder, Tree code) throws IOException {
    return Files.write(Files.createTempFile(folder, "code", ".avm"), DataFile.of(code).toBytes());
  }

  static Path text(Path file, String bytes) throws IOException {
    return Files.writeString(file, bytes, ISO_8859_1);
  }

  static Path filter(Path folder, String... options) throws Exception {
    Path file = folder.resolve("filter.avm");
    List<String> command =
        new ArrayList<>(List.of(ROOT + "/bin/espalier", "each", "-o", file.toString()));
    command.addAll(List.of(options));
    Ended made = run(new ProcessBuilder(command));
    assertEquals(0, made.status(), made.messages());
    return file;
  }

  static Ended run(ProcessBuilder command) throws Exception {
    Process process = command.redirectErrorStream(true).start();
    String messages = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    return new Ended(process.waitFor(), messages);
  }

  static String avram(String mode, Path code, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Host host = Host.of(new ByteArrayInputStream(input.getBytes(ISO_8859_1)), out, out);
    int status = Avram.run(List.of(mode, code.toString()), host);
    assertEquals(0, status, () -> out.toString(ISO_8859_1));
    return out.toString(ISO_8859_1);
  }

  /** What {@code cat part-*} gives. */
  static String parts(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().startsWith("part-")) {
          text.append(Files.readString(file, ISO_8859_1));
        }
      }
    }
    return text.toString();
  }
}
