package org.espalier.vm.avram.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.espalier.vm.avram.streams.CommandFailure;
import org.espalier.vm.avram.streams.CommandStreams;
import org.espalier.vm.avram.streams.Surroundings;
import org.espalier.vm.eval.Profiler;
import org.espalier.vm.format.AtomicFile;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;

/**
 * Counts and times {@code profile} annotations for profile.txt. Time goes to the innermost one, and
 * the rest to a row with no name.
 */
public final class ProfileReport implements Profiler {
  private static final String FILE = "profile.txt";

  /** Code that makes names as it runs must not fill memory with equal ones. */
  private static final int MAX_REMEMBERED = 1 << 12;

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final IdentityHashMap<Tree, Row> remembered = new IdentityHashMap<>();
  private final ArrayDeque<Row> callers = new ArrayDeque<>();
  private final Row unnamed = new Row("");
  private Row current = unnamed;
  private long since = System.nanoTime();
  private boolean sawInvalidName;

  private static final class Row {
    private final String name;
    private long invocations;
    private long nanos;

    Row(String name) {
      this.name = name;
    }
  }

  @Override
  public void enter(Tree name) {
    Row row = remembered.get(name);
    if (row == null) {
      row = lookUp(name);
    }
    row.invocations++;
    callers.push(current);
    switchTo(row);
  }

  @Override
  public void exit() {
    switchTo(callers.isEmpty() ? unnamed : callers.pop());
  }

  private void switchTo(Row row) {
    if (row != current) {
      chargeCurrent();
      current = row;
    }
  }

  private void chargeCurrent() {
    long now = System.nanoTime();
    current.nanos += now - since;
    since = now;
  }

  private Row lookUp(Tree name) {
    String text = Text.string(name);
    sawInvalidName |= text == null;
    Row row = text == null || text.isEmpty() ? unnamed : rows.computeIfAbsent(text, Row::new);
    if (remembered.size() == MAX_REMEMBERED) {
      remembered.clear();
    }
    remembered.put(name, row);
    return row;
  }

  /** Writes nothing unless an annotation was applied. */
  public void write(Surroundings host, CommandStreams console) {
    if (sawInvalidName) {
      console.warn("invalid profile identifier");
    }
    if (!rows.isEmpty()) {
      chargeCurrent();
      try {
        AtomicFile.write(host.resolve(FILE), table().getBytes(ISO_8859_1));
      } catch (IOException cause) {
        console.report(CommandFailure.of("can't write " + FILE, cause));
      }
    }
  }

  private String table() {
    List<Row> sorted = new ArrayList<>(rows.values());
    sorted.sort(Comparator.comparingLong(row -> -row.nanos));
    unnamed.invocations++;
    sorted.add(unnamed);
    long total = sorted.stream().mapToLong(row -> row.nanos).sum();
    StringBuilder table =
        new StringBuilder("\n invocations  microseconds       average    percentage\n\n");
    for (Row row : sorted) {
      table.append(
          String.format(
              Locale.ROOT,
              "%12d %13d %13.1f %13.3f  %s\n",
              row.invocations,
              row.nanos / 1000,
              row.nanos / 1000.0 / row.invocations,
              100.0 * row.nanos / Math.max(1, total),
              row.name));
    }
    return table.append('\n').append(total / 1000).append(" microseconds in total\n\n").toString();
  }
}
