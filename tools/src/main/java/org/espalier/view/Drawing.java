package org.espalier.view;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes terms for Graphviz. A named term is drawn once, and any other wherever it is used. */
final class Drawing {
  private static final int LONGEST_LABEL = 40;

  private final Appendable out;
  private final Map<Term, Integer> shared = new HashMap<>();
  private int nodes;

  Drawing(Appendable out) {
    this.out = out;
  }

  void write(List<Term> terms) throws IOException {
    out.append("digraph tree {\n  ordering=out;\n");
    for (Term term : terms) {
      if (term.name != null) {
        shared.put(term, draw(term));
      }
    }
    out.append("}\n");
  }

  private int draw(Term term) throws IOException {
    int node = nodes++;
    String label = quoted(term.isWord() ? term.opening : term.kind());
    out.append("  n" + node + " [label=" + label + (term.isWord() ? ", shape=box];\n" : "];\n"));
    for (Term part : term.parts) {
      Integer drawn = shared.get(part);
      int target = drawn != null ? drawn : draw(part);
      out.append("  n" + node + " -> n" + target + ";\n");
    }
    return node;
  }

  /** Graphviz reads backslashes and entities in a label, so both are escaped. */
  private static String quoted(String label) {
    String shown =
        label.codePointCount(0, label.length()) <= LONGEST_LABEL
            ? label
            : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL)) + "...";
    return '"' + shown.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
