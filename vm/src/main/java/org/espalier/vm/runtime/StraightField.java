package org.espalier.vm.runtime;

import org.espalier.vm.tree.Tree;

/** The commonest node of all: a field with no fork. */
public final class StraightField extends Primitive {
  final long path;

  public StraightField(Tree code, long path) {
    super(code);
    this.path = path;
  }

  @Override
  protected Tree apply(Tree x) {
    return Pointer.follow(path, x);
  }

  @Override
  public Tree eval(Tree x, Strand strand, int depth) {
    return Pointer.follow(path, x);
  }
}
