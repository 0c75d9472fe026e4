package org.espalier.vm.runtime;

import org.espalier.vm.tree.Tree;

/** A node whose {@code eval} only leaves a call in the strand, and so needs no stack. */
public abstract class TailCall extends Node {
  protected TailCall(Tree code) {
    super(code);
  }
}
