package dev.riesz.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hard problems with exact solutions, against the errors of an independent implementation. */
class KnownSolutionsTest {
  private static final Path FOLDER = Path.of("src/test/resources/accuracy");
  private static final Riesz RIESZ = Riesz.open();
  private static final List<Row> ROWS = new ArrayList<>();

  /** A row of expected.csv, and our solution. */
  private record Row(String name, double galerkin, double supg, double limit, Solution solution) {
    double error() {
      return solution.errorL2().orElseThrow();
    }

    double ratio() {
      return solution.relativeErrorEstimate().orElseThrow() / error();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @BeforeAll
  static void solve() throws IOException {
    for (String line : Files.readAllLines(FOLDER.resolve("expected.csv"))) {
      String[] cells = line.split(",", -1);
      if (cells[1].equals("box")) {
        Parameters mu =
            cells[2].isEmpty() ? Parameters.none() : epsilon(Double.parseDouble(cells[2]));
        ROWS.add(
            new Row(
                cells[0] + " " + cells[2],
                Double.parseDouble(cells[4]),
                Double.parseDouble(cells[5]),
                Double.parseDouble(cells[8]),
                RIESZ.prepare(read(cells[0])).solve(mu)));
      }
    }
    assertThat(ROWS).hasSize(23);
  }

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @Test
  void everyErrorIsWithinItsLimit() {
    assertThat(ROWS)
        .allSatisfy(
            row -> {
              assertThat(row.solution().converged()).isTrue();
              assertThat(row.error()).isLessThanOrEqualTo(row.limit());
            });
  }

  @Test
  void theErrorsAreBelowThoseOfSupgAndGalerkinInTheGeometricMean() {
    assertThat(ROWS.stream().mapToDouble(row -> Math.log(row.error() / row.supg())).sum())
        .isNegative();
    assertThat(ROWS.stream().mapToDouble(row -> Math.log(row.error() / row.galerkin())).sum())
        .isNegative();
  }

  @Test
  void everyEstimateIsWithinAFactorOfTen() {
    assertThat(ROWS).allSatisfy(row -> assertThat(row.ratio()).isBetween(0.1, 10.0));
  }

  @Test
  void largeErrorsAreWarnedOfAndSmallOnesAreNot() {
    assertThat(ROWS)
        .filteredOn(row -> row.error() > 0.1)
        .isNotEmpty()
        .allSatisfy(row -> assertDoubtful(row.solution()));
    assertThat(ROWS)
        .filteredOn(row -> row.error() < 0.002)
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.solution().warnings()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "front.toml, 8,",
    "ring.toml, 8,",
    "reaction.toml, 2, 1e-3",
    "two-materials.toml, 4, 1e-3"
  })
  void aCoarseMeshIsWarnedOf(String file, int elements, Double diffusion) {
    Solution solution =
        RIESZ
            .prepare(read(file).with("mesh.elements", elements))
            .solve(diffusion == null ? Parameters.none() : epsilon(diffusion));

    assertThat(solution.errorL2().orElseThrow()).isGreaterThan(0.1);
    assertDoubtful(solution);
  }

  @Test
  void theTinyElementsOfAGradedMeshDoNotHideTheErrorOfTheOthers() {
    Solution solution =
        RIESZ
            .prepare(
                Case.of("eriksson-johnson")
                    .with("mesh.elements", List.of(40, 4))
                    .with("mesh.grading", List.of("halving", "uniform")))
            .solve(epsilon(1e-6));

    assertThat(solution.relativeErrorEstimate().orElseThrow() / solution.errorL2().orElseThrow())
        .isBetween(0.1, 10.0);
  }

  @Test
  void theWarningSaysWhereTheErrorIs() {
    Solution solution = RIESZ.prepare(read("rough-inflow.toml")).solve(epsilon(1e-2));

    assertThat(solution.warnings()).singleElement().asString().contains("x from 0 to 0.031");
  }

  @Test
  void layersThatNoElementSeesCountInTheEstimate() {
    // Each of the six sides has a layer of squared norm √ε / 2.
    Case cube =
        Case.of("advection-diffusion")
            .with("mesh.elements", List.of(3, 3, 3))
            .with("equation", Map.of("diffusion", 1.6e-5, "reaction", 1, "source", 1))
            .with(
                "boundary",
                List.of(
                    Map.of(
                        "sides",
                        List.of("left", "right", "bottom", "top", "front", "back"),
                        "value",
                        0)));

    Solution solution = RIESZ.prepare(cube).solve(Parameters.none());

    assertThat(solution.relativeErrorEstimate().orElseThrow())
        .isCloseTo(Math.sqrt(6 * 0.004 / 2), withinPercentage(15));
    assertDoubtful(solution);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-8, 1e-9})
  void aSecondOpinionShowsTheErrorOnClosedStreamlines(double diffusion) {
    Solution solution =
        RIESZ.prepare(read("vortex.toml").with("mesh.elements", 16)).solve(epsilon(diffusion));

    assertThat(solution.relativeErrorEstimate().orElseThrow())
        .isCloseTo(solution.errorL2().orElseThrow(), withinPercentage(30));
    assertThat(solution.doubtful()).isTrue();
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("closed streamlines"));
  }

  @Test
  void aTrainedModelKeepsItsSecondOpinions(@TempDir Path folder) {
    Case vortex =
        read("vortex.toml")
            .with("mesh.elements", 12)
            .with("parameters.epsilon", Map.of("min", 1e-7, "max", 1e-5))
            .with("training.subspace-size", 10);
    RIESZ.train(vortex).save(folder.resolve("vortex.riesz"));
    Model model = RIESZ.load(folder.resolve("vortex.riesz"));

    for (double diffusion : new double[] {1.3e-7, 7e-7, 4e-6}) {
      Solution solution = model.solve(epsilon(diffusion));
      assertThat(solution.relativeErrorEstimate().orElseThrow())
          .isCloseTo(solution.errorL2().orElseThrow(), withinPercentage(30));
    }
  }

  @Test
  void anAcceleratingWindCarriesTheInflowValueAcrossALine() {
    assertThat(line(1, "0.1 + 0.9*x", 1e-3).probe(0.5)).isCloseTo(1, within(1e-2));
  }

  @Test
  void aLineOfAThousandKilometresIsNoHarder() {
    assertThat(line(1e6, 1, 1e3).probe(5e5)).isCloseTo(1, within(1e-3));
  }

  private static Solution line(double length, Object wind, double diffusion) {
    return RIESZ
        .prepare(
            Case.of("advection-diffusion")
                .with("mesh.box", List.of(0, length))
                .with("equation", Map.of("wind", List.of(wind), "diffusion", diffusion))
                .with(
                    "boundary",
                    List.of(
                        Map.of("sides", "left", "value", 1), Map.of("sides", "right", "value", 0))))
        .solve(Parameters.none());
  }

  private static void assertDoubtful(Solution solution) {
    assertThat(solution.doubtful()).isTrue();
    assertThat(solution.warnings())
        .anySatisfy(warning -> assertThat(warning).contains("L2 error", "x from", "mesh.elements"));
  }

  private static Case read(String file) {
    return Case.read(FOLDER.resolve(file));
  }

  private static Parameters epsilon(double value) {
    return Parameters.of("epsilon", value);
  }
}
