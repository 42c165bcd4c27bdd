package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Timed solves, one for each point. */
record Solves(Spread seconds, List<Solution> solutions) {
  static Solves of(Clock clock, List<Parameters> points, Function<Parameters, Solution> solver) {
    Solution[] solutions = new Solution[points.size()];
    Spread seconds = clock.series(points.size(), i -> solutions[i] = solver.apply(points.get(i)));
    return new Solves(seconds, List.of(solutions));
  }

  /** For one seeded load of normal numbers, with no warm start. */
  static Solves ofRandomLoad(Clock clock, List<Parameters> points, Model model) {
    Model cold = model.with("online.warm-start", false);
    List<double[]> loads = List.of(randomLoad(model));
    return of(clock, points, point -> cold.solve(point, loads).get(0));
  }

  static double[] randomLoad(Model model) {
    Random random = new Random(7);
    return IntStream.range(0, model.testSize()).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  Spread iterations() {
    return new Spread(solutions.stream().mapToDouble(Solution::iterations).toArray());
  }

  String preconditioners() {
    return solutions.stream()
        .map(s -> s.details().preconditioner())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
