package org.espalier.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.view.Reading.Subtree;
import org.espalier.vm.tree.Tree;

/** Turns a tree of any depth into terms, and names those that are shared or lie too deep. */
final class Terms {
  /** A shared term this narrow is easier to read in place than to look up. */
  private static final int WORTH_NAMING = 20;

  private static final int DEEPEST = 10;

  private record Key(String opening, List<Term> parts) {}

  private record Unfinished(Subtree part, Reading reading, List<Term> parts) {}

  private final Survey survey;
  private final Map<Role, Map<Tree, Term>> read = new EnumMap<>(Role.class);
  private final Map<Key, Term> distinct = new HashMap<>();
  private final List<Term> terms = new ArrayList<>();

  private Terms(Survey survey) {
    this.survey = survey;
  }

  /** Every term after its parts. The last is the whole tree, and is named main. */
  static List<Term> of(Tree tree, Disassembly.View view) {
    Survey survey = new Survey(tree);
    boolean code =
        view == Disassembly.View.GUESS ? survey.mayBeCode(tree) : view == Disassembly.View.CODE;
    Terms all = new Terms(survey);
    all.readAll(new Subtree(tree, code ? Role.FUNCTION : Role.DATA));
    all.name();
    return all.terms;
  }

  private void readAll(Subtree root) {
    ArrayDeque<Unfinished> pending = new ArrayDeque<>();
    pending.push(begin(root));
    while (!pending.isEmpty()) {
      Unfinished top = pending.peek();
      if (top.parts.size() == top.reading.parts().size()) {
        Term term = distinct.computeIfAbsent(new Key(top.reading.opening(), top.parts), this::add);
        readAs(top.part.role()).put(top.part.tree(), term);
        pending.pop();
        continue;
      }
      Subtree next = top.reading.parts().get(top.parts.size());
      Term known = readAs(next.role()).get(next.tree());
      if (known == null) {
        pending.push(begin(next));
      } else {
        top.parts.add(known);
      }
    }
  }

  private Unfinished begin(Subtree part) {
    Reading reading = Reading.of(part, survey);
    return new Unfinished(part, reading, new ArrayList<>(reading.parts().size()));
  }

  private Map<Tree, Term> readAs(Role role) {
    return read.computeIfAbsent(role, unused -> new IdentityHashMap<>());
  }

  private Term add(Key key) {
    Term term = new Term(key.opening, key.parts);
    for (Term part : term.parts) {
      part.uses++;
    }
    terms.add(term);
    return term;
  }

  private void name() {
    int named = 0;
    for (Term term : terms) {
      term.width = term.opening.length();
      for (Term part : term.parts) {
        term.width += part.widthAsPart() + 1;
        term.depth = Math.max(term.depth, 1 + (part.name == null ? part.depth : 0));
      }
      if (term.uses == 0) {
        term.name = "main";
      } else if (term.depth >= DEEPEST || (term.uses > 1 && term.width > WORTH_NAMING)) {
        term.name = term.kind() + "_" + ++named;
      }
    }
  }
}
