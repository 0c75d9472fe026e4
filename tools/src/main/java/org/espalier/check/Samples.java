package org.espalier.check;

import io.vavr.collection.Iterator;
import java.util.List;
import java.util.Random;

/** The user's own inputs: first each as it is, and then with a few changes. */
public final class Samples<T> implements Inputs<T> {
  private static final int MOST_CHANGES = 4;

  private final Mutator<T> kind;
  private final List<T> samples;
  private int given;

  /** A kind of input that can be read from a file, and changed a little. */
  public interface Mutator<T> extends Inputs<T> {
    /** Throws {@code InputException} if the file is not of this kind. */
    T read(String name, byte[] file);

    T vary(T input, Random random);
  }

  public Samples(Mutator<T> kind, List<T> samples) {
    this.kind = kind;
    this.samples = List.copyOf(samples);
  }

  @Override
  public T draw(Random random, int size) {
    if (given < samples.size()) {
      return samples.get(given++);
    }
    T input = samples.get(random.nextInt(samples.size()));
    for (int changes = 1 + random.nextInt(1 + MOST_CHANGES * size / 101); changes > 0; changes--) {
      input = kind.vary(input, random);
    }
    return input;
  }

  @Override
  public Iterator<T> smaller(T input) {
    return kind.smaller(input);
  }

  @Override
  public byte[] bytes(T input) {
    return kind.bytes(input);
  }

  @Override
  public String describe(T input) {
    return kind.describe(input);
  }
}
