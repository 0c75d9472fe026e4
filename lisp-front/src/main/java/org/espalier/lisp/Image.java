package org.espalier.lisp;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.espalier.source.Source;
import org.espalier.vm.snapshot.Snapshot;
import org.espalier.vm.system.SystemText;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The ways into the Lisp system. {@code system.k} says what each takes and gives. */
public final class Image {
  /** Each image is read when its class is first used. */
  private static final class L110 {
    static final Tree ENTRIES = load(Dialect.L110.resource);
  }

  private static final class Common {
    static final Tree ENTRIES = load(Dialect.COMMON.resource);
  }

  private Image() {}

  private static Tree load(String resource) {
    try (InputStream in = Image.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks " + resource);
      }
      return Snapshot.read(in.readAllBytes());
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  public static Tree entry(String name) {
    return entry(Dialect.L110, name);
  }

  public static Tree entry(Dialect dialect, String name) {
    for (Tree entry : Lists.items(dialect == Dialect.L110 ? L110.ENTRIES : Common.ENTRIES)) {
      if (name.equals(Text.string(entry.head()))) {
        return entry.tail();
      }
    }
    throw new IllegalArgumentException("the image has no entry " + name);
  }

  public static Tree program(List<Source> sources, Set<Mode> modes) {
    return program(sources, new Settings(Dialect.L110, modes));
  }

  /** The argument of the entries {@code start} and {@code prepare}. */
  public static Tree program(List<Source> sources, Settings settings) {
    Tree texts = Tree.NIL;
    for (Source source : sources) {
      Tree name = Text.of(SystemText.encode(source.name()));
      byte[] bytes = source.bytes();
      texts = Tree.pair(Tree.pair(name, PackedText.of(bytes, 0, bytes.length)), texts);
    }
    Tree options = Tree.NIL;
    for (String option : settings.options()) {
      options = Tree.pair(Text.of(option), options);
    }
    return Tree.pair(Lists.reverse(texts), options);
  }
}
