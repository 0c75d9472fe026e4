package org.espalier.vm.jit;

/** The JVM's names for what generated code refers to. */
final class Names {
  /** Generated classes live beside {@code Tree}, so that they can reach its fields. */
  static final String GENERATED = "org/espalier/vm/tree/Compiled";

  static final String TREE = "org/espalier/vm/tree/Tree";
  static final String STREAMED = "org/espalier/vm/tree/Streamed";
  static final String SIDES = "org/espalier/vm/tree/Sides";
  static final String LISTS = "org/espalier/vm/tree/Lists";
  static final String TRANSPOSITION = "org/espalier/vm/tree/Transposition";
  static final String WEIGHT = "org/espalier/vm/tree/Weight";
  static final String FAULT = "org/espalier/vm/tree/Fault";
  static final String CONTEXT = "org/espalier/vm/jit/Context";
  static final String CALL_SITE = "org/espalier/vm/jit/CallSite";
  static final String ENTRY = "org/espalier/vm/jit/Entry";
  static final String ROUTINE = "org/espalier/vm/jit/Routine";
  static final String WORD = "org/espalier/vm/jet/packed/Word";
  static final String SMALL_WORDS = "org/espalier/vm/jet/packed/SmallWords";
  static final String WORD_JET = "org/espalier/vm/jet/WordJet";
  static final String TEST_JET = "org/espalier/vm/jet/TestJet";
  static final String MEASURE_JET = "org/espalier/vm/jet/MeasureJet";
  static final String KEYED_JET = "org/espalier/vm/jet/KeyedJet";
  static final String JET = "org/espalier/vm/jet/Jet";

  static final String A_TREE = "L" + TREE + ";";
  static final String AN_ENTRY = "L" + ENTRY + ";";
  static final String GIVES_TREE = "()" + A_TREE;
  static final String TREE_TO_TREE = "(" + A_TREE + ")" + A_TREE;
  static final String TREE_TO_LONG = "(" + A_TREE + ")J";
  static final String TREES_TO_TREE = "(" + A_TREE + A_TREE + ")" + A_TREE;

  private Names() {}

  /** The descriptor of {@link Routine}'s method for so many parts. */
  static String apply(int parts) {
    return "(L" + CONTEXT + ";I" + A_TREE.repeat(parts) + ")" + A_TREE;
  }
}
