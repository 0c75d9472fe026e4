package org.espalier.vm.hook;

import java.util.function.UnaryOperator;
import org.espalier.vm.tree.Tree;

/** What the {@code interact} combinator needs of the outside world. */
public interface InteractHook {
  /** Lets a transducer drive processes, and gives the transcript. May throw {@code Raised}. */
  Tree converse(UnaryOperator<Tree> transducer);
}
