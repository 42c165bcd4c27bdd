package dev.riesz.cli.internal.solve;

import static dev.riesz.cli.internal.Invocation.riesz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.riesz.api.io.MatrixMarket;
import dev.riesz.cli.internal.Invocation;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  private static final String SMALL = "solve eriksson-johnson --set mesh.elements=[8,8]";

  @TempDir Path folder;

  @Test
  void theMainJobMatchesAnIndependentSolveAndDrawsIt() throws IOException {
    Path picture = folder.resolve("u.png");
    Invocation run =
        riesz("solve eriksson-johnson -p epsilon=1e-6 --probe 0.5,0.5 --json -o", picture).exits(0);
    JsonObject json = run.json();
    assertThat(run.err()).isEmpty();
    assertThat(json.keySet())
        .contains("problem", "iterations", "errorEstimate", "min", "warnings")
        .doesNotContain("compression", "loads");
    assertThat(json.getAsJsonObject("seconds").keySet()).contains("offline", "compress", "solve");
    assertThat(json.getAsJsonObject("parameters").get("epsilon").getAsDouble()).isEqualTo(1e-6);
    assertThat(json.get("trialSize").getAsInt()).isEqualTo(1156);
    assertThat(json.get("testSize").getAsInt()).isEqualTo(4225);
    assertThat(json.get("converged").getAsBoolean()).isTrue();
    assertThat(json.get("residual").getAsDouble()).isLessThanOrEqualTo(1e-10);
    assertThat(json.get("errorL2").getAsDouble()).isCloseTo(7.1e-4, withinPercentage(1));
    assertThat(json.get("max").getAsDouble()).isCloseTo(1, within(1e-3));
    assertThat(probe(json)).isCloseTo(1, within(1e-4));
    assertThat(ImageIO.read(picture.toFile()).getWidth()).as("three panels").isGreaterThan(2000);
  }

  @Test
  void theSummaryIsShortAndSaysWhenAParameterTookTheMiddle() {
    String summary = riesz(SMALL).exits(0).out();
    assertThat(summary).contains("epsilon = 0.001", "converged", "middle of its range").isASCII();
    assertThat(summary.lines().count()).isLessThan(13);
    assertThat(riesz(SMALL + " -p epsilon=0.001").exits(0).out()).doesNotContain("middle");
  }

  @Test
  void outputIsTheSameInAGermanLocale() throws IOException {
    Path table = folder.resolve("u.csv");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(riesz("solve advection-1d -p epsilon=0.25 --probe 0.5 -o", table).exits(0).out())
          .contains("epsilon = 0.25", "u(0.5)")
          .doesNotContainPattern("\\d,\\d");
    } finally {
      Locale.setDefault(before);
    }
    List<String> lines = Files.readAllLines(table);
    assertThat(lines.get(0)).isEqualTo("x,solution,exact,error");
    assertThat(lines.subList(1, lines.size()))
        .hasSize(81)
        .allSatisfy(
            line -> {
              double[] row =
                  Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
              assertThat(row[2]).isCloseTo(1 - Math.exp((row[0] - 1) / 0.25), within(1e-12));
              assertThat(row[1])
                  .isCloseTo(row[2], within(0.03))
                  .isCloseTo(row[2] + row[3], within(1e-12));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"compression.tolerance=1e-2", "solver.max-iterations=3"})
  void throughHAnAnswerIsRightOrReportedAsNotConverged(String setting) {
    String command =
        "solve eriksson-johnson --set mesh.elements=[12,12] -p epsilon=1e-4 --probe 0.9,0.4 --json";
    Invocation run = riesz(command + " --set online.operator=hierarchical --set " + setting);
    JsonObject json = run.json();
    assertThat(json.getAsJsonObject("compression").keySet())
        .contains("surrogate", "storedFraction", "leaves", "decompositions", "repaired");
    if (json.get("converged").getAsBoolean()) {
      assertThat(probe(run.exits(0).json()))
          .isCloseTo(probe(riesz(command).exits(0).json()), within(1e-6));
    } else {
      assertThat(run.exits(1).err()).startsWith("warning: ");
      assertThat(json.get("residual").getAsDouble()).isGreaterThan(1e-10);
    }
  }

  @Test
  void anUnconvergedAnswerIsMarkedInEveryOutput() throws IOException {
    Invocation run =
        riesz(
            SMALL + " --set solver.max-iterations=1 --set solver.preconditioner=none",
            Stream.of("png", "csv", "mtx", "vtu", "html")
                .map(type -> "-o" + folder.resolve("u." + type))
                .toArray());
    assertThat(run.exits(1).out()).contains("NOT CONVERGED");
    assertThat(folder.resolve("u.html")).content(UTF_8).contains("NOT CONVERGED");
    assertThat(folder.resolve("u.mtx")).content(UTF_8).contains("\n% NOT CONVERGED");
    assertThat(columns(folder.resolve("u.mtx")).get(0)).hasSize(100);
    assertThat(folder.resolve("u.csv"))
        .content(UTF_8)
        .contains(",converged\n")
        .endsWith(",false\n");
    // A length of 8 bytes, and then a zero.
    assertThat(folder.resolve("u.vtu"))
        .content(UTF_8)
        .containsPattern("Name=\"converged\"[^>]*>CAAAAAAAAAAAAAAA<");
    BufferedImage image = ImageIO.read(folder.resolve("u.png").toFile());
    assertThat(IntStream.range(0, 200).map(y -> image.getRGB(2, y) & 0xffffff))
        .as("the red banner")
        .contains(0xb3261e);
  }

  @Test
  void eachColumnOfALoadGetsItsOwnAnswer() throws IOException {
    double[] load = new Random(3).doubles(17 * 17).toArray();
    Path file = folder.resolve("loads.mtx");
    try (Writer out = Files.newBufferedWriter(file)) {
      MatrixMarket.writeColumns(
          List.of(
              load,
              Arrays.stream(load).map(value -> -2 * value).toArray(),
              new double[load.length]),
          out);
    }
    JsonObject json =
        riesz(
                SMALL + " --probe 0.3,0.3 --json --load",
                file,
                "-o",
                folder.resolve("x.mtx"),
                "-o",
                folder.resolve("x.html"))
            .exits(0)
            .json();
    JsonArray loads = json.getAsJsonArray("loads");
    assertThat(json.has("errorL2")).as("the exact solution is for another load").isFalse();
    assertThat(probe(json)).isNotZero().isEqualTo(probe(loads.get(0).getAsJsonObject()));
    assertThat(probe(loads.get(1).getAsJsonObject()))
        .isCloseTo(-2 * probe(json), withinPercentage(1e-4));
    assertThat(columns(folder.resolve("x.mtx"))).hasSize(3).last().isEqualTo(new double[100]);
    riesz(SMALL + " --load", file, "-o", file).isRefused("overwrite an input");
    riesz("solve advection-1d --load", file).isRefused("289 x 3", "rows");
  }

  @Test
  void aComparisonShowsGalerkinOscillating() {
    JsonObject json =
        riesz(
                SMALL
                    + " -p epsilon=1e-6 --json --compare method=galerkin,mesh.elements=[8,8],equation.boundary=strong -o",
                folder.resolve("both.png"))
            .exits(0)
            .json();
    JsonObject galerkin = json.getAsJsonArray("comparisons").get(0).getAsJsonObject();
    assertThat(galerkin.getAsJsonObject("settings").keySet())
        .containsExactly("method", "mesh.elements", "equation.boundary");
    assertThat(galerkin.get("errorL2").getAsDouble()).isGreaterThan(0.3);
    assertThat(json.get("errorL2").getAsDouble()).isLessThan(0.01);
    assertThat(folder.resolve("both.png")).isNotEmptyFile();
  }

  @Test
  void aComparisonKeepsTheEstimateBesideTheError() {
    assertThat(riesz(SMALL + " --compare method=galerkin").exits(0).out())
        .containsPattern("relative L2 error +estimated relative L2 error +range");
  }

  @Test
  void anExportSolvesToTheSameCoefficientsAndIsNotOverwritten() throws IOException {
    Path exported = folder.resolve("exported");
    Path caseFile = exported.resolve("case.toml");
    assertThat(
            riesz(
                    "export eriksson-johnson --set mesh.elements=[8,8] -p epsilon=0.01 --json -o",
                    exported)
                .exits(0)
                .json()
                .get("files")
                .toString())
        .contains("G.mtx", "B0.mtx", "L0.mtx", "B.mtx", "L.mtx", "case.toml");
    riesz(SMALL + " -p epsilon=0.01 -o", folder.resolve("a.mtx")).exits(0);
    riesz(
            "solve -p epsilon=0.01",
            caseFile,
            "-o",
            folder.resolve("b.mtx"),
            "-o",
            folder.resolve("b.png"),
            "-o",
            folder.resolve("b.vtu"))
        .exits(0);
    assertThat(columns(folder.resolve("b.mtx")).get(0))
        .containsExactly(columns(folder.resolve("a.mtx")).get(0), within(1e-7));
    assertThat(folder.resolve("b.vtu"))
        .content(UTF_8)
        .contains("NumberOfPoints=\"100\" NumberOfCells=\"100\"");
    assertThat(riesz("solve", caseFile).exits(0).out())
        .contains("residual in the test norm")
        .doesNotContain("error");
    riesz("solve", caseFile, "-o", exported.resolve("G.mtx")).isRefused("overwrite an input");
    riesz("export", caseFile, "-o", exported).isRefused("overwrite an input");
    riesz("solve --probe 0.5,0.5", caseFile).isRefused("only matrices");
  }

  private static double probe(JsonObject json) {
    return json.getAsJsonArray("probes").get(0).getAsJsonObject().get("value").getAsDouble();
  }

  private static List<double[]> columns(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return MatrixMarket.readColumns(in, file.toString());
    }
  }
}
