package org.espalier.vm.jet.text;

import java.util.List;
import org.espalier.vm.jet.Jet;

/** Lists the jets on text. */
public final class TextJets {
  /** Those that every Lisp program uses. */
  public static final List<Jet> CORE =
      List.of(
          new Slicing.Length(),
          new Slicing.Drop(),
          new Slicing.Take(),
          new Slicing.Span("span-until", true),
          new Slicing.Span("span-while", false),
          new Slicing.Split(),
          new Slicing.Join(),
          new Strings.Concat(),
          new Strings.ReverseOnto(),
          new Strings.InOrder(),
          new Strings.Hash(),
          new Strings.LookUp(),
          new Strings.CharToInteger(),
          new Strings.ToDigits(),
          new Strings.FromDigits());

  public static final List<Jet> UNICODE =
      List.of(
          new Unicode.CharacterText(),
          new Unicode.FirstCharacter(),
          new Unicode.Decode(),
          new Unicode.Encode(),
          new Unicode.Length(),
          new Unicode.Ref(),
          new Unicode.Slice(),
          new Searching.Mismatch(),
          new Searching.Search(),
          new Searching.SplitAtText(),
          new Searching.SplitAtBlanks(),
          new Searching.ShortKey(),
          new Ranges.Shift(),
          new Ranges.ShiftText());

  public static final List<Jet> LINES =
      List.of(
          new Lines.Cut(),
          new Lines.Chomp(),
          new Lines.WordAt(),
          new Lines.CountWithin(),
          new Lines.LineOnto(),
          new Lines.IsUtf8());

  private TextJets() {}
}
