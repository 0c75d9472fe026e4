package org.espalier.vm.jet;

import java.util.List;

/** The jets for the kernel library's bits, floats and digits. */
final class Numbers {
  static final String CODE_FILE = "numbers" + SharedCode.SUFFIX;

  static final List<Jet> JETS =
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

  private Numbers() {}
}
