package org.espalier.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.espalier.cli.process.InputFile;
import org.espalier.cli.process.Streams;
import org.espalier.lisp.Recipe;
import org.espalier.source.Source;
import org.espalier.view.Disassembly;
import org.espalier.view.Disassembly.View;
import org.espalier.view.Spelling;
import org.espalier.vm.format.DataFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print a code or data file as silly, a Lisp program as its source, or draw it.")
final class DisCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
  Path file = Path.of("-");

  @Option(names = "--dot", description = "Print a graph for Graphviz.")
  boolean dot;

  @Option(
      names = "--as",
      paramLabel = "code|data",
      description = "Say what the file holds, which is otherwise guessed.")
  View view = View.GUESS;

  @Option(names = "--machine", description = "Print a compiled Lisp program as silly too.")
  boolean machine;

  @Override
  public void tune(CommandLine parser) {
    parser.setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public int run(Streams streams) throws IOException {
    DataFile content = InputFile.code(file, streams);
    Recipe recipe = machine || dot || view != View.GUESS ? null : Recipe.of(content);
    if (recipe != null) {
      printSources(recipe.sources(), streams);
      return 0;
    }
    boolean program = view == View.GUESS && content.isExecutable();
    Disassembly disassembly = new Disassembly(content.tree(), program ? View.CODE : view);
    Writer out = new BufferedWriter(new OutputStreamWriter(streams.out(), UTF_8));
    if (dot) {
      disassembly.writeDot(out);
    } else {
      for (String line : content.preamble()) {
        out.write("# " + Spelling.comment(line) + "\n");
      }
      disassembly.writeSilly(out);
    }
    out.flush();
    return 0;
  }

  private static void printSources(List<Source> sources, Streams streams) throws IOException {
    for (Source source : sources) {
      if (sources.size() > 1) {
        streams.print(";;; " + source.name().replace('\n', ' ') + "\n");
      }
      streams.out().write(source.bytes());
      if (!source.text().endsWith("\n")) {
        streams.print("\n");
      }
    }
  }
}
