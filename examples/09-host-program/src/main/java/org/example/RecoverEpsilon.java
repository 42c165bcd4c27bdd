package org.example;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds the diffusion ε that explains noisy readings, by weighing hundreds of candidates. */
public final class RecoverEpsilon {
  private static final int CANDIDATES = 400;

  /** A sensor's position and what it read. */
  record Reading(double x, double y, double value) {}

  /** The posterior's median and its 95% interval. */
  record Estimate(double low, double median, double high) {}

  private RecoverEpsilon() {}

  /** Takes the true ε, which is 0.03 unless given. */
  public static void main(String[] args) {
    double truth = args.length > 0 ? Double.parseDouble(args[0]) : 0.03;
    double noise = 0.01;
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.train(experiment());
      Estimate estimate = estimate(model, measure(model, truth, noise), noise);
      System.out.printf(
          Locale.ROOT,
          "epsilon = %.4f, in [%.4f, %.4f] with probability 0.95. The truth is %s.%n",
          estimate.median(),
          estimate.low(),
          estimate.high(),
          truth);
    }
  }

  /** What is known beforehand: the PDE, and that ε lies between 0.01 and 0.3. */
  static Case experiment() {
    return Case.of("eriksson-johnson")
        .with("mesh.elements", List.of(48, 6))
        .with("parameters.epsilon.min", 0.01)
        .with("parameters.epsilon.max", 0.3);
  }

  /** Readings come from the exact solution, so that the model is not compared with itself. */
  static List<Reading> measure(Model model, double epsilon, double noise) {
    Field exact = model.problem().exact(Parameters.of("epsilon", epsilon)).orElseThrow();
    Random random = new Random(1);
    return IntStream.rangeClosed(1, 19)
        .mapToDouble(i -> i / 20.0)
        .mapToObj(x -> new Reading(x, 0.5, exact.at(x, 0.5) + noise * random.nextGaussian()))
        .toList();
  }

  /** Bayes' rule on a grid, with a prior that is uniform in log ε. */
  static Estimate estimate(Model model, List<Reading> readings, double noise) {
    List<Parameters> candidates =
        IntStream.range(0, CANDIDATES)
            .mapToObj(i -> model.parameters().fromUnit((i + 0.5) / CANDIDATES))
            .toList();
    double[] misfits =
        model.sweep(candidates).stream()
            .mapToDouble(solution -> misfit(solution, readings))
            .toArray();

    double best = Arrays.stream(misfits).min().orElseThrow();
    double[] cumulative =
        Arrays.stream(misfits)
            .map(misfit -> Math.exp((best - misfit) / (2 * noise * noise)))
            .toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    DoubleUnaryOperator quantile =
        level -> {
          long below =
              Arrays.stream(cumulative)
                  .filter(sum -> sum < level * cumulative[CANDIDATES - 1])
                  .count();
          return candidates.get((int) below).get("epsilon");
        };
    return new Estimate(
        quantile.applyAsDouble(0.025), quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.975));
  }

  private static double misfit(Solution solution, List<Reading> readings) {
    if (!solution.converged()) {
      throw new IllegalStateException(solution.parameters() + ": " + solution.warnings());
    }
    return readings.stream()
        .mapToDouble(
            reading -> Math.pow(solution.probe(reading.x(), reading.y()) - reading.value(), 2))
        .sum();
  }
}
