package org.espalier.lisp.host.saving;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.espalier.link.TreeReader;
import org.espalier.link.TreeWriter;
import org.espalier.source.InputException;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.tree.Tree;

/** The file of a saved job: a line with its version, one deflated tree, and a checksum of both. */
final class JobFile {
  private static final String TITLE = "espalier saved job ";
  private static final int VERSION = 1;
  private static final int LONGEST_HEADING = 32;
  private static final int CHECKSUM_BYTES = 32;
  private static final int BUFFER_BYTES = 1 << 16;

  private JobFile() {}

  /** It holds the job's data, so it is its owner's alone. */
  static void write(Path file, Tree job) throws IOException {
    AtomicFile.writePrivate(file, out -> write(job, out));
  }

  private static void write(Tree job, OutputStream out) throws IOException {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      DigestOutputStream summed = new DigestOutputStream(out, checksum());
      summed.write((TITLE + VERSION + "\n").getBytes(ISO_8859_1));
      DeflaterOutputStream body = new DeflaterOutputStream(summed, deflater, BUFFER_BYTES);
      TreeWriter.write(job, body);
      body.finish();
      summed.write(summed.getMessageDigest().digest());
    } finally {
      deflater.end();
    }
  }

  static boolean isBegunBy(String head) {
    return head.startsWith(TITLE);
  }

  static Tree read(Path file, String name) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException cause) {
      throw InputException.of("can't read " + name, cause);
    }
    String start = new String(bytes, 0, Math.min(bytes.length, LONGEST_HEADING), ISO_8859_1);
    if (!isBegunBy(start)) {
      throw new InputException(name + " is not a saved job, or is damaged");
    }
    int body = start.indexOf('\n') + 1;
    int end = bytes.length - CHECKSUM_BYTES;
    if (body == 0 || end < body || !isSummed(bytes, end)) {
      throw new InputException(name + " is damaged: its checksum is wrong");
    }
    String version = start.substring(TITLE.length(), body - 1);
    if (!version.equals(String.valueOf(VERSION))) {
      throw new InputException(
          name + " is a saved job of format " + version + ", which needs a later Espalier");
    }
    try (var in = new InflaterInputStream(new ByteArrayInputStream(bytes, body, end - body))) {
      return TreeReader.read(in);
    } catch (IOException | RuntimeException nonsense) {
      throw new InputException(name + " is damaged: it holds no job");
    }
  }

  private static boolean isSummed(byte[] bytes, int end) {
    MessageDigest sum = checksum();
    sum.update(bytes, 0, end);
    return Arrays.equals(sum.digest(), 0, CHECKSUM_BYTES, bytes, end, bytes.length);
  }

  private static MessageDigest checksum() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
