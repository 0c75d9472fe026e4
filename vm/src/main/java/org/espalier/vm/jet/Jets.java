package org.espalier.vm.jet;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.code.Combinator;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Finds the jet for a piece of code, if there is one. */
public final class Jets {
  private static final List<Jet> USUAL =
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
          new Arithmetic.AreIntegers(),
          new Box.Is(),
          new Table.Get(),
          new Table.Put(),
          new Store.Get(),
          new Store.Put(),
          new Box.Make(),
          new Box.Key(),
          new Box.Left(),
          new Box.Right(),
          new Box.Change(),
          new Box.ChangeSide("box-change-left", true),
          new Box.ChangeSide("box-change-right", false),
          new Chains(Chains.Goal.COUNT),
          new Chains(Chains.Goal.LAST),
          new Chains(Chains.Goal.MEMBER),
          new Chains(Chains.Goal.ASSOC),
          new Sweep.Boxes(),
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
          new Store.Entries(),
          new Store.Size(),
          new Strings.CharToInteger(),
          new Strings.ToDigits(),
          new Strings.FromDigits());

  private static final List<Jet> ALL =
      joined(
          List.of(
              USUAL, Numbers.JETS, Unicode.JETS, Formats.JETS, Lines.JETS, List.of(new Outcome())));

  private Jets() {}

  private static List<Jet> joined(List<List<Jet>> families) {
    List<Jet> jets = new ArrayList<>();
    for (List<Jet> family : families) {
      jets.addAll(family);
    }
    return List.copyOf(jets);
  }

  public static List<Jet> all() {
    return ALL;
  }

  /**
   * The jet whose code is exactly this {@code note}. The comment only says which comparison is
   * worth making, so that other programs never load the jets' code.
   */
  public static @Nullable Jet matching(Tree note) {
    String name = Text.string(Combinator.NOTE.operand(note, 1));
    for (Jet jet : ALL) {
      if (jet.name().equals(name) && JetCode.has(jet.codeFile(), note)) {
        return jet;
      }
    }
    return null;
  }
}
