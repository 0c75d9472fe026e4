package org.espalier.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.jspecify.annotations.Nullable;

/** Finds the files of an input, in the order of their names, and divides them into splits. */
final class InputSplits {
  private static final long LEAST_BYTES = 1 << 20;
  private static final long MOST_BYTES = 128 << 20;
  private static final int PARTS_FOR_A_CORE = 4;

  private final Configuration hadoop;
  private final FileSystem system;
  private final List<FileStatus> files = new ArrayList<>();

  /** A split, and the machines that hold its first block. */
  record Placed(Split split, List<String> hosts) {}

  private record Range(FileStatus file, long start, long end) {}

  InputSplits(String input, Configuration hadoop) throws IOException {
    this.hadoop = hadoop;
    Path path = new Path(input);
    system = path.getFileSystem(hadoop);
    FileStatus[] found =
        system.exists(path)
            ? new FileStatus[] {system.getFileStatus(path)}
            : system.globStatus(path, InputSplits::isShown);
    if (found == null || found.length == 0) {
      throw new InvalidJobException(input + ": there is no such input");
    }
    addAll(found);
    files.sort(Comparator.comparing(FileStatus::getPath));
    // The last line is that of the last file with any text, and a compressed one may have none.
    while (!files.isEmpty() && isEmpty(files.get(files.size() - 1).getPath())) {
      files.remove(files.size() - 1);
    }
  }

  /** Without a size, there are a few splits for each core. */
  List<Placed> divided(@Nullable Long splitSize, int cores) throws IOException {
    long share =
        files.stream().mapToLong(FileStatus::getLen).sum() / (PARTS_FOR_A_CORE * (long) cores);
    long size =
        splitSize != null ? splitSize : Math.max(LEAST_BYTES, Math.min(MOST_BYTES, share + 1));
    List<Range> ranges = ranges(size);
    String name = "part-%0" + Math.max(5, String.valueOf(ranges.size() - 1).length()) + "d";
    List<Placed> splits = new ArrayList<>();
    for (Range range : ranges) {
      Split split =
          new Split(
              String.format(Locale.ROOT, name, splits.size()),
              range.file.getPath(),
              range.start,
              range.end,
              range.file == files.get(files.size() - 1));
      BlockLocation[] blocks = system.getFileBlockLocations(range.file, range.start, 1);
      List<String> hosts = blocks.length == 0 ? List.of() : Arrays.asList(blocks[0].getHosts());
      // A file system without blocks says "localhost", for which Spark would wait in vain.
      splits.add(
          new Placed(split, hosts.stream().filter(host -> !host.equals("localhost")).toList()));
    }
    return splits;
  }

  private List<Range> ranges(long size) {
    CompressionCodecFactory codecs = new CompressionCodecFactory(hadoop);
    List<Range> ranges = new ArrayList<>();
    for (FileStatus file : files) {
      if (codecs.getCodec(file.getPath()) != null) {
        ranges.add(new Range(file, 0, Long.MAX_VALUE));
      } else {
        for (long start = 0; start < file.getLen(); start += size) {
          ranges.add(new Range(file, start, start + Math.min(size, file.getLen() - start)));
        }
      }
    }
    return ranges;
  }

  private void addAll(FileStatus[] found) throws IOException {
    for (FileStatus file : found) {
      if (file.isDirectory()) {
        addAll(system.listStatus(file.getPath(), InputSplits::isShown));
      } else if (file.getLen() > 0) {
        files.add(file);
      }
    }
  }

  private boolean isEmpty(Path file) {
    try (InputStream in = Split.open(file, 0, hadoop)) {
      return in.read() < 0;
    } catch (IOException cause) {
      throw new InvalidJobException("cannot read " + file + ": " + cause.getMessage());
    }
  }

  private static boolean isShown(Path path) {
    return !path.getName().startsWith("_") && !path.getName().startsWith(".");
  }
}
