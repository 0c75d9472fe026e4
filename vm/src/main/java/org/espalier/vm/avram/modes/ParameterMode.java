package org.espalier.vm.avram.modes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.espalier.vm.avram.files.InputFiles;
import org.espalier.vm.avram.options.Option;
import org.espalier.vm.avram.options.Parameter;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/** The code takes {@code ((files, options), environment)} to a list of files to write. */
public final class ParameterMode {
  private final LoadedProgram program;
  private final Map<String, String> environment;
  private final InputFiles inputs;

  public ParameterMode(LoadedProgram program) {
    this.program = program;
    environment = program.host.environment();
    inputs = new InputFiles(program.line, program.host, program.console, environment);
  }

  public void run() throws IOException {
    List<Parameter> parameters = Parameter.parse(program.line.parameters());
    if (program.line.has(Option.MAP_TO_EACH_FILE)) {
      for (Parameter parameter : parameters) {
        if (isNamedFile(parameter)) {
          runOn(withOnlyFile(parameter, parameters));
        }
      }
      return;
    }
    if (program.line.has(Option.DEFAULT_TO_STDIN) && !hasFile(parameters)) {
      parameters.add(Parameter.STANDARD_INPUT);
    }
    runOn(parameters);
  }

  private static boolean isNamedFile(Parameter parameter) {
    return parameter instanceof Parameter.File file && !file.isStandardInput();
  }

  private static boolean hasFile(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (parameter instanceof Parameter.File) {
        return true;
      }
    }
    return false;
  }

  private static List<Parameter> withOnlyFile(Parameter file, List<Parameter> parameters) {
    List<Parameter> kept = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (parameter == file || !isNamedFile(parameter)) {
        kept.add(parameter);
      }
    }
    return kept;
  }

  private void runOn(List<Parameter> parameters) throws IOException {
    Tree result = program.apply(argument(parameters));
    if (program.line.has(Option.INTERACTIVE) || program.line.has(Option.STEP)) {
      new Interactions(program).drive(result);
    } else {
      program.outputFiles().write(result);
    }
  }

  private Tree argument(List<Parameter> parameters) throws IOException {
    List<Tree> files = new ArrayList<>();
    List<Tree> options = new ArrayList<>();
    for (int position = 0; position < parameters.size(); position++) {
      if (parameters.get(position) instanceof Parameter.Keyword keyword) {
        options.add(keyword.at(position));
      } else {
        files.add(inputs.read((Parameter.File) parameters.get(position)));
      }
    }
    List<Tree> variables = new ArrayList<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      variables.add(Tree.pair(Text.of(variable.getKey()), Text.of(variable.getValue())));
    }
    return Tree.pair(Tree.pair(Lists.of(files), Lists.of(options)), Lists.of(variables));
  }
}
