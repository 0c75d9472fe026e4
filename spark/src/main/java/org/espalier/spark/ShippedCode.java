package org.espalier.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.espalier.vm.format.DataFile;
import org.espalier.vm.format.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * A code file as it is broadcast. Spark keeps one copy in each executor, so its tasks share one
 * decoded tree, and all that the machine compiles from it.
 */
final class ShippedCode implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] file;
  private final boolean isLineMap;
  private transient @Nullable RecordCode decoded;

  private ShippedCode(byte[] file, boolean isLineMap) {
    this.file = file;
    this.isLineMap = isLineMap;
  }

  /** Decodes the code here too, so that it is refused before any task starts. */
  static Broadcast<ShippedCode> broadcast(JavaSparkContext spark, String name, boolean isLineMap)
      throws IOException {
    Path path = new Path(name);
    FileSystem files = path.getFileSystem(spark.hadoopConfiguration());
    Path extended = path.suffix(".avm");
    try (InputStream in =
        files.open(!files.exists(path) && files.exists(extended) ? extended : path)) {
      ShippedCode code = new ShippedCode(in.readAllBytes(), isLineMap);
      // Spark weighs what it stores, cell by cell, so the tree comes afterwards.
      Broadcast<ShippedCode> shipped = spark.broadcast(code);
      code.decoded();
      return shipped;
    } catch (FileNotFoundException missing) {
      throw new InvalidJobException(name + ": there is no such file of code");
    } catch (InvalidJobException refusal) {
      throw new InvalidJobException(name + ": " + refusal.getMessage());
    }
  }

  synchronized RecordCode decoded() {
    if (decoded == null) {
      try {
        decoded = RecordCode.of(DataFile.parse(file), isLineMap);
      } catch (FormatException error) {
        throw new InvalidJobException("it is not virtual code: " + error.getMessage());
      }
    }
    return decoded;
  }
}
