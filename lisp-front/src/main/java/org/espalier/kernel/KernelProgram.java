package org.espalier.kernel;

import org.espalier.source.Source;
import org.espalier.vm.tree.Tree;

/**
 * A program in the kernel language, with the library. Mistakes are thrown as {@code
 * SourceException}.
 */
public final class KernelProgram {
  private static final String LIBRARY = "org/espalier/kernel/library.k";

  private final Definitions definitions;
  private final GlobalLinker linker;
  private final Place start;

  /** Reads and checks every definition. Included files are looked for beside the source. */
  public KernelProgram(Source source, Sources includes) {
    this(source, includes, 0);
  }

  /** To save room, functions of fewer expressions than this go without their names. */
  public KernelProgram(Source source, Sources includes, int smallestNamed) {
    definitions = new Definitions(includes);
    definitions.load(Sources.BUNDLED.open(LIBRARY), true);
    definitions.load(source, false);
    linker = new GlobalLinker(new Expander(definitions), smallestNamed);
    definitions.globals.ofProgram().forEach(linker::expand);
    start = new Place(source, 0, false);
  }

  /** The virtual code of a function. */
  public Tree function(String name) {
    return link(name, true);
  }

  public Tree constant(String name) {
    return link(name, false);
  }

  // The linker keeps its work in progress, so threads that share a program take turns.
  private synchronized Tree link(String name, boolean function) {
    Global global = definitions.globals.find(new Syntax.Name(name, 0, start)).getOrNull();
    if (global == null || global.isFunction() != function) {
      throw (global == null ? start : global.name.place())
          .error("the program must define a " + (function ? "function " : "constant ") + name);
    }
    return linker.link(global);
  }
}
