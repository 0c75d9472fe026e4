package org.espalier.vm.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The installed libraries. Nothing is loaded until code asks for one. */
public final class Libraries {
  /** ServiceLoader does not promise to get past a failure. */
  private static final int MAX_FAILURES = 100;

  private static final List<Library> INSTALLED = load(Library.class.getClassLoader());
  private static volatile Tree lastMissing = Tree.NIL;

  private Libraries() {}

  /** Leaves out a provider that is broken or whose name is taken, so that the rest still work. */
  static List<Library> load(ClassLoader loader) {
    List<Library> libraries = new ArrayList<>();
    Set<String> names = new HashSet<>();
    Iterator<Library> providers = ServiceLoader.load(Library.class, loader).iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        Library library = providers.next();
        if (names.add(library.name())) {
          libraries.add(library);
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
        failures++;
      }
    }
    return List.copyOf(libraries);
  }

  public static List<Library> installed() {
    return INSTALLED;
  }

  /** The function that two strings name. Raises the machine's message if there is none. */
  public static LibraryFunction resolve(Tree libraryName, Tree functionName) {
    for (Library library : INSTALLED) {
      if (library.name().equals(Text.string(libraryName))) {
        String name = Text.string(functionName);
        LibraryFunction function = name == null ? null : library.functions().get(name);
        if (function == null) {
          lastMissing = Tree.pair(libraryName, functionName);
          throw Raised.of("unrecognized " + library.name() + " function name");
        }
        return function instanceof HigherOrderFunction higher
            ? new GuardedHigherOrder(library.name(), higher)
            : new Guarded(library.name(), function);
      }
    }
    lastMissing = Tree.pair(libraryName, functionName);
    throw Raised.of("unrecognized library");
  }

  /** Whether two strings name a function that applies code. */
  public static boolean isHigherOrder(Tree libraryName, Tree functionName) {
    for (Library library : INSTALLED) {
      if (library.name().equals(Text.string(libraryName))) {
        String name = Text.string(functionName);
        return name != null && library.functions().get(name) instanceof HigherOrderFunction;
      }
    }
    return false;
  }

  /** The names in the latest call that found nothing, or nil. The exception may not carry them. */
  public static Tree lastMissing() {
    return lastMissing;
  }

  /** The pairs of library and function names that match; {@code *} matches any name. */
  public static Tree matching(Tree libraryPattern, Tree functionPattern) {
    List<Tree> found = new ArrayList<>();
    for (Library library : INSTALLED) {
      if (matches(libraryPattern, library.name())) {
        for (String function : library.functions().keySet()) {
          if (matches(functionPattern, function)) {
            found.add(Tree.pair(Text.of(library.name()), Text.of(function)));
          }
        }
      }
    }
    return Lists.of(found);
  }

  private static boolean matches(Tree pattern, String name) {
    String text = Text.string(pattern);
    return "*".equals(text) || name.equals(text);
  }
}
