package org.espalier.lisp;

import org.espalier.link.Packer;
import org.espalier.vm.avram.options.CompiledMode;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.tree.Tree;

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
    Tree packed = this == STREAM ? Packer.forTransducer(program) : Packer.forOneRun(program);
    return mode.file(packed);
  }
}
