package org.espalier.lisp.host;

import java.util.List;
import org.espalier.source.InputException;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * How far a saved job had come in a port.
 *
 * @param mode how to open it again
 * @param length the bytes that were read, or that are in the file
 * @param checksum their CRC-32C
 * @param unwritten a string of what is yet to go into the file, or for port 0 to standard output
 */
record Bookmark(long id, String mode, String name, long length, long checksum, Tree unwritten) {
  static Bookmark of(Tree tree) {
    List<Tree> items = Lists.items(tree);
    return new Bookmark(
        Word.valueOf(items.get(0)),
        Services.string(items.get(1)),
        Services.string(items.get(2)),
        Word.valueOf(items.get(3)),
        Word.valueOf(items.get(4)),
        items.get(5));
  }

  Tree tree() {
    return Lists.of(
        Word.of(id),
        Text.of(mode),
        Services.tree(name),
        Word.of(length),
        Word.of(checksum),
        unwritten);
  }

  boolean isInput() {
    return mode.equals("read") || RecordInput.isMode(mode);
  }

  boolean isStandardInput() {
    return id == 0 || (RecordInput.isMode(mode) && name.equals("-"));
  }

  InputException changed() {
    return new InputException(
        isStandardInput()
            ? "standard input does not begin with the "
                + length
                + " bytes that the job had read; give it the same input again"
            : name + " has changed since the job " + (isInput() ? "read" : "wrote") + " it");
  }
}
