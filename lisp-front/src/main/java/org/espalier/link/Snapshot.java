package org.espalier.link;

import java.nio.ByteBuffer;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Tree;

/**
 * A tree as two ints a node, which loads in one pass. It is only for what the build puts in our own
 * jar, so it has no version and no checks.
 */
public final class Snapshot {
  private static final int WORD = -1;
  private static final int CHARACTER = -2;

  private Snapshot() {}

  public static byte[] write(Tree tree) {
    Graph graph = new Graph(tree, node -> isSmallWord(node) || isKnownCharacter(node));
    ByteBuffer out = ByteBuffer.allocate(2 * Integer.BYTES * (graph.nodes.size() - 1));
    for (Graph.Node node : graph.nodes.subList(1, graph.nodes.size())) {
      if (!node.isLeaf()) {
        out.putInt(node.head()).putInt(node.tail());
      } else if (isSmallWord(node.tree())) {
        out.putInt(WORD).putInt((int) Word.valueOf(node.tree()));
      } else {
        out.putInt(CHARACTER).putInt(Characters.codeOf(node.tree()));
      }
    }
    return out.array();
  }

  private static boolean isSmallWord(Tree tree) {
    return tree instanceof Word && Word.valueOf(tree) == (int) Word.valueOf(tree);
  }

  private static boolean isKnownCharacter(Tree tree) {
    int code = Characters.codeOf(tree);
    return code >= 0 && Characters.of(code) == tree;
  }

  public static Tree read(byte[] bytes) {
    int[] fields = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(fields);
    Tree[] nodes = new Tree[fields.length / 2 + 1];
    nodes[0] = Tree.NIL;
    for (int i = 1; i < nodes.length; i++) {
      nodes[i] = node(nodes, fields[2 * i - 2], fields[2 * i - 1]);
    }
    return nodes[nodes.length - 1];
  }

  private static Tree node(Tree[] earlier, int first, int second) {
    if (first >= 0) {
      return first == 0 && second == 0 ? Tree.TRUE : Tree.pair(earlier[first], earlier[second]);
    }
    return first == WORD ? Word.of(second) : Characters.of(second);
  }
}
