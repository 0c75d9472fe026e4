package org.espalier.check;

import io.vavr.collection.Iterator;
import java.util.Random;

/** A kind of input for a filter. */
public interface Inputs<T> {
  /** The size is 0 for the first input, and grows to 100 for the last. */
  T draw(Random random, int size);

  /** Simpler inputs to try in its place, boldest first. No chain of them is endless. */
  Iterator<T> smaller(T input);

  /** What the filter reads. */
  byte[] bytes(T input);

  String describe(T input);
}
