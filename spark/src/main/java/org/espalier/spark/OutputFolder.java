package org.espalier.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A folder of parts. Each attempt at a task writes a draft of its own, and the driver renames only
 * the one whose result Spark accepted. So output, rejects and counts all come from one attempt.
 */
record OutputFolder(Path path) implements Serializable {
  void checkAbsent(Configuration hadoop) throws IOException {
    if (path.getFileSystem(hadoop).exists(path)) {
      throw new InvalidJobException(path + " exists already; remove it or name another folder");
    }
  }

  void create(Configuration hadoop) throws IOException {
    if (!path.getFileSystem(hadoop).mkdirs(drafts())) {
      throw new InvalidJobException("cannot make the folder " + path);
    }
  }

  /** Makes no folder, so a task that outlives a failed job leaves nothing behind. */
  OutputStream openDraft(Split split, long attempt, Configuration hadoop) throws IOException {
    return new BufferedOutputStream(
        path.getFileSystem(hadoop).createFile(draft(split, attempt)).build());
  }

  void accept(Split split, long attempt, Configuration hadoop) throws IOException {
    Path finished = new Path(path, split.name());
    if (!path.getFileSystem(hadoop).rename(draft(split, attempt), finished)) {
      throw new InvalidJobException(
          "cannot make " + finished + "; do all executors share this file system?");
    }
  }

  void finish(Configuration hadoop) throws IOException {
    FileSystem files = path.getFileSystem(hadoop);
    files.delete(drafts(), true);
    files.create(new Path(path, "_SUCCESS")).close();
  }

  void remove(Configuration hadoop) throws IOException {
    path.getFileSystem(hadoop).delete(path, true);
  }

  private Path drafts() {
    return new Path(path, "_temporary");
  }

  private Path draft(Split split, long attempt) {
    return new Path(drafts(), split.name() + "." + attempt);
  }
}
