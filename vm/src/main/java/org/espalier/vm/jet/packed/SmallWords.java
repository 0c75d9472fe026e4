package org.espalier.vm.jet.packed;

import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The words that are made once, so that compiled code need not allocate to box most integers. */
public final class SmallWords {
  private static final int COUNT = 1024;
  private static final Word[] WORDS = new Word[COUNT];

  static {
    for (int i = 0; i < COUNT; i++) {
      WORDS[i] = Word.of(i);
    }
  }

  private SmallWords() {}

  /** The tree, or if there is none, the word for a number. */
  public static Tree boxed(long value, @Nullable Tree tree) {
    return tree != null ? tree : (value & -COUNT) == 0 ? WORDS[(int) value] : Word.of(value);
  }
}
