package org.espalier.silly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.source.Source;
import org.espalier.vm.avram.Avram;
import org.espalier.vm.avram.Host;
import org.espalier.vm.format.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  @TempDir Path folder;

  private String filter(String name, String mode, String input) throws IOException {
    Path source = Path.of(System.getProperty("espalier.root"), "examples", name + ".silly");
    DataFile code = DataFile.of(Assembler.assemble(Source.read(source), 10_000));
    Path file = Files.write(folder.resolve("a.avm"), code.toBytes());
    var out = new ByteArrayOutputStream();
    Host host = Host.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, out);
    Avram.run(List.of(mode, file.toString()), host);
    return out.toString(UTF_8);
  }

  /** A slash stands for a newline. */
  @ParameterizedTest
  @CsvSource({
    "tac, -f, a/b/c/, c/b/a/",
    "tac, -f, a//b, b//a/",
    "tac, -f, '', ''",
    "upper, -l, café 1z/, CAFé 1Z/",
    "uniq, -f, a/a/b/a///, a/b/a//",
    "uniq, -f, a/a, a",
    "uniq, -f, '', ''",
    "number, -f, a//b, 1\ta/2\t/3\tb",
    "number, -f, '', ''",
    "squeeze, -b, a   b c/  d, a b c/ d",
    "initials, -l, ab/cd, a/c",
    "initials, -l, /, no initial:/invalid deconstruction/"
  })
  void filters(String name, String mode, String input, String output) throws IOException {
    assertEquals(output.replace('/', '\n'), filter(name, mode, input.replace('/', '\n')));
  }

  @Test
  void lineNumbersCarry() throws IOException {
    assertEquals(
        IntStream.rangeClosed(1, 1001).mapToObj(n -> n + "\tx\n").collect(Collectors.joining()),
        filter("number", "-f", "x\n".repeat(1001)));
  }
}
