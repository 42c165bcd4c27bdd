package dev.riesz.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkClusterTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "loca", "local[0]", "local[x]", "local-cluster[2]", "mesos"})
  void aMistypedMasterIsRefused(String master) {
    assertThatThrownBy(() -> new SparkCluster().check(master))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("spark://HOST:PORT");
  }

  @Test
  void aMasterMustBeListening() throws IOException {
    String master;
    try (ServerSocket listener =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      master = "spark://127.0.0.1:" + listener.getLocalPort();
      assertThatCode(() -> new SparkCluster().check(master)).doesNotThrowAnyException();
    }
    assertThatThrownBy(() -> new SparkCluster().check(master))
        .hasMessageContaining("No Spark master answers");
  }

  @Test
  void sparksDefaultsAreReadFromItsConfigurationFolder(@TempDir Path home) throws IOException {
    Files.writeString(
        Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"),
        "# ours\r\nspark.executor.memory   4g \r\nother 1\r\n");
    Files.writeString(home.resolve("spark-defaults.conf"), "spark.app.name=mine");
    assertThat(SparkConnection.defaults(Map.of("SPARK_HOME", home.toString())))
        .isEqualTo(Map.of("spark.executor.memory", "4g"));
    assertThat(
            SparkConnection.defaults(
                Map.of("SPARK_HOME", home.toString(), "SPARK_CONF_DIR", home.toString())))
        .isEqualTo(Map.of("spark.app.name", "mine"));
  }

  @Test
  void theFetchedSparkIsTheOneThatTheBuildUses() throws IOException {
    assertThat(Path.of("spark-jars.xml"))
        .content(UTF_8)
        .contains("<spark.version>" + org.apache.spark.package$.MODULE$.SPARK_VERSION() + "<");
  }
}
