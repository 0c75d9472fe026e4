package org.espalier.vm.hook;

import org.espalier.vm.tree.Tree;

/** Hears of each application of a {@code profile} annotation. Calls nest and always pair up. */
public interface ProfileHook {
  void enter(Tree name);

  void exit();
}
