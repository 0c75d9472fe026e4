package org.espalier.vm.jet.matching;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.espalier.vm.snapshot.Snapshot;
import org.espalier.vm.tree.Tree;

/**
 * The code that the jets stand for. Each file is a list of functions of the kernel language's
 * library, as they have been compiled, and is read when one of its jets is first named. Keeping an
 * older version in the list keeps older programs fast. {@code vm/record-jets} adds to the files.
 */
final class JetCode {

  private static final Map<String, Snapshot> FILES = new HashMap<>();

  private JetCode() {}

  static synchronized boolean has(String file, Tree note) {
    Snapshot code = FILES.get(file);
    if (code == null) {
      code = new Snapshot(read(file));
      FILES.put(file, code);
    }
    return code.hasItem(note);
  }

  private static byte[] read(String file) {
    try (InputStream in = JetCode.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks " + file);
      }
      return in.readAllBytes();
    } catch (IOException cause) {
      throw new IllegalStateException(file + " is damaged", cause);
    }
  }
}
