package org.espalier.view;

import java.io.IOException;
import java.util.List;

/** Lays terms out as declarations. One that is too wide has its parts on lines of their own. */
final class Listing {
  private static final int PAGE = 100;
  private static final int INDENT = 2;

  /** Items this narrow are put several to a line. */
  private static final int NARROW = 12;

  private final Appendable out;
  private int column;

  Listing(Appendable out) {
    this.out = out;
  }

  void write(List<Term> terms) throws IOException {
    String separator = "";
    for (Term term : terms) {
      if (term.name != null) {
        out.append(separator);
        column = 0;
        put(term.name + " = ");
        spell(term, 0);
        out.append('\n');
        separator = "\n";
      }
    }
  }

  private void spell(Term term, int indent) throws IOException {
    boolean fits = column + term.width < PAGE;
    boolean fills = term.parts.stream().allMatch(part -> part.widthAsPart() <= NARROW);
    put(term.opening);
    for (int i = 0; i < term.parts.size(); i++) {
      Term part = term.parts.get(i);
      if (!fits && (i == 0 || !fills || column + part.widthAsPart() >= PAGE)) {
        column = indent + INDENT;
        out.append('\n').append(" ".repeat(indent + INDENT));
      }
      if (part.name != null) {
        put(part.name);
      } else {
        spell(part, indent + INDENT);
      }
      put(i + 1 < term.parts.size() ? "," : String.valueOf(term.closing()));
    }
  }

  private void put(String text) throws IOException {
    out.append(text);
    column += text.length();
  }
}
