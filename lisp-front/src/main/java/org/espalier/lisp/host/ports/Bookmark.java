package org.espalier.lisp.host.ports;

import java.util.List;
import org.espalier.lisp.host.requests.HostText;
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
public record Bookmark(
    long id, String mode, String name, long length, long checksum, Tree unwritten) {
  public static Bookmark of(Tree tree) {
    List<Tree> items = Lists.items(tree);
    return new Bookmark(
        Word.valueOf(items.get(0)),
        HostText.string(items.get(1)),
        HostText.string(items.get(2)),
        Word.valueOf(items.get(3)),
        Word.valueOf(items.get(4)),
        items.get(5));
  }

  public Tree tree() {
    return Lists.of(
        Word.of(id),
        Text.of(mode),
        HostText.tree(name),
        Word.of(length),
        Word.of(checksum),
        unwritten);
  }

  public boolean isInput() {
    return mode.equals("read") || RecordInput.isMode(mode);
  }

  public boolean isStandardInput() {
    return id == 0 || (RecordInput.isMode(mode) && name.equals("-"));
  }

  public InputException changed() {
    return new InputException(
        isStandardInput()
            ? "standard input does not begin with the "
                + length
                + " bytes that the job had read; give it the same input again"
            : name + " has changed since the job " + (isInput() ? "read" : "wrote") + " it");
  }
}
