package org.espalier.check;

import io.vavr.collection.Iterator;
import java.util.Random;
import org.espalier.view.Brief;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Tree;

/** Any trees, given as data files. */
public final class TreeInputs implements Inputs<Tree> {
  private static final int WIDTH = 200;

  @Override
  public Tree draw(Random random, int size) {
    RandomTrees trees = new RandomTrees(random);
    return size < 5 || random.nextBoolean() ? trees.ofWeight(size) : trees.data(size / 40);
  }

  @Override
  public Iterator<Tree> smaller(Tree input) {
    return Smaller.trees(input);
  }

  @Override
  public byte[] bytes(Tree input) {
    return DataFile.of(input).toBytes();
  }

  @Override
  public String describe(Tree input) {
    return new Brief(tree -> false).data(input, WIDTH);
  }
}
