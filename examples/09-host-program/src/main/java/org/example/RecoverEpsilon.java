package org.example;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Finds the diffusion ε that explains noisy readings, by Gauss-Newton steps with gradients. */
public final class RecoverEpsilon {
  private static final int MOST_SOLVES = 30;

  /** A sensor's position and what it read. */
  record Reading(double x, double y, double value) {}

  /** The best fit, its 95% interval, and the solves that it took. */
  record Estimate(double low, double best, double high, int solves) {}

  private RecoverEpsilon() {}

  /** Takes the true ε, which is 0.03 unless given. */
  public static void main(String[] args) {
    double truth = args.length > 0 ? Double.parseDouble(args[0]) : 0.03;
    double noise = 0.01;
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(experiment());
      Estimate estimate = estimate(model, measure(model, truth, noise), noise);
      System.out.printf(
          Locale.ROOT,
          "epsilon = %.4f, in [%.4f, %.4f] with probability 0.95, after %d solves. The truth is %s.%n",
          estimate.best(),
          estimate.low(),
          estimate.high(),
          estimate.solves(),
          truth);
    }
  }

  /** What is known beforehand: the PDE, and that ε is likely to lie between 0.01 and 0.3. */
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

  /** Least squares in log ε, which keeps ε positive. */
  static Estimate estimate(Model model, List<Reading> readings, double noise) {
    Model sensitive = model.with("online.gradients", true);
    double epsilon = model.parameters().fromUnit(0.5).get("epsilon");
    for (int solves = 1; solves <= MOST_SOLVES; solves++) {
      Solution u = sensitive.solve(Parameters.of("epsilon", epsilon));
      if (!u.converged()) {
        throw new IllegalStateException(u.parameters() + ": " + u.warnings());
      }
      double pull = 0;
      double curvature = 0;
      for (Reading at : readings) {
        double slope = epsilon * u.gradient(s -> s.probe(at.x(), at.y())).get("epsilon");
        pull += slope * (at.value() - u.probe(at.x(), at.y()));
        curvature += slope * slope;
      }
      double step = Math.max(-1, Math.min(1, pull / curvature));
      epsilon *= Math.exp(step);
      if (Math.abs(step) < 1e-4) {
        double spread = Math.exp(1.96 * noise / Math.sqrt(curvature));
        return new Estimate(epsilon / spread, epsilon, epsilon * spread, solves);
      }
    }
    throw new IllegalStateException("No epsilon fits the readings.");
  }
}
