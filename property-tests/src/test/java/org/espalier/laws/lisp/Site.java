package org.espalier.laws.lisp;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;

/**
 * A program that defines {@code main}, and a place in it for a failure. The program ends well as it
 * is, and control gets to the place.
 */
record Site(Form program, int choice) {
  private static final String MAIN = "(def main (lambda (n m x y) ? (list # @)))\n";

  /** Calls {@code main}, and prints nothing more. */
  static final String CALL = "(main 3 4 '(e) '(h i))";

  static Arbitrary<Site> in(Grammar grammar) {
    return Combinators.combine(
            grammar.filling(Grammar.PRELUDE + MAIN, 3), Arbitraries.integers().between(0, 9999))
        .as(Site::new);
  }

  /** A value that would do in the place. */
  String fitting() {
    return place().sort() == '@' ? "y" : "5";
  }

  /** The definitions, with this form in the place. Discards a program that might not end. */
  String with(String form) {
    Form place = place();
    Model.run(plant(place, fitting()) + CALL);
    return plant(place, form);
  }

  private Form place() {
    var places = program.places();
    for (int i = 0; i < places.size(); i++) {
      Form place = places.get((choice + i) % places.size());
      if (Model.run(plant(place, "(reached)") + CALL).endsWith("undefined procedure")) {
        return place;
      }
    }
    Assume.that(false);
    return program;
  }

  private String plant(Form place, String form) {
    return program.with(place, Form.of(place.sort(), form)).toString();
  }
}
