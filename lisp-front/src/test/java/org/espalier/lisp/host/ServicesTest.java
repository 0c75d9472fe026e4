package org.espalier.lisp.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.espalier.lisp.Dialect;
import org.espalier.lisp.host.ports.FilePorts;
import org.espalier.lisp.host.ports.StreamTerminal;
import org.espalier.lisp.host.ports.TerminalPort;
import org.espalier.lisp.host.requests.Request;
import org.espalier.vm.avram.NativeText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;

class ServicesTest {
  private static Tree getenv(String name, boolean jailed) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    TerminalPort terminal = new StreamTerminal(InputStream.nullInputStream(), nowhere, nowhere);
    return new Services(Dialect.L110, terminal, new FilePorts(), jailed, List.of())
        .answer(Request.of(Text.lines("getenv", name)));
  }

  @Test
  void aVariableIsGivenOutsideTheJail() throws IOException {
    Tree path = Text.lines(NativeText.of(System.getenv("PATH")));
    assertEquals(Tree.pair(Tree.TRUE, path), getenv("PATH", false));
    assertEquals(Tree.pair(Tree.TRUE, Tree.NIL), getenv("no such variable", false));
    assertTrue(getenv("PATH", true).head().isNil());
  }
}
