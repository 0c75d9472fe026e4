package org.espalier.vm.jit.bytecode;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known at one point of a method, as a chain back to its start. Where paths join, the part
 * of the chain that they share still holds. Locals are allotted along the chain, like a stack.
 */
public final class Facts {
  /** What a fact says of its subject. */
  public enum Kind {
    HEAD,
    TAIL,
    /** A pair or a fused list has been built, or a local has been found to be nil. */
    SAME_AS,
    NOT_NIL,
    /** A local's value as an integer is at hand. */
    NUMBER,
    /** The subject has been given its slots. */
    UNBOXED
  }

  /** Every slot below this one is assigned. */
  public final int locals;

  final boolean hasLongs;

  private final @Nullable Facts earlier;
  private final int length;
  private final @Nullable Kind kind;
  private final @Nullable Value subject;
  private final @Nullable Value object;

  Facts(int locals) {
    this(null, locals, null, null, null);
  }

  private Facts(
      @Nullable Facts earlier,
      int locals,
      @Nullable Kind kind,
      @Nullable Value subject,
      @Nullable Value object) {
    this.earlier = earlier;
    this.length = earlier == null ? 0 : earlier.length + 1;
    this.locals = locals;
    this.hasLongs = kind == Kind.UNBOXED || (earlier != null && earlier.hasLongs);
    this.kind = kind;
    this.subject = subject;
    this.object = object;
  }

  public Facts withLocals(int count) {
    return new Facts(this, locals + count, null, null, null);
  }

  public Facts with(Kind newKind, Value newSubject, Value newObject) {
    return new Facts(this, locals, newKind, newSubject, newObject);
  }

  public @Nullable Value find(Kind wanted, Value about) {
    for (Facts fact = this; fact != null; fact = fact.earlier) {
      if (fact.subject == about && fact.kind == wanted) {
        return fact.object;
      }
    }
    return null;
  }

  /** The slots that begin a {@code long}. */
  BitSet longs() {
    BitSet slots = new BitSet();
    for (Facts fact = this; fact != null && fact.hasLongs; fact = fact.earlier) {
      if (fact.kind == Kind.UNBOXED && fact.subject instanceof Value.Unboxed number) {
        slots.set(number.slot);
      }
    }
    return slots;
  }

  public Facts withUnboxed(Value.Unboxed number) {
    return new Facts(this, locals + Value.Unboxed.SLOTS, Kind.UNBOXED, number, number);
  }

  Facts sharedWith(Facts other) {
    Facts a = this;
    Facts b = other;
    while (a != b) {
      if (a.length >= b.length && a.earlier != null) {
        a = a.earlier;
      } else if (b.earlier != null) {
        b = b.earlier;
      }
    }
    return a;
  }
}
