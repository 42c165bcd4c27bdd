package dev.riesz.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.Snapshot;
import dev.riesz.api.BadInputException;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameters;
import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** The stepper on small systems of ordinary differential equations, given as matrices. */
class SchemeTest {
  private static final Riesz RIESZ = Riesz.open();

  /** Each file's name is its content: the rows, the columns, and the entries column by column. */
  private static Case system(String mass, Object operator, double end, int steps) {
    return Case.of("matrices")
        .with("matrices.mass", mass)
        .with("matrices.operator", operator)
        .with("time.end", end)
        .with("time.steps", steps)
        .withFiles(
            name -> {
              String text = name.replaceFirst(": ", "\n").replace(", ", "\n");
              return new ByteArrayInputStream(
                  ("%%MatrixMarket matrix array real general\n" + text + "\n")
                      .getBytes(StandardCharsets.UTF_8));
            });
  }

  private static Map<String, Object> scalar(Object theta) {
    return Map.of("file", "1 1: 1", "theta", theta);
  }

  /** An operator or a load of one term. */
  private static List<?> times(Object theta) {
    return List.of(scalar(theta));
  }

  private static Case decay(Object rate, double end, int steps) {
    return system("1 1: 1", times(rate), end, steps).with("matrices.initial", "1 1: 1");
  }

  /** One turn of (cos t, sin t) in the given time. */
  private static Case turn(double period, int steps) {
    List<?> operator = List.of(Map.of("file", "2 2: 0, -1, 1, 0", "theta", 2 * Math.PI / period));
    return system("2 2: 1, 0, 0, 1", operator, period, steps).with("matrices.initial", "2 1: 1, 0");
  }

  private static Snapshot solve(Case given) {
    Snapshot end = RIESZ.prepareTransient(given).solve(Parameters.none());
    assertThat(end.converged()).isTrue();
    return end;
  }

  private static double value(Case given) {
    return solve(given).coefficients()[0];
  }

  private static double missOfTurn(Snapshot end) {
    return Math.hypot(end.coefficients()[0] - 1, end.coefficients()[1]);
  }

  @Test
  void isOfSecondOrderInAnyUnitOfTime() {
    for (double period : new double[] {1e-9, 1, 3e7}) {
      double ratio = missOfTurn(solve(turn(period, 50))) / missOfTurn(solve(turn(period, 100)));
      assertThat(ratio).isCloseTo(4, within(0.05));
    }
  }

  @Test
  void dampsEveryDecayAndRemovesAStiffOne() {
    new Random(1)
        .doubles(20, -3, 8)
        .forEach(
            power ->
                assertThat(Math.abs(value(decay(Math.pow(10, power), 1, 1))))
                    .isLessThan(Math.min(1, 5 / Math.pow(10, power))));
  }

  @Test
  void survivesADecayBelowTheSmallestNumber() {
    assertThat(value(decay(1, 2000, 1000))).isZero();
  }

  @Test
  void saysWhenAGrowthOverflows() {
    assertThatThrownBy(() -> solve(decay(-1, 1000, 2000)))
        .isInstanceOf(NumericalException.class)
        .hasMessageMatching("By t = 3[12]\\d.*");
  }

  @Test
  void deliversAllOfAPulseThatEndsWithAStep() {
    for (String pulse : List.of("t < 0.3", "t <= 0.3", "t >= 0.4 and t < 0.7")) {
      assertThat(value(decay(0, 1, 10).with("matrices.load", times(pulse))))
          .isCloseTo(1.3, within(1e-9));
    }
  }

  @Test
  void setsUpOnceUnlessTheOperatorDependsOnTheTime() {
    assertThat(solve(decay(1, 1, 20).with("matrices.load", times("sin(t)"))).setUps()).isOne();
    Snapshot varying = solve(decay("2*t", 1, 40));
    assertThat(varying.setUps()).isEqualTo(80);
    assertThat(varying.notes()).singleElement().asString().contains("depends on t");
    double ratio =
        (value(decay("2*t", 1, 20)) - Math.exp(-1)) / (varying.coefficients()[0] - Math.exp(-1));
    assertThat(ratio).isCloseTo(4, within(0.3));
  }

  @Test
  void solvesForAnUnknownWithoutMassWhateverItsInitialValue() {
    // u' + w = 0 and w = u.
    Case constrained =
        system("2 2: 1, 0, 0, 0", "2 2: 0, -1, 1, 1", 1, 100)
            .with("matrices.initial", "2 1: 1, 77");
    assertThat(solve(constrained).coefficients())
        .containsExactly(new double[] {Math.exp(-1), Math.exp(-1)}, within(1e-5));
  }

  @Test
  void estimatesTheErrorOfItsStepsAndWarnsOfALargeOne() {
    for (int steps : new int[] {6, 15, 21, 100, 400}) {
      Snapshot end = solve(turn(1, steps));
      double error = missOfTurn(end);
      assertThat(end.timeErrorEstimate().orElseThrow()).isBetween(0.7 * error, 1.4 * error);
      assertThat(end.doubtful()).isEqualTo(error > 0.01);
      assertThat(end.warnings().stream().anyMatch(line -> line.contains("Raise time.steps")))
          .isEqualTo(error > 0.01);
    }
  }

  @Test
  void warnsOfAnOvershootInTheFirstOfManySteps() {
    Case startUp = system("1 1: 1", times(1), 4000, 500).with("matrices.load", times(1));
    assertThat(solve(startUp).warnings()).anyMatch(line -> line.contains("steps are too long"));
  }

  @Test
  void showsEveryStepAndKeepsNone() {
    List<Double> times = new ArrayList<>();
    List<WeakReference<Snapshot>> shown = new ArrayList<>();
    RIESZ
        .prepareTransient(decay(1, 2, 4))
        .solve(
            Parameters.none(),
            now -> {
              times.add(now.time());
              assertThat(now.parameters().get("t")).isEqualTo(now.time());
              assertThat(now.coefficients()[0]).isCloseTo(Math.exp(-now.time()), within(0.01));
              if (now.step() == 4) {
                System.gc();
                assertThat(shown.subList(1, 4)).allMatch(old -> old.get() == null);
              }
              shown.add(new WeakReference<>(now));
            });
    assertThat(times).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0);
  }

  @Test
  void reportsAStageThatDidNotConverge() {
    Snapshot end =
        RIESZ
            .prepareTransient(turn(1, 20).with("solver.max-iterations", 0))
            .solve(Parameters.none());
    assertThat(end.converged()).isFalse();
    assertThat(end.warnings()).anyMatch(line -> line.matches("Not converged.*at t = 0.0146.*"));
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    List<Long> done = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, long step, long total) {
            if (stage.equals("Stepping")) {
              done.add(step);
            }
          }

          @Override
          public boolean cancelled() {
            return done.size() > 3;
          }
        };
    assertThatThrownBy(
            () -> RIESZ.prepareTransient(turn(1, 50)).monitoredBy(monitor).solve(Parameters.none()))
        .isInstanceOf(CancellationException.class);
    assertThat(done).containsExactly(0L, 1L, 2L, 3L);
  }

  @Test
  void refusesWhatDoesNotApply() {
    Case given = decay(1, 1, 1);
    Map<String, Runnable> refusals =
        Map.of(
            "needs a steady one", () -> RIESZ.prepare(given),
            "training", () -> RIESZ.train(given),
            "adapt", () -> solve(given.with("adapt.tolerance", 0.1)),
            "'t' is the time",
                () -> solve(given.with("parameters.t.min", 0).with("parameters.t.max", 1)),
            "Add time.steps", () -> solve(Case.of("matrices").with("time.end", 1)),
            "matrices.mass",
                () -> solve(Case.of("matrices").with("time.end", 1).with("time.steps", 1)),
            "Add time.end", () -> RIESZ.prepare(Case.of("matrices").with("matrices.mass", "M")),
            "is steady", () -> solve(Case.of("helmholtz")),
            "above 0", () -> solve(given.with("time.end", 0)),
            "2 x 1", () -> solve(turn(1, 1).with("matrices.initial", "1 1: 1")));
    refusals.forEach(
        (words, call) ->
            assertThatThrownBy(call::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words));
  }
}
