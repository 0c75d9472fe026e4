package org.espalier.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.IOException;
import java.time.Duration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/**
 * Virtual code as a function of a column. It gives a structure of {@code value}, {@code level} and
 * {@code message}: a value on level 0, an exception's message on a level above, and the reason on
 * level -1 if a limit was reached or the result is no string. Null gives null.
 */
public final class VirtualFunction {
  private final Broadcast<ShippedCode> code;
  private final RecordLimits limits;

  private VirtualFunction(Broadcast<ShippedCode> code, RecordLimits limits) {
    this.code = code;
    this.limits = limits;
  }

  /**
   * Broadcasts a line map, or a filter from {@code espalier each --parallel -o}, from a Hadoop
   * path.
   *
   * @throws IllegalArgumentException with the reason, if the file is missing or is neither
   */
  public static VirtualFunction load(SparkSession spark, String path) throws IOException {
    return load(spark, path, false);
  }

  /** Takes the code for a function from a string to a string, whatever its preamble says. */
  public static VirtualFunction loadLineMap(SparkSession spark, String path) throws IOException {
    return load(spark, path, true);
  }

  private static VirtualFunction load(SparkSession spark, String path, boolean isLineMap)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return new VirtualFunction(ShippedCode.broadcast(context, path, isLineMap), RecordLimits.NONE);
  }

  /**
   * RecordLimits each row's reductions. The count is the same in every run, but makes code slower.
   */
  public VirtualFunction withMaxSteps(long steps) {
    return new VirtualFunction(code, new RecordLimits(steps, limits.timeout()));
  }

  /** RecordLimits each row's time on the clock, at no cost in speed. */
  public VirtualFunction withTimeout(Duration limit) {
    return new VirtualFunction(code, new RecordLimits(limits.maxSteps(), limit));
  }

  /** For strings, which the code sees as UTF-8. Other bytes in a value become U+FFFD. */
  public UserDefinedFunction onText() {
    RowMapper mapper = new RowMapper(code, limits);
    return functions.udf(
        (String text) ->
            text == null
                ? null
                : mapper.map(text.getBytes(UTF_8), bytes -> new String(bytes, UTF_8)),
        structure(StringType));
  }

  /** For a binary column, whose bytes are kept as they are. */
  public UserDefinedFunction onBytes() {
    RowMapper mapper = new RowMapper(code, limits);
    return functions.udf(
        (byte[] record) -> record == null ? null : mapper.map(record, bytes -> bytes),
        structure(BinaryType));
  }

  private static StructType structure(DataType value) {
    return new StructType()
        .add("value", value)
        .add("level", IntegerType)
        .add("message", StringType);
  }
}
