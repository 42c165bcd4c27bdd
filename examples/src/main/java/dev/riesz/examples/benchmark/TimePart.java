package dev.riesz.examples.benchmark;

import dev.riesz.Case;
import dev.riesz.Snapshot;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** What a whole run costs, against its first step with the set-up. */
final class TimePart {
  private static final int MOST_ELEMENTS = 64;

  /** The case's own 800 steps, on its own mesh. */
  private static final double STEPS_PER_ELEMENT = 12.5;

  private TimePart() {}

  static void run(Bench bench) {
    int elements = Math.min(MOST_ELEMENTS, bench.options.elements);
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : bench.chosen(Subject.formulas("rotation", elements))) {
      bench.note("Stepping " + subject.label());
      Case source =
          bench
              .riesz
              .caseOf(subject.target())
              .with(subject.settings())
              .with("time.steps", Math.round(STEPS_PER_ELEMENT * elements));
      List<Double> masses = new ArrayList<>();
      List<Snapshot> ends = new ArrayList<>();
      double whole =
          bench.clock.time(
              () ->
                  ends.add(
                      bench
                          .riesz
                          .prepareTransient(source)
                          .solve(Parameters.none(), now -> masses.add(mass(now)))));
      Spread first = bench.clock.series(1, unused -> firstStep(bench, source));
      Snapshot end = ends.get(0);
      Range values = Range.of(end.coefficients());
      Range mass = Range.of(masses.stream().mapToDouble(Double::doubleValue).toArray());
      rows.add(
          List.of(
              subject.label(),
              Integer.toString(end.step()),
              bench.converged(List.of(end)),
              Spread.figure(whole),
              Spread.figure(first.median()),
              Spread.figure(whole / first.median()),
              Spread.figure(end.errorL2().orElseThrow()),
              Spread.figure(values.min()) + " to " + Spread.figure(values.max()),
              Spread.figure(100 * mass.width() / masses.get(0))));
    }
    bench.table(
        "Time steps",
        "Both times begin with the case file, and include the bounds and the mass after each step. The whole run also includes its error estimates, and warms the JVM for the first step.",
        List.of(
            "Problem",
            "Steps",
            "Converged",
            "Whole run, s",
            "First step with set-up, s",
            "Ratio",
            "Relative L² error",
            "Range",
            "Change of mass, %"),
        rows);
  }

  private static void firstStep(Bench bench, Case source) {
    try {
      bench
          .riesz
          .prepareTransient(source)
          .solve(
              Parameters.none(),
              now -> {
                if (now.step() == 1 && mass(now) > 0) {
                  throw new CancellationException();
                }
              });
    } catch (CancellationException expected) {
      // A run of one step would also pay for the check of that step's length.
    }
  }

  private static double mass(Snapshot now) {
    return Objects.requireNonNull(now.quantities().get("mass"));
  }
}
