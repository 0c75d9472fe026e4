package org.espalier.vm.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final byte[] NEW = "new".getBytes(US_ASCII);

  @TempDir Path folder;

  @Test
  void modeIsKeptAndNothingIsLeftBehind() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old and longer");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFile.write(file, NEW);
    AtomicFile.append(file, NEW);
    AtomicFile.makeExecutable(file);
    assertEquals("newnew", Files.readString(file));
    assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertArrayEquals(new String[] {"file"}, folder.toFile().list());
  }

  @Test
  void symbolicLinkIsFollowedEvenIfItDangles() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    AtomicFile.write(link, NEW);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(folder.resolve("target")));
  }

  @Test
  void loopOfLinksIsAnError() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThrows(IOException.class, () -> AtomicFile.write(loop, NEW));
  }

  @Test
  void hardLinkSeesTheChange() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old and longer");
    Path other = Files.createLink(folder.resolve("other"), file);
    AtomicFile.write(file, NEW);
    assertEquals("new", Files.readString(other));
  }

  @Test
  void pipeIsWrittenAndStaysAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    AtomicFile.write(pipe, NEW);
    assertArrayEquals(NEW, reader.getInputStream().readAllBytes());
    assertEquals(0, reader.waitFor());
    assertFalse(Files.isRegularFile(pipe));
  }

  @Test
  void aclsAndExtendedAttributesAreKeptAndNoneIsInherited() throws Exception {
    Path listed = Files.writeString(folder.resolve("listed"), "old");
    Path plain = Files.writeString(folder.resolve("plain"), "old");
    assumeTrue(
        shell(
                "setfacl -m u:1:rw,g::- listed && setfattr -n user.a -v b listed && setfacl -dm u:2:rw . && echo ok")
            .equals("ok\n"));
    String attributes = "getfacl -n listed plain; getfattr -d listed";
    String before = shell(attributes);
    AtomicFile.write(listed, NEW);
    AtomicFile.write(plain, NEW);
    assertEquals(before, shell(attributes));
    assertEquals("newnew", shell("cat listed plain"));
  }

  @Test
  void aDraftIsPrivateFromTheStart() throws IOException {
    try (Draft draft = Draft.ofReplacement(folder.resolve("file"))) {
      assertEquals(
          "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(draft.path)));
    }
  }

  @Test
  void appendingToANewFileAtOnceLosesNothing() throws Exception {
    int writers = 8;
    ExecutorService threads = Executors.newFixedThreadPool(writers);
    CyclicBarrier together = new CyclicBarrier(writers);
    Callable<Void> append =
        () -> {
          together.await();
          AtomicFile.append(folder.resolve("log"), NEW);
          return null;
        };
    for (Future<Void> done : threads.invokeAll(Collections.nCopies(writers, append))) {
      done.get();
    }
    threads.shutdown();
    assertEquals("new".repeat(writers), Files.readString(folder.resolve("log")));
    assertArrayEquals(new String[] {"log"}, folder.toFile().list());
  }

  @Test
  void theContentIsSyncedAndThenItsFolder(@TempDir Path elsewhere) throws IOException {
    Path events = elsewhere.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      AtomicFile.write(folder.resolve("made"), NEW);
      AtomicFile.write(folder.resolve("made"), NEW);
      AtomicFile.writePrivate(folder.resolve("made"), out -> out.write(NEW));
      AtomicFile.append(folder.resolve("log"), NEW);
      recording.dump(events);
    }
    assertEquals(
        "draft folder ".repeat(4),
        RecordingFile.readAllEvents(events).stream()
            .map(event -> Path.of(event.getString("path")).normalize())
            .filter(synced -> synced.startsWith(folder))
            .map(synced -> synced.equals(folder) ? "folder " : "draft ")
            .collect(Collectors.joining()));
  }

  @Test
  void contentThatFailsHalfWayLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(NEW);
          throw new IOException("No space left on device");
        };
    assertThrows(IOException.class, () -> AtomicFile.write(file, failing));
    assertThrows(IOException.class, () -> AtomicFile.writePrivate(file, failing));
    Files.createLink(folder.resolve("other"), file);
    assertThrows(IOException.class, () -> AtomicFile.write(file, failing));
    assertEquals("old", Files.readString(file));
    assertEquals(Set.of("file", "other"), Set.of(folder.toFile().list()));
  }

  private String shell(String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    return new String(
        shell.redirectErrorStream(true).start().getInputStream().readAllBytes(), US_ASCII);
  }
}
