package org.espalier.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.source.Source;
import org.espalier.vm.code.Code;
import org.espalier.vm.jet.Jet;
import org.espalier.vm.jet.matching.Family;
import org.espalier.vm.jet.matching.Jets;
import org.espalier.vm.snapshot.Snapshot;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JetRecorderTest {
  @Test
  void addsWhatIsMissingAndKeepsOlderCode(@TempDir Path folder) throws IOException {
    Tree older = Code.note(Code.REVERSE, Text.of("+"));
    Path file = folder.resolve(Family.CORE.codeFile());
    Files.write(file, Snapshot.write(Lists.of(older)));

    assertEquals(Jets.all().stream().map(Jet::name).toList(), JetRecorder.record(folder));
    Snapshot known = new Snapshot(Files.readAllBytes(file));
    KernelProgram library = new KernelProgram(Source.of("empty.k", ""), Sources.FILES);
    assertTrue(known.hasItem(older));
    assertTrue(known.hasItem(library.function("+")));
    assertEquals(List.of(), JetRecorder.record(folder));
  }

  @Test
  void copiesTheCodeOfARetiredJetFromTheFamilyThatItLeft(@TempDir Path folder) throws IOException {
    Tree former = Code.note(Code.REVERSE, Text.of(Family.RETIRED.jets().get(0).name()));
    Files.write(folder.resolve(Family.LINES.codeFile()), Snapshot.write(Lists.of(former)));
    JetRecorder.record(folder);
    byte[] retired = Files.readAllBytes(folder.resolve(Family.RETIRED.codeFile()));
    assertEquals(Lists.of(former), Snapshot.read(retired));
  }
}
