package org.espalier.vm.avram.options;

import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.code.Code;
import org.espalier.vm.library.Libraries;
import org.espalier.vm.library.Library;

/** What the command says about itself. */
public final class Usage {
  private static final int WIDTH = 79;
  private static final int NAME_WIDTH = 7;

  private static final String SYNOPSIS =
      """
      Usage: avram [OPTION]... CODE[.avm] < INPUT
             avram [OPTION]... CODE[.avm] [PARAMETER]...
      """;

  private static final String OPTIONS =
      """
      Runs a file of virtual code, as a filter or on files and options.

      General options:
        -h, --help                 show this help
        -v, -V, --version          show the version
        -e, --external-libraries   list the library functions that code can call
        -f, --force-text-input     take all input for text, even if it looks like data
        -j, --jail                 let the code start no process
        -t, --trace                show the dialogues of the interact combinator
            --emulation=VERSION    run code that was written for an earlier avram

      Filter mode, from standard input to standard output:
        -r, --raw-output           write the result as data
        -c, --choice-of-output     let the code choose between text and data
        -l, --line-map             apply the code to each line
        -P, --parallel             the same, on all cores
        -b, --byte-transducer      run the code as a state machine over bytes
        -u, --unparameterized      ignore any parameters

      Parameter mode, from files, options and the environment to files:
        -p, --parameterized        use this mode even without parameters
        -d, --default-to-stdin     read standard input if no file is named
        -m, --map-to-each-file     apply the code to one file at a time
            -.EXT                  try this extension on the names of input files
        -q, --quiet                do not announce the files written
        -a, --ask-to-overwrite     ask before changing a file that exists
        -i, --interactive          let the code's result drive other programs
        -s, --step                 the same, showing each command and waiting for Enter

      A long option can be cut short, as in --raw.

      Environment:
        AVMINPUTS                  folders to search for input files, with colons between
        ESPALIER_MAX_MEMORY        the most memory for data, such as 256m or 4g
        ESPALIER_JAVA_OPTS         further options for the JVM
        ESPALIER_CLASSPATH         jars with further libraries
      """;

  private Usage() {}

  public static String help() {
    return SYNOPSIS + OPTIONS;
  }

  static CommandFailure misuse(String cause) {
    return new CommandFailure(
        cause + "\n" + SYNOPSIS + "Try 'avram --help' for the options.", null);
  }

  public static String version() {
    String release = Usage.class.getPackage().getImplementationVersion();
    return "avram version "
        + Code.AVRAM_VERSION
        + "\nEspalier"
        + (release == null ? "" : " " + release)
        + ", an independent implementation of Dennis Furey's machine\n";
  }

  public static String libraries() {
    Map<String, Library> byName = new TreeMap<>();
    for (Library library : Libraries.installed()) {
      byName.putIfAbsent(library.name(), library);
    }
    StringBuilder table = new StringBuilder("\nlibrary functions\n------- ---------\n");
    for (Library library : byName.values()) {
      int lineStart = table.length();
      table.append(library.name());
      table.append(" ".repeat(Math.max(0, NAME_WIDTH - library.name().length())));
      for (String function : new TreeSet<>(library.functions().keySet())) {
        if (table.length() - lineStart + 1 + function.length() >= WIDTH) {
          lineStart = table.append('\n').length();
          table.append(" ".repeat(NAME_WIDTH));
        }
        table.append(' ').append(function);
      }
      table.append('\n');
    }
    return table.append('\n').toString();
  }
}
