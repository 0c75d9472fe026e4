package org.espalier.view;

import java.io.IOException;
import java.util.List;
import org.espalier.vm.tree.Tree;

/** A whole tree, ready to be written as silly that assembles to it again, or to be drawn. */
public final class Disassembly {
  /** What to take the tree for. */
  public enum View {
    GUESS,
    CODE,
    DATA
  }

  private final List<Term> terms;

  public Disassembly(Tree tree, View view) {
    terms = Terms.of(tree, view);
  }

  public void writeSilly(Appendable out) throws IOException {
    new Listing(out).write(terms);
  }

  public void writeDot(Appendable out) throws IOException {
    new Drawing(out).write(terms);
  }
}
