package org.espalier.vm.avram.modes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.espalier.vm.avram.streams.Input;
import org.espalier.vm.avram.streams.Output;
import org.espalier.vm.eval.Run;
import org.espalier.vm.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * {@code --parallel}: a line map whose batches run on all cores. They are written in order, so the
 * output and the first failure are those of {@link LineMap}. Few are in flight at a time.
 */
public final class ParallelLineMap {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int IN_FLIGHT = 8 * CORES;

  private final LoadedProgram program;
  private final Queue<Batch> batches = new ArrayDeque<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(CORES, ParallelLineMap::worker);

  public ParallelLineMap(LoadedProgram program) {
    this.program = program;
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(null, work, "line map", Run.LARGE_STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  public void run() throws IOException {
    Input in = program.console.in;
    LineBlocks blocks = new LineBlocks();
    try {
      for (byte[] read = in.readBlock(); read.length > 0; read = in.readBlock()) {
        submit(blocks.add(read));
        if (!in.isReady()) {
          writeAllBut(0);
        }
      }
      writeAllBut(0);
    } finally {
      batches.forEach(batch -> batch.run.cancel());
      pool.shutdownNow();
    }
    blocks.finish(program);
  }

  /** Even a short block is divided, as each of its lines may be slow. */
  private void submit(byte[] lines) throws IOException {
    int share = lines.length / (2 * CORES);
    for (int from = 0; from < lines.length; ) {
      int to = LineMap.endOfLine(lines, Math.min(from + share, lines.length - 1)) + 1;
      writeAllBut(IN_FLIGHT);
      Batch batch = new Batch(program.code(), program.prepare(new Run()), lines, from, to);
      batches.add(batch);
      pool.execute(batch);
      from = to;
    }
  }

  private void writeAllBut(int left) throws IOException {
    while (batches.size() > left) {
      batches.remove().writeTo(program.console.out);
    }
  }

  private static final class Batch implements Runnable {
    private final Tree code;
    private final Run run;
    private final byte[] lines;
    private final int from;
    private final int to;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final CompletableFuture<Batch> done = new CompletableFuture<>();
    private @Nullable Throwable failure;

    Batch(Tree code, Run run, byte[] lines, int from, int to) {
      this.code = code;
      this.run = run;
      this.lines = lines;
      this.from = from;
      this.to = to;
    }

    @Override
    public void run() {
      try {
        Output out = new Output(written);
        try {
          LineMap.mapLines(code, run, lines, from, to, out);
        } finally {
          out.flush();
        }
      } catch (IOException | RuntimeException | Error thrown) {
        failure = thrown;
      } finally {
        done.complete(this);
      }
    }

    void writeTo(Output out) throws IOException {
      done.join().written.writeTo(out);
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw new IOException(failure);
      }
    }
  }
}
