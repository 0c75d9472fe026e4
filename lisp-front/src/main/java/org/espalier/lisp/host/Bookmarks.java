package org.espalier.lisp.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.espalier.source.InputException;
import org.espalier.vm.jet.packed.Word;
import org.espalier.vm.tree.ByteRange;
import org.espalier.vm.tree.ListBuilder;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.PackedText;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Follows a job's requests, so as to know where it is in each port, and puts a resumed job back
 * there. An input is read again from its start, so it may be a pipe or compressed.
 */
final class Bookmarks {
  private static final long STANDARD_INPUT = 0;

  private static final class Port {
    final String mode;
    final String name;
    final CRC32C sum = new CRC32C();
    long length;

    /** What came with the last bytes that were passed over. */
    byte[] surplus = {};

    Port(String mode, String name) {
      this.mode = mode;
      this.name = name;
    }

    void count(byte[] bytes, int from, int size) {
      sum.update(bytes, from, size);
      length += size;
    }
  }

  private final Services services;
  private final boolean isTyped;
  private final Map<Long, Port> ports = new TreeMap<>();

  /** The ports of a resumed job that are not yet open again. */
  private final List<Bookmark> closed = new ArrayList<>();

  private Tree unwrittenOutput = Tree.NIL;

  /** What is typed at a terminal cannot be given again, so it is not counted. */
  Bookmarks(Services services, boolean isTyped) {
    this.services = services;
    this.isTyped = isTyped;
    ports.put(STANDARD_INPUT, new Port("read", "-"));
  }

  /** Takes a request that has been granted. */
  void note(String operation, Tree operands, Tree result) {
    switch (operation) {
      case "open" -> {
        List<Tree> items = Lists.items(operands);
        ports.put(
            Word.valueOf(items.get(0)),
            new Port(Services.string(items.get(1)), Services.string(items.get(2))));
      }
      case "close", "discard" -> ports.remove(Word.valueOf(operands.head()));
      case "read" -> {
        Port port = readBy(operands);
        if (port != null && !(isTyped && port.name.equals("-"))) {
          ByteRange text = Objects.requireNonNull(ByteRange.of(result));
          port.count(text.bytes, text.from, text.to - text.from);
        }
      }
      default -> {}
    }
  }

  private @Nullable Port readBy(Tree operands) {
    long id = Word.valueOf(operands.head());
    return ports.get(
        services.files.standardStream(id) == StandardStream.INPUT ? STANDARD_INPUT : id);
  }

  /** The text that a read must give before any more is taken from its source. It may be empty. */
  Tree takeSurplus(Tree operands) {
    Port port = readBy(operands);
    if (port == null) {
      return Tree.NIL;
    }
    byte[] surplus = port.surplus;
    port.surplus = new byte[0];
    return PackedText.of(surplus, 0, surplus.length);
  }

  /** A job that was saved now would need that source file. */
  boolean isLoading() {
    return ports.values().stream()
        .anyMatch(port -> port.mode.equals("source") || port.mode.equals("library"));
  }

  /** Refuses to save the job over a file that it has open, even an empty one. */
  void keepApart(WriteTarget job) {
    ports.values().forEach(port -> keepApart(job, port.name));
    closed.forEach(mark -> keepApart(job, mark.name()));
  }

  private void keepApart(WriteTarget job, String name) {
    if (!name.equals("-")) {
      job.apartFrom(services.files.path(name), "open in the job");
    }
  }

  Tree tree(byte[] output) throws IOException {
    ListBuilder marks = new ListBuilder();
    for (Map.Entry<Long, Port> entry : ports.entrySet()) {
      long id = entry.getKey();
      Port port = entry.getValue();
      WrittenFile file = services.files.written(id);
      Tree unwritten = id == STANDARD_INPUT ? PackedText.of(output, 0, output.length) : Tree.NIL;
      Bookmark mark =
          file != null
              ? file.bookmark(id, port.name)
              : new Bookmark(id, port.mode, port.name, port.length, port.sum.getValue(), unwritten);
      marks.add(mark.tree());
    }
    return marks.build();
  }

  /** Reopens the files that were being read. The rest waits, so that a look does no harm. */
  void restore(Tree marks) throws IOException {
    for (Tree item : Lists.items(marks)) {
      Bookmark mark = Bookmark.of(item);
      if (mark.id() == STANDARD_INPUT) {
        unwrittenOutput = mark.unwritten();
      } else if (services.jailed) {
        throw new InputException("the job has " + mark.name() + " open, which the jail forbids");
      }
      if (mark.isInput() && !mark.isStandardInput()) {
        reopen(mark);
      } else {
        closed.add(mark);
      }
    }
  }

  boolean awaitsStandardInput() {
    return closed.stream()
        .anyMatch(mark -> mark.isStandardInput() && (mark.length() > 0 || mark.id() != 0));
  }

  /** Gives, once, what standard output had not taken when the job was saved. */
  byte[] takeUnwrittenOutput() {
    byte[] bytes = Services.bytes(unwrittenOutput);
    unwrittenOutput = Tree.NIL;
    return bytes;
  }

  /** Everything is checked before any file is changed. */
  void reopenTheRest() throws IOException {
    List<Bookmark> marks = List.copyOf(closed);
    closed.clear();
    for (Bookmark mark : marks) {
      if (mark.isInput()) {
        reopen(mark);
      } else if (!WrittenFile.isAsLeft(services.files.path(mark.name()), mark)) {
        throw mark.changed();
      }
    }
    for (Bookmark mark : marks) {
      if (!mark.isInput()) {
        reopen(mark);
      }
    }
  }

  private void reopen(Bookmark mark) throws IOException {
    Port port = new Port(mark.mode(), mark.name());
    ports.put(mark.id(), port);
    try {
      if (!mark.isInput()) {
        services.files.reopen(mark);
        return;
      }
      if (mark.id() != STANDARD_INPUT) {
        services.files.open(mark.id(), mark.mode(), mark.name());
      }
      while (port.length < mark.length()) {
        byte[] bytes =
            isTyped && mark.isStandardInput()
                ? new byte[0]
                : services.read(List.of(Word.of(mark.id()), Tree.NIL, Tree.NIL));
        if (bytes.length == 0) {
          throw mark.changed();
        }
        int wanted = (int) Math.min(bytes.length, mark.length() - port.length);
        port.count(bytes, 0, wanted);
        port.surplus = Arrays.copyOfRange(bytes, wanted, bytes.length);
      }
    } catch (Refusal refusal) {
      throw new InputException("can't reopen " + refusal.reason);
    }
    if (port.sum.getValue() != mark.checksum()) {
      throw mark.changed();
    }
  }
}
