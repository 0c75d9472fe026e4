package org.espalier.vm.jet.table;

import java.util.List;
import org.espalier.vm.jet.Jet;

/** Lists the jets on tables and boxes. */
public final class TableJets {
  /** Those that every Lisp program uses. */
  public static final List<Jet> CORE =
      List.of(
          new Boxes.Is(),
          new Tables.Get(),
          new Tables.Put(),
          new Stores.Get(),
          new Stores.Put(),
          new Boxes.Make(),
          new Boxes.Key(),
          new Boxes.Left(),
          new Boxes.Right(),
          new Boxes.Change(),
          new Boxes.ChangeSide("box-change-left", true),
          new Boxes.ChangeSide("box-change-right", false),
          new Chains(Chains.Goal.COUNT),
          new Chains(Chains.Goal.LAST),
          new Chains(Chains.Goal.MEMBER),
          new Chains(Chains.Goal.ASSOC),
          new Sweep.FromRoots(),
          new Stores.Entries(),
          new Stores.Size());

  public static final List<Jet> HEAPS =
      List.of(
          new Heaps.Ref(),
          new Heaps.Assign(),
          new Heaps.ValuesOnto(),
          new Heaps.Within(),
          new Hashing.Find(),
          new Hashing.Add(),
          new Hashing.Move(),
          new Marking());

  public static final List<Jet> ROWS = List.of(new Rows.Make(), new Rows.Get());

  /** Those whose code only earlier releases compiled. */
  public static final List<Jet> RETIRED = List.of(new Chains(Chains.Goal.LENIENT_ASSOC));

  private TableJets() {}
}
