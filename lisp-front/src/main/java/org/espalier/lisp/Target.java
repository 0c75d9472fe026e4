package org.espalier.lisp;

import org.espalier.link.Packer;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The kinds of program that avram can run. */
public enum Target {
  FILTER("filter", CompiledMode.FILTER),
  STREAM("stream", CompiledMode.STREAM),
  FILES("files", CompiledMode.FILES);

  final String entry;
  private final CompiledMode mode;

  Target(String entry, CompiledMode mode) {
    this.entry = entry;
    this.mode = mode;
  }

  /** An executable file of a program of this kind. */
  public DataFile file(Tree program) {
    return mode.file(
        Recipe.within(program, this == STREAM ? Packer::forTransducer : Packer::forOneRun));
  }

  static @Nullable Target of(@Nullable CompiledMode mode) {
    for (Target target : values()) {
      if (target.mode == mode) {
        return target;
      }
    }
    return null;
  }
}
