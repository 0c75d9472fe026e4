package org.espalier.lisp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.source.Source;

/** LISP 1.5 decks are run by a program in L110, which takes them as its words. */
public final class Decks {
  private Decks() {}

  public static List<Source> interpreter() {
    return Stream.of("cards.l", "interpreter.l", "functions.l", "deck.l")
        .map(name -> Source.resource(Decks.class, "evalquote/" + name))
        .toList();
  }

  public static List<String> words(List<Source> decks) {
    return decks.stream()
        .flatMap(deck -> Stream.of(deck.name(), new String(deck.bytes(), UTF_8)))
        .toList();
  }
}
