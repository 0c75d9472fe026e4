package org.espalier.vm.jet.number;

import java.util.List;
import org.espalier.vm.jet.Jet;

/** Lists the jets on numbers. */
public final class NumberJets {
  /** Those that every Lisp program uses. */
  public static final List<Jet> CORE =
      List.of(
          new Arithmetic.Add(),
          new Arithmetic.Subtract(),
          new Arithmetic.Multiply(),
          new Arithmetic.Quotient(),
          new Arithmetic.Remainder(),
          new Arithmetic.Less(),
          new Arithmetic.Equal(),
          new Arithmetic.Signed31(),
          new Arithmetic.SmallSum(),
          new Arithmetic.SmallDifference(),
          new Arithmetic.SmallProduct(),
          new Arithmetic.AreIntegers());

  /** Those on bits, floats and digits. */
  public static final List<Jet> EXTENDED =
      List.of(
          new Bits.Modulo(),
          new Bits.FloorQuotient(),
          new Bits.Gcd(),
          new Bits.Shift(),
          new Bits.And(),
          new Bits.Or(),
          new Bits.Xor(),
          new Bits.Length(),
          new Bits.Count(),
          new Floats.Add(),
          new Floats.Subtract(),
          new Floats.Multiply(),
          new Floats.Divide(),
          new Floats.Absolute(),
          new Floats.Floor(),
          new Floats.Root(),
          new Floats.Nearest(),
          new Floats.Compare(),
          new Floats.Quotient(),
          new Floats.Truncate(),
          new Floats.Parts(),
          new Floats.Elementary("float-pow", 2),
          new Floats.Elementary("float-atan2", 2),
          new Floats.Elementary("float-exp", 1),
          new Floats.Elementary("float-log", 1),
          new Floats.Elementary("float-sin", 1),
          new Floats.Elementary("float-cos", 1),
          new Floats.Elementary("float-tan", 1),
          new Floats.Elementary("float-asin", 1),
          new Floats.Elementary("float-acos", 1),
          new Floats.Elementary("float-atan", 1),
          new Digits.ToRadix(),
          new Digits.ToFloat(),
          new Digits.OfFloat());

  private NumberJets() {}
}
