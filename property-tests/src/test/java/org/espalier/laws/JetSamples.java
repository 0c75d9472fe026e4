package org.espalier.laws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.espalier.vm.eval.JetMode;
import org.espalier.vm.eval.Run;
import org.espalier.vm.jet.packed.Flonum;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.Characters;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Pieces;
import org.espalier.vm.tree.Tree;

/** For each jet, operands that it must take. A new jet gets a line here. */
final class JetSamples {
  private static final Tree TABLE = call("table-put", Tree.NIL, 3, "three");
  private static final Tree STORE = call("store-put", Tree.NIL, 3, Tree.pair(of(1), of(2)));
  private static final Tree AREA = Tree.pair(of(1), of(5));
  private static final Tree HEAP =
      call("hash-add", Tree.NIL, AREA, JetOracle.tuple(of(7), Tree.NIL, of(8)));
  private static final Tree LAST = call("box", 2, 7, Tree.NIL);
  private static final Tree CHAIN = call("box", 1, 5, LAST);
  private static final Tree RANGES = Lists.of(JetOracle.tuple(of(97), of(122), of(1), of(-32)));
  private static final Tree OBJECT = call("read-json", "{\"a\":1}", Tree.TRUE).tail().head();

  private static final Map<String, List<Tree>> OPERANDS = new TreeMap<>();

  static {
    add("+ - * quotient remainder < = modulo floor-quotient gcd shift", 14, 4);
    add("small-sum small-difference small-product integers? bit-and bit-or bit-xor", 14, 4);
    add("integer->radix quotient->float", 14, 4);
    add("signed-31? bit-length bit-count integer->string as-float", -14);
    add("float+ float- float* float/ float-compare float-pow float-atan2", 2.5, 0.5);
    add("float-abs float-floor float-sqrt float->integer float-parts float-digits", 2.5);
    add("float-exp float-log float-sin float-cos float-tan float-asin float-acos float-atan", 0.5);
    add("string->integer string->float", "14");

    add("table-get", TABLE, 3);
    add("table-put", TABLE, 4, "four");
    add("store-get", STORE, 3);
    add("store-put", STORE, 4, "four");
    add("store-size table-entries", STORE);
    add("lexicon-get", call("lexicon-put", Tree.NIL, "a", 1), "a");
    add("list->row", "a b");
    add("row-get", call("list->row", "a b"), 1);
    add("box", 1, 5, LAST);
    add("box? box-key", CHAIN);
    add("box-left box-right box-count box-last", STORE, CHAIN);
    add("box-change", STORE, CHAIN, Tree.pair(of(1), of(2)));
    add("box-change-left box-change-right", STORE, CHAIN, 4);
    add("box-member box-assoc", STORE, 7, CHAIN);
    add("box-sweep", STORE, Lists.of(CHAIN));
    add("box-mark", STORE, JetOracle.tuple(Tree.NIL, Tree.NIL, of(0)), Lists.of(CHAIN));
    add("heap-ref heap-set", HEAP, 3, 4);
    add("heap-values-onto", HEAP, AREA, Tree.NIL);
    add("heap-within", HEAP, Lists.of(AREA));
    add("hash-find", HEAP, AREA, 4);
    add("hash-add", HEAP, AREA, JetOracle.tuple(of(4), Tree.NIL, of(5)));
    add("hash-move", HEAP, AREA, Tree.pair(of(90), of(13)));

    add("length string-hash split-at-blanks short-text-key", "a b");
    add("take drop chomp word-at", 1, "a b");
    add("span-until span-while split-at-text utf8-search", " ", "a b");
    add("string<=? reverse-onto line-onto utf8-mismatch", "a", "a b");
    add("split", ' ', "a b");
    add("join", "\n", Pieces.of(of("a\nb"), '\n'));
    add("string-concat", Lists.of(of("a"), of("b")));
    add("char->integer", 'a');
    add("cut-line", "a\nb");
    add("count-within", ' ', 3, "a b");
    add("first-character utf8-decode utf8-length utf8?", "\u00e9a");
    add("character-text", 0xe9);
    add("utf8-encode", Lists.of(of(0xe9), of(97)));
    add("utf8-ref", "\u00e9a", 1);
    add("utf8-slice", "\u00e9a", 0, 1);
    add("range-shift", RANGES, 97);
    add("shift-text", RANGES, "a b");

    add("pattern-matches pattern-match", "a+", "a b");
    add("pattern-replace", "a+", "a b", "b");
    add("read-json", "{\"a\":1}", Tree.TRUE);
    add("json-field", OBJECT, "a");
    add("json-text", OBJECT);
    add("read-csv", ',', "a,b\n", Tree.TRUE);
  }

  private JetSamples() {}

  static Tree[] operandsOf(String name) {
    List<Tree> operands = OPERANDS.get(name);
    assertNotNull(operands, name + " needs a line in JetSamples");
    return operands.toArray(Tree[]::new);
  }

  static Stream<Tree> allOperands() {
    return OPERANDS.values().stream().flatMap(List::stream).distinct();
  }

  private static void add(String names, Object... operands) {
    for (String name : names.split(" ", -1)) {
      OPERANDS.put(name, Stream.of(operands).map(JetSamples::of).toList());
    }
  }

  private static Tree call(String name, Object... operands) {
    Tree[] parts = Stream.of(operands).map(JetSamples::of).toArray(Tree[]::new);
    return new Run()
        .withJets(JetMode.ON)
        .valueOf(JetOracle.LIBRARY.function(name), JetOracle.tuple(parts));
  }

  private static Tree of(Object operand) {
    if (operand instanceof Integer integer) {
      return Word.of(integer);
    }
    if (operand instanceof Double real) {
      return Flonum.of(real);
    }
    if (operand instanceof Character character) {
      return Characters.of(character);
    }
    if (operand instanceof String string) {
      byte[] bytes = string.getBytes(UTF_8);
      return PackedText.of(bytes, 0, bytes.length);
    }
    return (Tree) operand;
  }
}
