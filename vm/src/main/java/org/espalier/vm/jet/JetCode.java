package org.espalier.vm.jet;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;

/**
 * The code that the jets stand for: a list of functions of the kernel language's library, as they
 * have been compiled. Keeping an older version in the list keeps older programs fast.
 */
final class JetCode {
  private static final List<Tree> NOTES = load();

  private JetCode() {}

  private static List<Tree> load() {
    try (InputStream in = JetCode.class.getResourceAsStream("jets.avm")) {
      if (in == null) {
        throw new IllegalStateException("the build lacks jets.avm");
      }
      return Lists.items(DataFile.parse(in.readAllBytes()).tree());
    } catch (IOException | FormatException cause) {
      throw new IllegalStateException("jets.avm is damaged", cause);
    }
  }

  static final class Reader implements Runnable {
    @Override
    public void run() {
      includes(Tree.NIL);
    }
  }

  static boolean includes(Tree note) {
    return NOTES.contains(note);
  }
}
