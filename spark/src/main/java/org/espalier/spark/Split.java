package org.espalier.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;

/**
 * One task's share of the input: the lines of a file that follow a line break at an offset from
 * {@code start} up to but not including {@code end}, and the first line if {@code start} is 0.
 *
 * @param name that of the part that it writes, which sorts in the order of the input
 */
record Split(String name, Path file, long start, long end, boolean isInLastFile)
    implements Serializable {
  /** The bytes of a file from an offset. A compressed file is expanded, from its start only. */
  static InputStream open(Path file, long start, Configuration hadoop) throws IOException {
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
    FSDataInputStream in = file.getFileSystem(hadoop).open(file);
    try {
      in.seek(start);
      return codec == null ? in : codec.createInputStream(in);
    } catch (IOException | RuntimeException failure) {
      in.close();
      throw failure;
    }
  }
}
