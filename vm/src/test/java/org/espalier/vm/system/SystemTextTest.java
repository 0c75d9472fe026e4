package org.espalier.vm.system;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemTextTest {
  /** Latin-1, cut UTF-8, a surrogate, U+FFFD, a pair that ends like an escape, and shell syntax. */
  @ParameterizedTest
  @ValueSource(
      strings = {"61e9", "c3a9c3", "edb280", "efbfbd", "f0908280ff", "2d27e95c6e25732b2024280a0a"})
  void anyBytesSurviveAsTextAsANameAndAsAWord(String hex) throws Exception {
    byte[] bytes = HexFormat.of().parseHex(hex);
    String text = SystemText.decode(bytes);
    assertArrayEquals(bytes, SystemText.encode(text));
    assertEquals("../" + text, FileNames.name(FileNames.path("../" + text)));
    Process child =
        new ProcessBuilder(ExactWords.command(List.of("printf", "%s%s", text, ""))).start();
    assertArrayEquals(bytes, child.getInputStream().readAllBytes());
  }

  @Test
  void aDescriptorIsKnownByAnyOfItsNames(@TempDir Path folder) throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("1"), Path.of("/dev/stderr"));
    for (Path name : List.of(link, Path.of("/dev/../dev/fd/2"), Path.of("/dev/stderr"))) {
      assertEquals(2, FileNames.descriptor(name), name::toString);
    }
    assertEquals(FileNames.NO_DESCRIPTOR, FileNames.descriptor(folder.resolve("2")));
  }
}
