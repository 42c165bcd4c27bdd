package dev.riesz.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real command, with a problem from a dropped-in jar, on real executor processes. */
@Timeout(400)
class SparkSweepTest {
  private static final String STUDY =
      "sweep watched --plugins plugins -p k=0.01:1:1500:log,-1,0.123456,0.01:1:500 --probe 0.5,0.5";
  private static final String CLUSTER = " --master local-cluster[2,1,1024]";

  @TempDir static Path folder;
  private static Installation installation;
  private static final List<Process> STARTED = new ArrayList<>();

  @BeforeAll
  static void solveLocally() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    installation = new Installation(folder);
    finish("local", start("local", ""));
  }

  @AfterEach
  void endWhatIsLeft() throws IOException {
    for (Process process : STARTED) {
      List<ProcessHandle> executors = process.descendants().toList();
      process.destroyForcibly();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
    for (String name : List.of("builds", "trapped")) {
      for (String file : watched(name)) {
        Files.delete(folder.resolve("watched").resolve(name).resolve(file));
      }
    }
  }

  private static Process start(String name, String options) throws IOException {
    Process process =
        installation.riesz(name, STUDY + " -o " + name + ".csv -o " + name + ".vtu" + options);
    STARTED.add(process);
    return process;
  }

  /** The exit code is 1 for the one point that the jar refuses. */
  private static String finish(String name, Process process) throws Exception {
    int exitCode = process.waitFor();
    String log = Files.readString(folder.resolve(name + ".log"));
    assertThat(log).contains("2001 of 2002", "said the jar");
    assertThat(exitCode).isEqualTo(1);
    return log;
  }

  private static List<String> watched(String name) {
    return List.of(folder.resolve("watched").resolve(name).toFile().list());
  }

  private static ProcessHandle trappedExecutor(Process driver) throws InterruptedException {
    while (driver.isAlive() && watched("trapped").isEmpty()) {
      Thread.sleep(20);
    }
    assertThat(watched("trapped")).hasSize(1);
    long pid = Long.parseLong(watched("trapped").get(0));
    return driver.descendants().filter(child -> child.pid() == pid).findAny().orElseThrow();
  }

  private static List<String> untimedRows(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name + ".csv")).stream()
        .map(row -> row.replaceFirst("^((?:[^,]*,){6})[^,]*,[^,]*", "$1"))
        .toList();
  }

  private static void assertMatchesLocal(String name) throws IOException {
    assertThat(untimedRows(name)).hasSize(2003).isEqualTo(untimedRows("local"));
    assertThat(folder.resolve(name + ".vtu")).hasSameBinaryContentAs(folder.resolve("local.vtu"));
  }

  @Test
  void twoExecutorsEachOpenTheModelOnceAndMatchTheLocalResultWithoutALogLine() throws Exception {
    String log = finish("two", start("two", CLUSTER));
    assertMatchesLocal("two");
    assertThat(watched("builds").stream().map(name -> name.substring(0, name.indexOf('-'))))
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(log.lines()).hasSameSizeAs(Files.readAllLines(folder.resolve("local.log")));
  }

  @Test
  void aMeshInSeveralParameterCellsGivesTheRowsAndTheFieldOfPlainSolves() throws Exception {
    Files.copy(
        Path.of("../bundle/src/test/resources/meshes/square.msh"), folder.resolve("square.msh"));
    Files.writeString(
        folder.resolve("mesh.toml"),
        """
        problem = "advection-diffusion"
        parameters.k = { min = 1e-3, max = 1, scale = "log" }
        mesh.file = "square.msh"
        trial.degree = 1
        equation = { diffusion = "k", wind = [1, 0.5], source = 1 }
        boundary = [{ sides = ["left", "bottom"], value = "k" }]
        quantity = [{ name = "outflow", kind = "flux", sides = ["right"] }]
        """);
    List<double[]> results = new ArrayList<>();
    for (String name : List.of("plain", "shipped")) {
      Process process =
          installation.riesz(
              name,
              "sweep mesh.toml --samples 12 --probe 0.7,0.4 --gradient -o %1$s.csv -o %1$s.vtu%2$s"
                  .formatted(name, name.equals("plain") ? "" : " --master local[2]"));
      STARTED.add(process);
      assertThat(process.waitFor()).as(Files.readString(folder.resolve(name + ".log"))).isZero();
      results.add(DoubleStream.concat(outputs(name), arrays(name)).toArray());
    }
    assertThat(results.get(1))
        .hasSizeGreaterThan(1000)
        .containsExactly(results.get(0), within(1e-5));
  }

  /** The probe, the quantity and their derivatives, row by row. */
  private static DoubleStream outputs(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name + ".csv")).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .flatMapToDouble(
            cells -> IntStream.of(8, 12, 13, 14).mapToDouble(i -> Double.parseDouble(cells[i])));
  }

  /** The mean and the deviation. Each array of the file starts with its length. */
  private static DoubleStream arrays(String name) throws IOException {
    return Pattern.compile("Name=\"(?:mean|std_deviation)\"[^>]*>([^<]*)")
        .matcher(Files.readString(folder.resolve(name + ".vtu")))
        .results()
        .map(
            array ->
                ByteBuffer.wrap(Base64.getDecoder().decode(array.group(1)))
                    .order(ByteOrder.LITTLE_ENDIAN))
        .flatMapToDouble(
            bytes -> DoubleStream.generate(bytes::getDouble).limit(bytes.getInt() / Double.BYTES));
  }

  @Test
  void anExecutorKilledInsideAPointChangesNothing() throws Exception {
    Files.createFile(folder.resolve("watched/trap"));
    Process driver = start("killed", CLUSTER);
    assertThat(trappedExecutor(driver).destroyForcibly()).isTrue();
    finish("killed", driver);
    assertMatchesLocal("killed");
  }

  @Test
  void aKilledDriverHasStreamedItsRowsAndResumes() throws Exception {
    Files.createFile(folder.resolve("watched/trap"));
    Process driver = start("resumed", CLUSTER);
    trappedExecutor(driver);
    while (driver.isAlive() && folder.resolve("resumed.csv").toFile().length() == 0) {
      Thread.sleep(20);
    }
    endWhatIsLeft();
    driver.waitFor();
    assertThat(finish("resumed", start("resumed", " --resume --master local[2]")))
        .contains("Resuming after");
    assertMatchesLocal("resumed");
  }
}
