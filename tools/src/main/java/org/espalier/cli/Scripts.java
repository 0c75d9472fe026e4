package org.espalier.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.cli.commands.Subcommands;
import org.espalier.vm.system.FileNames;

/** {@code espalier [OPTION...] FILE WORD...}, which is what a {@code #!} line makes of a script. */
final class Scripts {
  private Scripts() {}

  /** The same command line, with {@code run} spelt out if it begins with a file. */
  static List<String> expand(List<String> words) {
    int file = countOptions(words);
    if (file >= words.size() || !isScript(words.get(file))) {
      return words;
    }
    List<String> expanded = new ArrayList<>(List.of("run"));
    expanded.addAll(words.subList(0, file + 1));
    expanded.add("--");
    expanded.addAll(words.subList(file + 1, words.size()));
    return expanded;
  }

  /** The words at the start that choose a script's language. */
  private static int countOptions(List<String> words) {
    int count = 0;
    while (count < words.size()) {
      String word = words.get(count);
      if (word.equals("--seed")) {
        count += 2;
      } else if (word.equals("--common") || word.startsWith("--seed=")) {
        count++;
      } else {
        break;
      }
    }
    return count;
  }

  /** A plain word that names no file is more likely a mistaken command. */
  private static boolean isScript(String word) {
    if (word.startsWith("-") || word.equals("help") || Subcommands.NAMES.contains(word)) {
      return false;
    }
    try {
      Path file = FileNames.path(word);
      return word.contains("/")
          || word.contains(".")
          || (Files.exists(file) && !Files.isDirectory(file));
    } catch (InvalidPathException noName) {
      return false;
    }
  }
}
