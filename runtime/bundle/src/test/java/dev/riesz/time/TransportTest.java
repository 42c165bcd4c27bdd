package dev.riesz.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Snapshot;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Advection-diffusion in time, against exact solutions and conservation. */
class TransportTest {
  private static final Riesz RIESZ = Riesz.open();
  private static final Path ROOT = Path.of(System.getProperty("riesz.root"));
  private static final Path RESOURCES = ROOT.resolve("runtime/bundle/src/test/resources");
  private static final Case COLUMN = Case.read(RESOURCES.resolve("time/ogata-banks.toml"));
  private static final List<?> TOTAL = List.of(Map.of("name", "total", "kind", "integral"));

  private static Case inTime(double end, int steps) {
    return Case.of("advection-diffusion").with("time.end", end).with("time.steps", steps);
  }

  private static Case line(double end, int steps) {
    return inTime(end, steps).with("mesh.elements", List.of(32)).with("quantity", TOTAL);
  }

  private static List<?> value(String sides, Object value) {
    return List.of(Map.of("sides", sides, "value", value));
  }

  private static Snapshot solve(Case given, Consumer<Snapshot> observer) {
    Snapshot end = RIESZ.prepareTransient(given).solve(Parameters.none(), observer);
    assertThat(end.converged()).isTrue();
    return end;
  }

  private static Snapshot solve(Case given) {
    return solve(given, now -> {});
  }

  /** Ogata and Banks's solution, as the share of the arrival times at x that have passed. */
  private static double ogataBanks(double x, double t, double k) {
    int parts = 20_000;
    return IntStream.range(0, parts)
            .mapToDouble(i -> t * (i + 0.5) / parts)
            .map(
                s ->
                    x
                        * Math.exp(-(x - s) * (x - s) / (4 * k * s))
                        / Math.sqrt(4 * Math.PI * k * s * s * s))
            .average()
            .orElseThrow()
        * t;
  }

  /** A pulse narrower than an element is lost at the start, unless diffusion widens it anyway. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-5, 1e-3, 0.1})
  void theEstimateCountsInitialDataThatTheMeshCannotHold(double diffusion) {
    String spread = "(1 + 1e4*%s*t)".formatted(diffusion);
    String pulse = "exp(-(x - 0.4)^2/(4e-4*%s))/sqrt(%s)".formatted(spread, spread);
    Snapshot end =
        solve(
            inTime(0.1, 20)
                .with("mesh.elements", List.of(16))
                .with("equation", Map.of("diffusion", diffusion, "initial", pulse, "exact", pulse)),
            unused -> {});
    double error = end.errorL2().orElseThrow();

    assertThat(end.relativeErrorEstimate().orElseThrow()).isBetween(error / 3, 3 * error);
    assertThat(end.doubtful()).isEqualTo(error > 0.1);
  }

  @Test
  void matchesOgataAndBanks() {
    assertThat(ogataBanks(1, 1.4, 0.1)).isCloseTo(0.838422, within(1e-6));
    TransientModel column = RIESZ.prepareTransient(COLUMN);
    for (double k : new double[] {0.1, 0.03, 0.01}) {
      Snapshot end = column.solve(Parameters.of("dispersion", k));
      for (int i = 1; i <= 40; i++) {
        assertThat(end.probe(0.1 * i)).isCloseTo(ogataBanks(0.1 * i, 1.4, k), within(1e-3));
      }
      assertThat(end.warnings()).isEmpty();
      assertThat(end.setUps()).isOne();
    }
  }

  @Test
  void givesTheSameAnswerInOtherUnits() {
    // Millimetres, days in seconds, and a tiny concentration.
    Case scaled =
        COLUMN
            .with("mesh.box", List.of(List.of(0, 4e-3)))
            .with("time.end", 1.4 * 86400)
            .with("equation.wind", List.of(1e-3 / 86400))
            .with("equation.diffusion", "dispersion * 1e-6 / 86400")
            .with("boundary", value("left", 1e-12));
    assertThat(1e12 * solve(scaled).probe(1e-3)).isCloseTo(solve(COLUMN).probe(1), within(1e-9));
  }

  @Test
  void warnsOfLongStepsAndItsAdviceWorks() {
    Snapshot rough = solve(COLUMN.with("time.steps", 3));
    assertThat(rough.doubtful()).isTrue();
    String advice = rough.warnings().get(0).replaceAll(".*from 3 to (\\d+) or more.", "$1");
    assertThat(solve(COLUMN.with("time.steps", Integer.parseInt(advice))).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void convergesAtSecondOrder(boolean onMesh) {
    // The solution lies in the trial space, so all of the error is that of the steps.
    String exact = "x*y*sin(3*t) + (1 + x^2)*exp(-t)";
    Case given =
        inTime(1, 16)
            .with("equation.diffusion", 0.05)
            .with("equation.wind", List.of(1, 0.5))
            .with("equation.exact", exact)
            .with("equation.initial", exact)
            .with(
                "equation.source",
                "3*x*y*cos(3*t) + (y + 0.5*x)*sin(3*t) + (2*x - 1.1 - x^2)*exp(-t)")
            .with("boundary", value("all", exact));
    given =
        onMesh
            ? given.with("mesh.file", RESOURCES.resolve("meshes/square.msh").toString())
            : given.with("mesh.elements", List.of(8, 8));
    double coarse = solve(given).errorL2().orElseThrow();
    double fine = solve(given.with("time.steps", 32)).errorL2().orElseThrow();
    assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(2, within(0.15));
  }

  @Test
  void keepsBoundsAndMassAtEveryStepOfARotation() {
    Case coarse =
        Case.read(ROOT.resolve("examples/01-formulas/rotation.toml"))
            .with("mesh.elements", List.of(24, 24))
            .with("time.steps", 160);
    List<Double> masses = new ArrayList<>();
    Snapshot end =
        solve(
            coarse,
            now -> {
              Range range = Range.of(now.coefficients());
              assertThat(range.min()).isGreaterThanOrEqualTo(0);
              assertThat(range.max()).isLessThanOrEqualTo(1);
              masses.add(now.quantities().get("mass"));
            });
    // The hump, the cone and the slotted cylinder, whose sharp edge is integrated adaptively.
    assertThat(masses.get(0)).isCloseTo(0.09229, withinPercentage(0.05));
    assertThat(masses).allSatisfy(mass -> assertThat(mass).isCloseTo(0.09229, withinPercentage(1)));
    assertThat(end.errorL2().orElseThrow()).isLessThan(0.45);
    assertThat(end.warnings()).anyMatch(line -> line.contains("Give a finer mesh"));
  }

  @Test
  void neverGainsEnergyWhateverTheStepAndTheDiffusion() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      double step = Math.pow(10, random.nextDouble(-4, 2));
      double k = trial % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(-6, 1));
      TransientModel model =
          RIESZ.prepareTransient(
              line(30 * step, 30)
                  .with("equation.diffusion", k)
                  .with("equation.wind", List.of(1))
                  .with("equation.initial", "sin(70*x) + (x > 0.3)")
                  .with("boundary", value("all", 0)));
      Evaluator evaluator = model.stage().problem().evaluator().orElseThrow();
      List<Double> norms = new ArrayList<>();
      model.solve(
          Parameters.none(),
          now -> norms.add(evaluator.normL2(now.parameters(), now.coefficients())));
      for (int i = 1; i < norms.size(); i++) {
        assertThat(norms.get(i)).as("step %s, diffusion %s", step, k).isLessThan(norms.get(i - 1));
      }
    }
  }

  @Test
  void aClosedBoxHoldsItsInitialStateAndWhatIsAdded() {
    Case closed =
        line(2, 20)
            .with("equation.diffusion", 0.1)
            .with("equation.initial", 1)
            .with("region", List.of(Map.of("where", "x < 0.21", "initial", 3)))
            .with("point-source", List.of(Map.of("at", List.of(0.7), "rate", "2 * (t < 0.5)")));
    solve(
        closed,
        now ->
            assertThat(now.quantities().get("total"))
                .isCloseTo(1.42 + 2 * Math.min(0.5, now.time()), within(1e-4)));
  }

  @Test
  void aTideCarriesAPuffOutAndBack() {
    Snapshot end =
        solve(
            line(1, 100)
                .with("equation.diffusion", 0)
                .with("equation.wind", List.of("0.5 * sin(2*pi*t)"))
                .with("equation.initial", "exp(-(x - 0.4)^2 / 0.01)")
                .with("equation.exact", "exp(-(x - 0.4 - (1 - cos(2*pi*t))/(4*pi))^2 / 0.01)")
                .with("boundary", value("all", 0)),
            now -> assertThat(now.errorL2().orElseThrow()).isLessThan(3e-3));
    assertThat(end.setUps()).isGreaterThan(100);
  }

  @Test
  void boundsOutlastATracerThatHasLeftAndWarnIfTheDataBreakThem() {
    Case pulse =
        line(6, 300)
            .with("equation.diffusion", 0.01)
            .with("equation.wind", List.of(1))
            .with("boundary", value("left", "t < 0.5"))
            .with("bounds.min", 0);
    Consumer<Snapshot> positive =
        now -> assertThat(Range.of(now.coefficients()).min()).isNotNegative();
    assertThat(solve(pulse, positive).warnings()).isEmpty();
    assertThat(solve(pulse.with("bounds.max", 0.1), positive).warnings())
        .anyMatch(line -> line.contains("mean passes the bounds"));
  }

  @Test
  void doesNotDoubtARunForTheMomentsAfterASwitch() {
    assertThat(
            solve(
                    COLUMN
                        .with("boundary", value("left", "t < 0.35"))
                        .with("parameters.dispersion.default", 0.005))
                .warnings())
        .isEmpty();
  }

  @Test
  void notesAnOvershootOnlyBeyondTheDataOfAllTimes() {
    Case pulse =
        line(0.8, 160)
            .with("equation.diffusion", 0.01)
            .with("equation.wind", List.of(1))
            .with("boundary", value("left", "t > 0.1 and t < 0.4"));
    assertThat(solve(pulse).notes()).isEmpty();
    assertThat(solve(pulse.with("equation.diffusion", 0)).notes())
        .anyMatch(line -> line.contains("bounds.min = 0 and bounds.max = 1"));
  }

  @Test
  void aSteadyCaseMayStillNameAParameterT() {
    Case steady =
        Case.of("advection-diffusion")
            .with("mesh.elements", List.of(4))
            .with("parameters.t", Map.of("min", 0, "max", 5))
            .with("equation.diffusion", 1)
            .with("boundary", value("all", "t * x"));
    assertThat(RIESZ.isTransient(steady)).isFalse();
    assertThat(RIESZ.prepare(steady).solve(Parameters.of("t", 3)).probe(0.5))
        .isCloseTo(1.5, within(1e-9));
    assertThatThrownBy(() -> RIESZ.prepare(steady.with("equation.initial", 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Add time.end");
    Case timeless = Case.of("advection-diffusion").with("equation.diffusion", "t");
    assertThatThrownBy(() -> RIESZ.prepare(timeless).problem()).hasMessageContaining("time.end");
  }

  @Test
  void refusesAnInitialStateThatIsNotANumber() {
    assertThatThrownBy(() -> solve(COLUMN.with("equation.initial", "log(x - 1)")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("equation.initial");
  }
}
