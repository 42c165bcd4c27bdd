package dev.riesz.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SparkOverheadTest {
  @Test
  void aClusterPaysWhereTheTwoLinesCross() {
    StudyCost local = StudyCost.through(1000, 3, 4000, 9);
    StudyCost spark = StudyCost.through(1000, 15, 4000, 27);
    assertThat(spark.overtakes(local)).isEmpty();
    assertThat(spark.widened(4).overtakes(local).orElseThrow()).isCloseTo(10_000, within(1e-6));
  }

  /** Through the real launcher, which fetches Spark into an empty cache. */
  @Test
  @Timeout(900)
  void runsAtATinySize(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Map<String, String> environment =
        Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString(), "SPARK_HOME", "");
    new SparkOverhead(
            Path.of(System.getProperty("riesz.root")),
            folder,
            environment,
            new PrintStream(printed, true, UTF_8))
        .measure(12);
    assertThat(printed.toString(UTF_8))
        .containsPattern("two executors +3 points in [\\d.]+ s, 12 in")
        .contains("Spark adds");
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(13);
    assertThat(folder.resolve("cache/riesz")).isDirectoryContaining("glob:**/spark-4.*");
  }
}
