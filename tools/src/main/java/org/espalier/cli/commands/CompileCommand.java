package org.espalier.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.espalier.cli.process.OutputFile;
import org.espalier.cli.process.Streams;
import org.espalier.kernel.KernelProgram;
import org.espalier.kernel.Sources;
import org.espalier.lisp.CompiledProgram;
import org.espalier.lisp.Mode;
import org.espalier.lisp.Settings;
import org.espalier.lisp.Target;
import org.espalier.source.InputException;
import org.espalier.source.Source;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compile Lisp to one executable file of virtual code, by default a filter.")
final class CompileCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "Source, in the order in which it is to be loaded.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write.")
  Path output = Path.of("");

  @Option(names = "--stream", description = "Make a byte transducer, which answers as input comes.")
  boolean stream;

  @Option(
      names = "--files",
      description =
          "Make a program that reads the files named on its command line, and can write files.")
  boolean parameters;

  @Option(names = "--console", description = "Make a byte transducer that ends in the console.")
  boolean console;

  @Mixin LispOptions lisp = new LispOptions();

  @Option(names = "--kernel", description = "The file is in the kernel language, and defines main.")
  boolean kernel;

  @Override
  public int run(Streams streams) throws IOException {
    if (parameters && (stream || console)) {
      throw new InputException("a program cannot be both a byte transducer and one with --files");
    }
    if (files.isEmpty() && !console) {
      throw new InputException("there is no file to compile");
    }
    Target target = parameters ? Target.FILES : stream || console ? Target.STREAM : Target.FILTER;
    List<Source> sources = files.stream().map(Source::read).toList();
    Tree code = kernel ? compileKernel(sources) : compileLisp(sources, target, streams);
    OutputFile.write(output, target.file(code), files);
    return 0;
  }

  private Tree compileKernel(List<Source> sources) {
    if (sources.size() != 1 || console || lisp.changeTheLanguage()) {
      throw new InputException(
          "--kernel takes one file, which may include others, and no option of the Lisp's");
    }
    return new KernelProgram(sources.get(0), Sources.FILES).function("main");
  }

  private Tree compileLisp(List<Source> sources, Target target, Streams streams) {
    lisp.check(sources, streams);
    Settings settings = lisp.settings(console ? Set.of(Mode.CONSOLE) : Set.of());
    CompiledProgram program =
        CompiledProgram.of(sources, settings, target, new Run().onLargeStack());
    for (Tree line : Lists.items(program.warnings())) {
      streams.err().writeBytes(Objects.requireNonNull(Text.bytes(line)));
      streams.err().println();
    }
    return program.code();
  }
}
