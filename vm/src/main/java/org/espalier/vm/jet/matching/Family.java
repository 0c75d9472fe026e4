package org.espalier.vm.jet.matching;

import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.jet.EvaluatorJet;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.data.DataJets;
import org.espalier.vm.jet.number.NumberJets;
import org.espalier.vm.jet.pattern.PatternJets;
import org.espalier.vm.jet.table.TableJets;
import org.espalier.vm.jet.text.TextJets;

/**
 * Jets whose known code is kept in one file. That is read when one of them is first named, so a
 * program pays nothing for a family that it does not use.
 */
public enum Family {
  CORE("jets.pairs", List.of(NumberJets.CORE, TableJets.CORE, TextJets.CORE)),
  NUMBERS("numbers.pairs", List.of(NumberJets.EXTENDED)),
  UNICODE("unicode.pairs", List.of(TextJets.UNICODE, TableJets.ROWS)),
  HEAPS("heaps.pairs", List.of(TableJets.HEAPS)),
  FORMATS("formats.pairs", List.of(PatternJets.ALL, DataJets.ALL)),
  LINES("lines.pairs", List.of(TextJets.LINES)),
  EVALUATOR("evaluator.pairs", List.of(List.of(new EvaluatorJet()))),

  /** Jets for functions that the kernel library no longer has, but stored programs do. */
  RETIRED("retired.pairs", List.of(TableJets.RETIRED));

  private final String codeFile;

  @SuppressWarnings("ImmutableEnumChecker") // The list is a copy that cannot be changed.
  private final List<Jet> jets;

  Family(String codeFile, List<List<Jet>> lists) {
    this.codeFile = codeFile;
    List<Jet> joined = new ArrayList<>();
    for (List<Jet> list : lists) {
      joined.addAll(list);
    }
    jets = List.copyOf(joined);
  }

  /** The name of a resource in this package. */
  public String codeFile() {
    return codeFile;
  }

  public List<Jet> jets() {
    return jets;
  }
}
