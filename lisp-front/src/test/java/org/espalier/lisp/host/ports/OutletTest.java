package org.espalier.lisp.host.ports;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutletTest {
  @TempDir Path folder;

  @Test
  void aDiskThatFillsAndEmptiesGetsEachAcceptedByteOnce() throws IOException {
    Random random = new Random(1);
    ByteArrayOutputStream disk = new ByteArrayOutputStream();
    Outlet outlet =
        new Outlet(
            bytes -> {
              if (random.nextInt(4) == 0) {
                throw new IOException("No space left on device");
              }
              for (int room = 1 + random.nextInt(6000); room > 0 && bytes.hasRemaining(); room--) {
                disk.write(bytes.get());
              }
            });
    ByteArrayOutputStream accepted = new ByteArrayOutputStream();
    int refusals = 0;
    for (int i = 0; i < 500; i++) {
      byte[] piece = new byte[random.nextInt(random.nextBoolean() ? 3000 : 30_000)];
      random.nextBytes(piece);
      try {
        outlet.write(piece);
        accepted.write(piece);
      } catch (IOException full) {
        refusals++;
      }
    }
    assertTrue(refusals > 0);
    assertEquals(disk.size(), outlet.delivered());
    disk.write(outlet.unwritten());
    assertArrayEquals(accepted.toByteArray(), disk.toByteArray());
  }

  @Test
  void aCancelledRunStillFinishesItsFile() throws IOException {
    Path file = folder.resolve("out");
    WrittenFile written = WrittenFile.open(file, "write");
    written.outlet.write("last words".getBytes(US_ASCII));
    Thread.currentThread().interrupt();
    try {
      written.close();
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals("last words", Files.readString(file));
  }

  @Test
  void anUnfinishedLineIsWithdrawnUnlessAnotherHasWrittenAfterIt() throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "old\n");
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.APPEND)) {
      LastLine sink = new LastLine(ChannelSink.appending(file, channel));
      sink.take(ByteBuffer.wrap("one\nt".getBytes(US_ASCII)));
      sink.take(ByteBuffer.wrap("w".getBytes(US_ASCII)));
      assertEquals("tw", new String(sink.withdrawFrom(file), US_ASCII));
      sink.take(ByteBuffer.wrap("th".getBytes(US_ASCII)));
      Files.writeString(file, "theirs\n", StandardOpenOption.APPEND);
      assertEquals(0, sink.withdrawFrom(file).length);
    }
    assertEquals("old\none\nththeirs\n", Files.readString(file));
  }
}
