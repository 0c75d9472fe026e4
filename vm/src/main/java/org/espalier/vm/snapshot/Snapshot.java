package org.espalier.vm.snapshot;

import java.nio.ByteBuffer;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A tree as two ints a node, which loads in one pass. They are the numbers of a pair's sides, or a
 * tag and the value of an integer or a character. Nil is 0, sides come before their pair, and the
 * whole tree is last. It is only for what our own jars hold, the Lisp's images and the jets' code,
 * so it has no version and no checks.
 */
public final class Snapshot {
  private static final int WORD = -1;
  private static final int CHARACTER = -2;

  private final int[] fields;

  /** The tree that each node was last found to equal, so that shared parts are compared once. */
  private final @Nullable Tree[] twins;

  /** For comparing with the tree without building it. One thread at a time may use it. */
  public Snapshot(byte[] bytes) {
    fields = fieldsOf(bytes);
    twins = new Tree[fields.length / 2 + 1];
  }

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
    int[] fields = fieldsOf(bytes);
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
    return leaf(first, second);
  }

  private static Tree leaf(int tag, int value) {
    return tag == WORD ? Word.of(value) : Characters.of(value);
  }

  private static int[] fieldsOf(byte[] bytes) {
    int[] fields = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(fields);
    return fields;
  }

  /** Whether the tree, taken as a list, has this item. */
  public boolean hasItem(Tree item) {
    int list = fields.length / 2;
    for (; isPair(list); list = second(list)) {
      if (matches(first(list), item)) {
        return true;
      }
    }
    return list != 0 && Lists.items(leaf(first(list), second(list))).contains(item);
  }

  /** It runs at start-up, before the JVM has compiled it, so it reads the fields with no calls. */
  private boolean matches(int node, Tree tree) {
    int wanted = node;
    for (Tree rest = tree; twins[wanted] != rest; rest = rest.tail()) {
      int at = 2 * wanted - 2;
      if (wanted == 0 || fields[at] < 0) {
        if (wanted == 0 ? rest.isNil() : leaf(fields[at], fields[at + 1]).sameAs(rest)) {
          break;
        }
        return false;
      }
      if (rest.isNil() || !matches(fields[at], rest.head())) {
        return false;
      }
      wanted = fields[at + 1];
    }
    twins[node] = tree;
    return true;
  }

  private boolean isPair(int node) {
    return node != 0 && first(node) >= 0;
  }

  private int first(int node) {
    return fields[2 * node - 2];
  }

  private int second(int node) {
    return fields[2 * node - 1];
  }
}
