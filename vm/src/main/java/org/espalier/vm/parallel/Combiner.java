package org.espalier.vm.parallel;

import org.espalier.vm.runtime.Strand;
import org.espalier.vm.tree.Tree;

/** Makes one of two neighbours, in a round of a reduction or a sort. */
public interface Combiner {
  Tree combine(Tree left, Tree right, Strand strand, int depth);
}
