package org.espalier.vm.jet;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/**
 * The code that the jets stand for. Each file is a list of functions of the kernel language's
 * library, as they have been compiled, and is read when one of its jets is first named. Keeping an
 * older version in the list keeps older programs fast.
 */
final class JetCode {
  static final String USUAL_FILE = "jets.avm";

  private static final Map<String, List<Tree>> FILES = new HashMap<>();
  private static final Map<String, SharedCode> SHARED_FILES = new HashMap<>();

  private JetCode() {}

  static synchronized boolean has(String file, Tree note) {
    if (!file.endsWith(SharedCode.SUFFIX)) {
      return in(file).contains(note);
    }
    SharedCode code = SHARED_FILES.get(file);
    if (code == null) {
      code = new SharedCode(read(file));
      SHARED_FILES.put(file, code);
    }
    return code.contains(note);
  }

  private static synchronized List<Tree> in(String file) {
    List<Tree> notes = FILES.get(file);
    if (notes == null) {
      notes = load(file);
      FILES.put(file, notes);
    }
    return notes;
  }

  private static List<Tree> load(String file) {
    try {
      return Lists.items(DataFile.parse(read(file)).tree());
    } catch (FormatException cause) {
      throw new IllegalStateException(file + " is damaged", cause);
    }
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

  static final class Reader implements Runnable {
    @Override
    public void run() {
      in(USUAL_FILE);
    }
  }
}
