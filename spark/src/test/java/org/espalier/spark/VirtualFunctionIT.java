package org.espalier.spark;

import static org.apache.spark.sql.functions.col;
import static org.espalier.spark.Fixtures.code;
import static org.espalier.spark.Fixtures.session;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Encoders;
import org.espalier.vm.code.Code;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class VirtualFunctionIT {
  @TempDir Path folder;

  @Test
  @ExtendWith(SetClock.class)
  void aQueryCanGroupByTheException() throws IOException {
    VirtualFunction initial = load(Code.compose(Fixtures.INITIAL, SetClock.LOOP));
    session().udf().register("initial", initial.withTimeout(Duration.ofSeconds(1)).onText());
    List<String> words = Arrays.asList("ant", "", "ape", "loop", "", null, "axe");
    session()
        .createDataset(words, Encoders.STRING())
        .repartition(2)
        .createOrReplaceTempView("words");
    String query =
        "SELECT r.level, r.value, r.message, count(*) FROM (SELECT initial(value) r FROM words)"
            + " GROUP BY ALL";
    assertEquals(
        List.of(
            "[-1,null,out of time,1]",
            "[0,a,null,3]",
            "[1,null,invalid deconstruction,2]",
            "[null,null,null,1]"),
        session().sql(query).collectAsList().stream().map(Object::toString).sorted().toList());
  }

  @Test
  void bytesAreKept() throws IOException {
    var rows = session().createDataset(List.of(new byte[] {-1, 0, '\n'}), Encoders.BINARY());
    var reverse = load(Code.REVERSE).withMaxSteps(100).onBytes();
    var value = rows.select(reverse.apply(col("value")).getField("value")).as(Encoders.BINARY());
    assertArrayEquals(new byte[] {'\n', 0, -1}, value.first());
  }

  @Test
  void tasksShareOneDecodedTree() throws IOException {
    var spark = Fixtures.context();
    var shipped = ShippedCode.broadcast(spark, code(folder, Fixtures.QUOTE).toString(), false);
    List<Integer> trees =
        spark
            .parallelize(List.of(1, 2, 3, 4), 4)
            .map(unused -> System.identityHashCode(shipped.value().decoded().tree()))
            .collect();
    assertEquals(1, Set.copyOf(trees).size());
  }

  private VirtualFunction load(Tree code) throws IOException {
    return VirtualFunction.load(session(), code(folder, code).toString());
  }
}
