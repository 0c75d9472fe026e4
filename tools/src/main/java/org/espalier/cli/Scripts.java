package org.espalier.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.espalier.vm.system.FileNames;

/** {@code espalier FILE WORD...}, which is what a {@code #!} line makes of a script. */
final class Scripts {
  private Scripts() {}

  /** The same command line, with {@code run} spelt out if it begins with a file. */
  static List<String> expand(List<String> words) {
    if (words.isEmpty() || !isScript(words.get(0))) {
      return words;
    }
    List<String> expanded = new ArrayList<>(List.of("run", words.get(0), "--"));
    expanded.addAll(words.subList(1, words.size()));
    return expanded;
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
