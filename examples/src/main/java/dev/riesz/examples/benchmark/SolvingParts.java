package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Single solves in a warm JVM: for a new load, and with gradients. */
final class SolvingParts {
  private SolvingParts() {}

  static void newLoad(Bench bench) throws IOException {
    int n = bench.options.elements;
    String peer = bench.peer().name();
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject :
        bench.chosenAndGiven(
            Subject.erikssonJohnson(n),
            Subject.helmholtz(n),
            Subject.formulas("double-glazing", n))) {
      Model model = bench.model(subject);
      List<Parameters> points = bench.points(model);
      Solves ours = Solves.ofRandomLoad(bench.clock, points, model);
      double[] load = Solves.randomLoad(model);
      Spread saddle = bench.peerTimes(subject, model.problem(), points, point -> load.clone());
      rows.add(
          List.of(
              subject.label(),
              ours.preconditioners(),
              ours.iterations().toString(),
              bench.converged(ours.solutions()),
              ours.seconds().milliseconds(),
              saddle.milliseconds(),
              saddle.over(ours.seconds()).toString()));
    }
    bench.table(
        "A new load",
        "A load of normal random numbers, with no warm start. Each solve is at another point, and pays for its whole set-up.",
        List.of(
            "Problem",
            "Preconditioner",
            "Iterations",
            "Converged",
            "Riesz, ms",
            peer + " saddle point, ms",
            "Times faster"),
        rows);
  }

  static void gradients(Bench bench) {
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : bench.chosenAndGiven(Subject.benchmarkCase("thermal-fin"))) {
      Model model = bench.model(subject);
      Model differentiated = model.with("online.gradients", true);
      List<Parameters> points = bench.points(model);
      Solves plain = Solves.of(bench.clock, points, point -> withOutputs(model.solve(point)));
      Solves both =
          Solves.of(bench.clock, points, point -> withOutputs(differentiated.solve(point)));
      rows.add(
          List.of(
              subject.label(),
              Integer.toString(model.parameters().dimension()),
              bench.converged(both.solutions()),
              plain.seconds().milliseconds(),
              both.seconds().milliseconds(),
              both.seconds().over(plain.seconds()).toString()));
    }
    bench.table(
        "Gradients",
        "A plain solve and its quantities, without and with their derivatives by every parameter. The JVM is warm, and assembly and the factor of G are not counted.",
        List.of("Problem", "Parameters", "Converged", "Plain, ms", "With gradients, ms", "Ratio"),
        rows);
  }

  /** Reads the outputs, which a solution may compute only when asked. */
  private static Solution withOutputs(Solution solution) {
    solution.quantities();
    if (solution.hasGradients()) {
      solution.gradients();
    }
    return solution;
  }
}
