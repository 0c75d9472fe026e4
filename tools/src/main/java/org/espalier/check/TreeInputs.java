package org.espalier.check;

import io.vavr.collection.Iterator;
import java.util.Random;
import org.espalier.source.InputException;
import org.espalier.view.Brief;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.espalier.vm.tree.Tree;

/** Any trees, given as data files. */
public final class TreeInputs implements Samples.Mutator<Tree> {
  private static final int WIDTH = 200;

  @Override
  public Tree draw(Random random, int size) {
    RandomTrees trees = new RandomTrees(random);
    return size < 5 || random.nextBoolean() ? trees.ofWeight(size) : trees.data(size / 40);
  }

  @Override
  public Tree read(String name, byte[] file) {
    try {
      return DataFile.parse(file).tree();
    } catch (FormatException cause) {
      throw new InputException(name + " is not a data file: " + cause.getMessage());
    }
  }

  /** Changes the part at the end of a random path, which favours the tails of lists. */
  @Override
  public Tree vary(Tree tree, Random random) {
    if (tree.isNil() || random.nextInt(8) == 0) {
      return !tree.isNil() && random.nextBoolean() ? tree.tail() : new RandomTrees(random).data(0);
    }
    return random.nextInt(3) == 0
        ? Tree.pair(vary(tree.head(), random), tree.tail())
        : Tree.pair(tree.head(), vary(tree.tail(), random));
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
