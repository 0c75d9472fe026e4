package org.espalier.lisp.host.requests;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The Lisp's strings as the host's bytes and names, and back, with no byte lost. */
public final class HostText {
  private HostText() {}

  public static byte[] bytes(Tree string) {
    return Objects.requireNonNull(Text.bytes(string));
  }

  public static String string(Tree string) {
    return SystemText.decode(bytes(string));
  }

  public static List<String> strings(Tree list) {
    List<String> strings = new ArrayList<>();
    for (Tree string : Lists.items(list)) {
      strings.add(string(string));
    }
    return strings;
  }

  public static Tree tree(String text) {
    return Text.of(SystemText.encode(text));
  }
}
