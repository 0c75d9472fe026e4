package org.espalier.lisp.host.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges how each try has ended, beside the run that had no fault, and makes the report. */
final class Findings {
  private static final int FAULTS_SHOWN = 5;

  private record Heading(String headline, String handler) {}

  private final Sandbox plain;
  private final byte[] plainOutput;
  private final Set<String> plainErrors;

  /** For each finding, its faults and how often each led to it. */
  private final Map<Heading, Map<String, Integer>> found = new LinkedHashMap<>();

  Findings(Sandbox plain) {
    this.plain = plain;
    plainOutput = plain.output.bytes();
    plainErrors = errorLines(plain);
  }

  private static Set<String> errorLines(Sandbox world) {
    return new HashSet<>(new String(world.errors.bytes(), ISO_8859_1).lines().toList());
  }

  /** What is wrong with a world in which the program has exited. */
  List<String> headlines(Sandbox world, long status) {
    List<String> headlines = new ArrayList<>();
    boolean isSilent = status == 0 && plainErrors.containsAll(errorLines(world));
    String different =
        isSilent && !Arrays.equals(world.output.bytes(), plainOutput) ? "the output" : null;
    Map<Path, Sandbox.Change> files = new LinkedHashMap<>(plain.changes);
    files.putAll(world.changes);
    for (Map.Entry<Path, Sandbox.Change> entry : files.entrySet()) {
      String name = entry.getValue().name();
      byte[] left = world.content(entry.getKey(), name);
      byte[] whole = plain.content(entry.getKey(), name);
      if (Arrays.equals(left, whole)) {
        continue;
      }
      different = isSilent && different == null ? name : different;
      if (left != null
          && whole != null
          && !Arrays.equals(left, world.original(entry.getKey(), name))
          && (entry.getValue().isUnfinished() || (status != 0 && isPartOf(left, whole)))) {
        headlines.add("a file is left half written: " + name);
      }
    }
    if (different != null) {
      headlines.add(
          "an error is swallowed: the status is 0 and nothing is reported, but "
              + different
              + " is different");
    }
    return headlines;
  }

  /** A file that is written over may still have its old end. */
  private static boolean isPartOf(byte[] left, byte[] whole) {
    return left.length <= whole.length
        && (left.length == whole.length || Arrays.mismatch(left, whole) == left.length);
  }

  void add(String headline, String fault, String handler) {
    found
        .computeIfAbsent(new Heading(headline, handler), first -> new LinkedHashMap<>())
        .merge(fault, 1, Integer::sum);
  }

  int count() {
    return found.size();
  }

  String report() {
    StringBuilder text = new StringBuilder();
    found.forEach(
        (finding, faults) -> {
          text.append(finding.headline).append('\n');
          faults.entrySet().stream()
              .limit(FAULTS_SHOWN)
              .forEach(fault -> text.append(line(fault.getKey(), fault.getValue())));
          if (faults.size() > FAULTS_SHOWN) {
            text.append("  and ").append(faults.size() - FAULTS_SHOWN).append(" more\n");
          }
          text.append(finding.handler.isEmpty() ? "  no handler" : "  handler " + finding.handler);
          text.append("\n\n");
        });
    return text.toString();
  }

  private static String line(String fault, int times) {
    return "  fault at " + fault + (times > 1 ? " (" + times + " tries)\n" : "\n");
  }
}
