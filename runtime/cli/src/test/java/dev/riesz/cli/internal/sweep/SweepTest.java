package dev.riesz.cli.internal.sweep;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.riesz.cli.internal.Invocation;
import dev.riesz.cli.internal.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  @TempDir Path folder;

  /** B = diag(a, b) and L = (1, 1), so the solution is (1/a, 1/b). */
  private Path twoParameters(String title) throws IOException {
    String header = "%%MatrixMarket matrix array real general\n";
    Files.writeString(folder.resolve("A.mtx"), header + "2 2\n1\n0\n0\n0\n");
    Files.writeString(folder.resolve("B.mtx"), header + "2 2\n0\n0\n0\n1\n");
    Files.writeString(folder.resolve("L.mtx"), header + "2 1\n1\n1\n");
    return Files.writeString(
        folder.resolve("case.toml"),
        """
        problem = "matrices"
        title = "%s"
        parameters.a = { min = 1, max = 100, scale = "log" }
        parameters.b = { min = 1, max = 2 }
        matrices.operator = [{ file = "A.mtx", theta = "a" }, { file = "B.mtx", theta = "b" }]
        matrices.load = [{ file = "L.mtx" }]
        """
            .formatted(title));
  }

  @Test
  void aRowHasTheAgreedColumnsAndTheValuesOfASingleSolve() {
    String csv =
        riesz("sweep advection-1d -p epsilon=0.01:1:3:log --probe 0.5 --probe 0.93").exits(0).out();
    assertThat(csv)
        .startsWith(
            "epsilon,converged,iterations,residual,error_estimate,error_l2,compress_seconds,seconds,probe_1,probe_2,failure,relative_error_estimate,doubtful\n");
    assertThat(Rows.numbers(csv, "epsilon")).containsExactly(0.01, 0.1, 1);
    JsonObject single = riesz("solve advection-1d -p epsilon=0.1 --probe 0.93 --json").json();
    assertThat(Rows.numbers(csv, "probe_2")[1])
        .isCloseTo(
            single.getAsJsonArray("probes").get(0).getAsJsonObject().get("value").getAsDouble(),
            within(1e-9));
    assertThat(Rows.numbers(csv, "error_l2")[1])
        .isCloseTo(single.get("errorL2").getAsDouble(), within(1e-9));
  }

  @Test
  void aBadPointIsARowWithItsReasonAndWarningsComeOnce() {
    Invocation run = riesz("sweep advection-1d -p epsilon=0.5,-1,5,6,7").exits(1);
    assertThat(Rows.column(run.out(), "converged"))
        .containsExactly("true", "false", "true", "true", "true");
    assertThat(Rows.column(run.out(), "failure").get(1)).contains("epsilon");
    assertThat(run.err().lines().filter(line -> line.contains("range")))
        .singleElement()
        .asString()
        .contains("3 rows");
    assertThat(
            riesz("sweep advection-1d -p epsilon=0.5,-1 --json")
                .exits(1)
                .json()
                .get("failed")
                .getAsInt())
        .isEqualTo(1);
  }

  @Test
  void samplesLeaveAFixedParameterAloneAndKeepToTheirBounds() throws IOException {
    String csv =
        riesz("sweep --samples 8 --sampling lhs --seed 3 -p b=1.5 -p a=1:10", twoParameters(""))
            .exits(0)
            .out();
    assertThat(Rows.numbers(csv, "b")).containsOnly(1.5);
    assertThat(Arrays.stream(Rows.numbers(csv, "a")).mapToInt(a -> (int) (8 * Math.log10(a))))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void aSpreadsheetsTableCombinesWithAGridAndWithLoads() throws IOException {
    Path target = twoParameters("");
    Path table =
        Files.writeString(
            folder.resolve("in.csv"),
            "My runs\r\nlabel;A\r\nfirst;2,5\r\n\r\nnext;4\r\n",
            StandardCharsets.UTF_16);
    Path loads =
        Files.writeString(
            folder.resolve("loads.mtx"),
            "%%MatrixMarket matrix array real general\n2 2\n1\n0\n0\n1\n");
    Invocation run = riesz("sweep -p b=1,2", target, "--from", table, "--load", loads).exits(0);
    assertThat(Rows.numbers(run.out(), "a")).containsExactly(2.5, 2.5, 2.5, 2.5, 4, 4, 4, 4);
    assertThat(Rows.numbers(run.out(), "b")).containsExactly(1, 1, 2, 2, 1, 1, 2, 2);
    assertThat(Rows.numbers(run.out(), "load")).containsExactly(1, 2, 1, 2, 1, 2, 1, 2);
    assertThat(run.err()).contains("not used: label");
    riesz("sweep", target, "--from", table).isRefused("no column for 'b'");
    riesz("sweep -p b=1", target, "--from", table, "-o", table).isRefused("overwrite an input");
    riesz("sweep -p b=1", target, "-o", folder.resolve("u.vtu")).isRefused("coordinates");
  }

  @ParameterizedTest
  @CsvSource({"two-line-heading.csv, 2", "labels-like-comments.csv, 4"})
  void awkwardTablesGiveTheirOwnPoints(String name, int count) throws IOException {
    Path table = folder.resolve(name);
    try (InputStream in = SweepTest.class.getResourceAsStream("tables/" + name)) {
      Files.copy(in, table);
    }
    String csv = riesz("sweep advection-1d --from", table).exits(0).out();
    assertThat(Rows.numbers(csv, "epsilon")).hasSize(count).startsWith(0.1, 0.2);
  }

  @Test
  void aMissingColumnIsNeverFilledInSilence() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "a\n2\n");
    assertThat(riesz("sweep", twoParameters(""), "--from", table).exits(0).err())
        .contains("no column for 'b'", "b = 1.5");
  }

  @Test
  void quantitiesAndGradientsAreColumnsAndASweepReadsItsOwnRows() throws IOException {
    Path target =
        Files.writeString(
            folder.resolve("named.toml"),
            """
            problem = "advection-diffusion"
            parameters.residual = { min = 0.1, max = 1 }
            mesh.elements = [8]
            equation = { diffusion = "residual", source = 1 }
            boundary = [{ sides = ["left", "right"], value = 0 }]
            quantity = [{ name = "seconds", kind = "integral" }, { name = "stock", kind = "mean" }]
            """);
    Path rows = folder.resolve("runs.csv");
    JsonObject json =
        riesz("sweep -p residual=0.25,0.5 --json", target, "-o", rows).exits(0).json();
    assertThat(
            json.getAsJsonObject("quantities").getAsJsonObject("seconds").get("mean").getAsDouble())
        .isCloseTo(0.25, within(1e-8));
    Invocation again = riesz("sweep", target, "--from", rows).exits(0);
    assertThat(again.err()).isEmpty();
    // The integral is 1 / (12 k).
    String slopes = riesz("sweep --gradient --probe 0.5", target, "--from", rows).exits(0).out();
    assertThat(Rows.numbers(slopes, "d_stock_d_residual"))
        .containsExactly(new double[] {-4 / 3.0, -1 / 3.0}, within(1e-6));
    assertThat(Rows.numbers(slopes, "d_probe_1_d_residual"))
        .containsExactly(new double[] {-2, -0.5}, within(1e-6));
    assertThat(
            riesz("sweep --gradient", target, "--from", rows, "-o", folder.resolve("slopes.csv"))
                .exits(0)
                .out())
        .contains("d stock / d residual");
    assertThat(Rows.numbers(again.out(), "quantity_seconds"))
        .containsExactly(new double[] {1 / 3.0, 1 / 6.0}, within(1e-8));
  }

  @Test
  void theSummaryAndThePageLeadWithTheDoubtfulAnswers() throws IOException {
    Path rows = folder.resolve("runs.csv");
    Path page = folder.resolve("study.html");
    Path picture = folder.resolve("study.svg");
    Invocation run =
        riesz(
                "sweep helmholtz --set mesh.elements=[6,6] -p kappa=1,9,10 -o",
                rows,
                "-o",
                page,
                "-o",
                picture)
            .exits(0);
    assertThat(Rows.column(Files.readString(rows), "doubtful"))
        .containsExactly("false", "true", "true");
    assertThat(run.out().lines().skip(1).findFirst().orElseThrow()).contains("doubtful", "2 of 3");
    assertThat(run.err().lines().filter(line -> line.contains("estimated")))
        .singleElement()
        .asString()
        .contains("2 rows are doubtful, the worst at kappa = ", "mostly at");
    assertThat(Files.readString(page))
        .containsSubsequence("2 of 3 answers are doubtful", "converged");
    assertThat(Files.readString(picture)).contains("kappa = 1, 9, 10", "6 × 6", "are doubtful");
  }

  @Test
  void theExactErrorCanBeLeftOut() {
    String csv = riesz("sweep advection-1d -p epsilon=0.1,1 --no-error-l2").exits(0).out();
    assertThat(Rows.column(csv, "error_l2")).containsExactly("", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                | needs points
      -p epsilo=1,2                     | Did you mean 'epsilon'
      -p epsilon=-1,-2                  | epsilon
      -p epsilon=0:1:5:log              | positive
      -p epsilon=0.1:1                  | from:to:count
      -p epsilon=0.1:1:4 --samples 4    | No parameter is left
      -p epsilon=0.1,1 --seed 1         | --samples
      --samples 0                       | from 1
      --samples 4 --sampling sobel      | Did you mean 'sobol'
      --samples 4 --probe 2             | outside the domain
      --samples 4 --gradient            | nothing to differentiate
      --samples 4 --resume              | same -o
      --samples 4 -o runs.txt           | .csv
      --samples 4 --master local[2]     | needs Spark
      --from no-such-table.csv          | no-such-table.csv
      """)
  void badInputIsRefused(String options, String words) {
    riesz("sweep advection-1d " + options).isRefused(words);
  }

  @Test
  void theFieldsStatisticsMatchTwoPassesOverSingleSolves() throws Exception {
    String problem = "eriksson-johnson --set mesh.elements=[6,4]";
    for (String epsilon : List.of("1", "0.1", "0.02")) {
      riesz(
              "solve " + problem + " -p epsilon=" + epsilon,
              "-o",
              folder.resolve("solve" + epsilon + ".vtu"))
          .exits(0);
    }
    Path file = folder.resolve("study.vtu");
    riesz(
            "sweep " + problem + " -p epsilon=1,0.1,-1,0.02 -o",
            file,
            "-o",
            folder.resolve("study.png"))
        .exits(1);
    assertThat(ImageIO.read(folder.resolve("study.png").toFile()).getWidth()).isGreaterThan(500);
    assertThat(
            Tools.meshio(
                file,
                """
        import pathlib
        u = np.array([meshio.read(f).point_data["solution"] for f in pathlib.Path(sys.argv[1]).parent.glob("solve*.vtu")])
        mean = u.sum(axis=0) / 3
        deviation = np.sqrt(((u - mean)**2).sum(axis=0) / 2)
        print(len(u), deviation.max() > 0.1, abs(mesh.point_data["mean"] - mean).max() < 1e-8,
              abs(mesh.point_data["std_deviation"] - deviation).max() < 1e-8)
        """))
        .isEqualTo("3 True True True");
  }

  @Test
  void aBrowserShowsThePageWithItsFailedPointsAndMarkupAsText() throws Exception {
    Path page = folder.resolve("study.html");
    riesz(
            "sweep advection-1d -p epsilon=-0.5:1:900 --probe 0.5 --set",
            "title=\"<i>mine</i>\"",
            "-o",
            page)
        .exits(1);
    assertThat(Tools.chromium(page))
        .contains(
            "<h1>&lt;i&gt;mine&lt;/i&gt;: 900 points</h1>",
            "300 of 900 solves failed",
            "the first 200",
            "<td>-0.5</td>")
        .contains(
            "standard deviation of the field", "u(0.5) against epsilon", "Histogram of u(0.5)");
  }

  /** Each format version wrote its own sample. They also pin how a model is identified. */
  @ParameterizedTest
  @CsvSource({"v1.csv.resume", "v2.csv.resume"})
  void aFrozenJournalStillResumes(String sample) throws IOException {
    Path rows = folder.resolve("runs.csv");
    try (InputStream frozen = SweepTest.class.getResourceAsStream(sample)) {
      Files.copy(frozen, Path.of(rows + ".resume"));
    }
    Path table = Files.writeString(folder.resolve("in.csv"), "b\n1\n2\n");
    Invocation run =
        riesz("sweep -p a=1:100:3:log --resume", twoParameters(""), "--from", table, "-o", rows);
    assertThat(run.exits(0).err()).contains("Resuming after 1 of 6");
    assertThat(Rows.numbers(Files.readString(rows), "a")).containsExactly(1, 10, 100, 1, 10, 100);
  }
}
