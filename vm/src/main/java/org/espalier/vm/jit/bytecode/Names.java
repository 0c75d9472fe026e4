package org.espalier.vm.jit.bytecode;

import org.espalier.vm.jit.Routine;

/** The JVM's names for what generated code refers to. */
public final class Names {
  /** Generated classes live beside {@code Tree}, so that they can reach its fields. */
  public static final String GENERATED = "org/espalier/vm/tree/Compiled";

  public static final String TREE = "org/espalier/vm/tree/Tree";
  public static final String STREAMED = "org/espalier/vm/tree/Streamed";
  public static final String SIDES = "org/espalier/vm/tree/Sides";
  public static final String LISTS = "org/espalier/vm/tree/Lists";
  public static final String TRANSPOSITION = "org/espalier/vm/tree/Transposition";
  public static final String WEIGHT = "org/espalier/vm/tree/Weight";
  public static final String MACHINE_ERROR = "org/espalier/vm/tree/MachineError";
  public static final String CONTEXT = "org/espalier/vm/jit/Context";
  public static final String CALL_SITE = "org/espalier/vm/jit/CallSite";
  public static final String ENTRY = "org/espalier/vm/jit/Entry";
  public static final String ROUTINE = "org/espalier/vm/jit/Routine";
  public static final String WORD = "org/espalier/vm/jet/packed/Word";
  public static final String SMALL_WORDS = "org/espalier/vm/jet/packed/SmallWords";
  public static final String WORD_JET = "org/espalier/vm/jet/WordJet";
  public static final String TEST_JET = "org/espalier/vm/jet/TestJet";
  public static final String MEASURE_JET = "org/espalier/vm/jet/MeasureJet";
  public static final String KEYED_JET = "org/espalier/vm/jet/KeyedJet";
  public static final String JET = "org/espalier/vm/jet/Jet";

  public static final String A_TREE = "L" + TREE + ";";
  public static final String AN_ENTRY = "L" + ENTRY + ";";
  static final String GIVES_TREE = "()" + A_TREE;
  public static final String TREE_TO_TREE = "(" + A_TREE + ")" + A_TREE;
  public static final String TREE_TO_LONG = "(" + A_TREE + ")J";
  public static final String TREES_TO_TREE = "(" + A_TREE + A_TREE + ")" + A_TREE;

  private Names() {}

  /** The descriptor of {@link Routine}'s method for so many parts. */
  public static String apply(int parts) {
    return "(L" + CONTEXT + ";I" + A_TREE.repeat(parts) + ")" + A_TREE;
  }
}
