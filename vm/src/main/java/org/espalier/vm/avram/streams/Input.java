package org.espalier.vm.avram.streams;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.espalier.vm.runtime.Automaton;
import org.espalier.vm.tree.Tree;

/** Standard input. Whatever has been written is shown before a read that may wait. */
public final class Input {
  private static final int BLOCK = 1 << 16;

  private final InputStream stream;
  private final Output shownFirst;
  private final byte[] buffer = new byte[BLOCK];
  private int position;
  private int limit;
  private boolean ended;

  Input(InputStream stream, Output shownFirst) {
    this.stream = stream;
    this.shownFirst = shownFirst;
  }

  /** Unlike {@code readAllBytes}, this never seeks, which fails on a pipe in some JDKs. */
  static byte[] readAll(InputStream stream) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] block = new byte[BLOCK];
    for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
      bytes.write(block, 0, count);
    }
    return bytes.toByteArray();
  }

  /** The next byte, or -1 from the end on. */
  public int read() throws IOException {
    return position < limit || fill() ? buffer[position++] & 0xff : -1;
  }

  /** Makes the automaton's known steps on what has arrived, and gives the state after them. */
  public Tree replay(Automaton automaton, Tree state) throws IOException {
    Automaton.Replay replay = automaton.replay(state, buffer, position, limit);
    position = replay.position();
    shownFirst.writeString(replay.output());
    return replay.state();
  }

  /** Skips a line, and gives its first byte or -1. */
  public int readAnswer() throws IOException {
    int first = read();
    int next = first;
    while (next != '\n' && next != -1) {
      next = read();
    }
    return first;
  }

  /** What has arrived, after waiting for at least one byte; empty at the end. */
  public byte[] readBlock() throws IOException {
    if (position == limit && !fill()) {
      return new byte[0];
    }
    byte[] block = Arrays.copyOfRange(buffer, position, limit);
    position = limit;
    return block;
  }

  public byte[] readRest() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (position < limit || fill()) {
      bytes.write(buffer, position, limit - position);
      position = limit;
    }
    return bytes.toByteArray();
  }

  /** Whether a read is sure not to wait. */
  public boolean isReady() {
    try {
      return position < limit || stream.available() > 0;
    } catch (IOException unknown) {
      return false;
    }
  }

  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    shownFirst.flush();
    position = 0;
    try {
      limit = Math.max(0, stream.read(buffer));
    } catch (IOException cause) {
      throw CommandFailure.of("can't read standard input", cause);
    }
    ended = limit == 0;
    return !ended;
  }
}
