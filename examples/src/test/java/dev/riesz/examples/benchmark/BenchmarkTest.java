package dev.riesz.examples.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkTest {
  private static final String TINY = "--elements 6 --elements-3d 1 --points 2 --warm-up 0 ";

  @TempDir static Path models;

  /** A script that runs the command line from this test's class path, with no build. */
  @BeforeAll
  static void writeLauncher() throws IOException {
    Path script = models.resolve("riesz");
    Files.writeString(
        script,
        "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' dev.riesz.cli.internal.Main \"$@\"\n"
            .formatted(System.getProperty("java.home"), System.getProperty("java.class.path")));
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void comparesAWholeSweepWithThePeerAndWithPlainSolves() {
    assertThat(run("sweep --only skew --samples 200"))
        .containsPattern("\\| skew-advection 3² \\| \\S+ \\| 50 \\| 50 of 50( \\| [0-9][^|]*){6}")
        .containsPattern("\\| 25 \\|.*\\| \\d\\.\\de-\\d\\d \\|")
        .doesNotContain("helmholtz", "| – |");
  }

  @Test
  void comparesANewLoadWithThePeer() {
    assertThat(run("load --only eriksson"))
        .containsPattern("\\| eriksson-johnson 6² \\|.* 2 of 2 \\| [0-9.]+");
  }

  @Test
  void timesARunAgainstItsFirstStep() {
    assertThat(run("time")).contains("## Time steps", "| rotation 6² | 75 | 1 of 1 |");
  }

  @Test
  void fallsBackToEjml() {
    assertThat(run("load --only helmholtz --ejml")).contains("EJML saddle point", "2 of 2");
  }

  @Test
  void measuresTheHierarchy() {
    assertThat(run("offline kernel operators compression --only eriksson"))
        .contains(
            "## Training with H", "| H x |", "4 of 4", "| svd | exact-svd |", "| svd | lookup |");
  }

  @Test
  void timesGradients() {
    String skew = Subject.formulas("skew-advection", 2).target();
    assertThat(run("gradients --only skew --set mesh.elements=4 --case", skew))
        .contains("| skew-advection | 2 | 2 of 2 |");
  }

  @Test
  void timesLargeSolvesOnABoxAndOnAMesh() {
    assumeTrue(Command.starts(models, "gmsh", "-version"));
    assertThat(run("large --only swirl"))
        .contains("| swirl 1³ | 27 | 27 |", "| swirl on tetrahedra |", "## Reading and assembly");
  }

  @Test
  void supgFindsThePublishedWidthOfHemkersLayer() throws IOException {
    assumeTrue(Command.starts(models, "sh", "-c", "command -v FreeFem++"));
    Command supg = Command.run(AccuracyPart.supg("hemker", 0.5, 10_000), models, false);
    assertThat(AccuracyPart.layerWidth(supg.numbers("value"), 0.004))
        .isCloseTo(0.0723, within(0.002));
  }

  @Test
  void aCommandThatFailsIsReportedWithItsMessage() {
    assertThatThrownBy(
            () -> Command.run(List.of("sh", "-c", "echo broken >&2; exit 3"), models, false))
        .hasMessageContainingAll("exited with 3", "broken");
  }

  @Test
  void timesOpeningAModel() throws IOException {
    Options options = new Options();
    new picocli.CommandLine(options).parseArgs(arguments("FIRST"));
    StringWriter out = new StringWriter();
    try (Bench bench =
        new Bench(options, new PrintWriter(out), new PrintWriter(new StringWriter()))) {
      FirstAnswerPart.opening(bench);
      assertThat(bench.failures()).isZero();
    }
    assertThat(out.toString()).contains("## Opening a model", "| yes |", "| no |");
  }

  @Test
  void theKernelsComputeWhatTheyTime() {
    KernelBenchmarks kernels = new KernelBenchmarks();
    kernels.elements = 4;
    kernels.setUp();
    double[] given = kernels.test;
    int side = 2 * kernels.elements;
    // Read by rows, the array holds the transpose, whose square is the transposed square.
    DMatrixRMaj square = DMatrixRMaj.wrap(side, side, Arrays.copyOf(given, side * side));
    assertAgrees(kernels.denseProduct(), mult(square, square, null));
    DMatrixRMaj b = dense(kernels.operator);
    DMatrixRMaj sums = new DMatrixRMaj(b.numCols, 1);
    sums.fill(Arrays.stream(given, 0, KernelBenchmarks.LEAF_RANK).sum());
    assertAgrees(kernels.leafProduct(), sums);
    DMatrixRMaj load = new DMatrixRMaj(given);
    assertAgrees(kernels.sparseProduct(), multTransA(b, load, null));
    DMatrixRMaj gram = dense(kernels.gram);
    assertAgrees(kernels.gramSolve(), solved(gram, load));
    double[] result = new double[given.length];
    kernels.gramFactor().solve(given, result);
    assertAgrees(result, solved(gram, load));
    kernels.saddleFactor().solve(given, new double[given.length], result);
    DMatrixRMaj tests = solved(gram, b);
    assertAgrees(result, solved(multTransA(tests, b, null), multTransA(tests, load, null)));
    assertThat(KernelBenchmarks.class.getResource("/META-INF/BenchmarkList")).isNotNull();
  }

  /** Compares as many leading entries as are expected. */
  private static void assertAgrees(double[] computed, DMatrixRMaj expected) {
    assertThat(Arrays.copyOf(computed, expected.getNumElements()))
        .containsExactly(expected.data, within(1e-8 * CommonOps_DDRM.elementMaxAbs(expected)));
  }

  private static DMatrixRMaj solved(DMatrixRMaj matrix, DMatrixRMaj right) {
    DMatrixRMaj solution = new DMatrixRMaj(matrix.numCols, right.numCols);
    assertThat(CommonOps_DDRM.solve(matrix, right, solution)).isTrue();
    return solution;
  }

  private static DMatrixRMaj dense(SparseMatrix matrix) {
    DMatrixRMaj dense = new DMatrixRMaj(matrix.rows(), matrix.columns());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        dense.set(i, j, matrix.get(i, j));
      }
    }
    return dense;
  }

  @Test
  void refusesBadArguments() {
    for (String bad : List.of("sweeps", "--points=0", "--set=nonsense", "--baseline=nowhere")) {
      StringWriter log = new StringWriter();
      assertThat(Benchmark.run(new PrintWriter(new StringWriter()), new PrintWriter(log), bad))
          .isEqualTo(2);
      assertThat(log.toString()).isNotBlank().doesNotContain("\tat ");
    }
  }

  @Test
  void aSpreadShowsItsMedianAndRange() {
    assertThat(new Spread(4, 12345, 0.012345, 2).toString()).isEqualTo("3 (0.0123–12300)");
    assertThat(new Spread(6, 9).over(new Spread(2, 3)).toString()).isEqualTo("3");
  }

  private static String[] arguments(String line, String... more) {
    return Stream.of(
            (TINY + line).split(" ", -1),
            more,
            new String[] {"--models=" + models, "--launcher=" + models.resolve("riesz")})
        .flatMap(Stream::of)
        .toArray(String[]::new);
  }

  private static String run(String line, String... more) {
    StringWriter out = new StringWriter();
    StringWriter log = new StringWriter();
    int status = Benchmark.run(new PrintWriter(out), new PrintWriter(log), arguments(line, more));
    assertThat(status).as("%s%s", out, log).isZero();
    assertThat(log.toString()).doesNotContain("reached only");
    return out.toString();
  }
}
