package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves on a trained model, against the peer. */
final class SolvingParts {
  private SolvingParts() {}

  static void sweep(Bench bench) throws IOException {
    int n = bench.options.elements;
    String peer = bench.peer().name();
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject :
        bench.chosenAndGiven(
            Subject.erikssonJohnson(n),
            Subject.helmholtz(n),
            Subject.formulas("skew-advection", n))) {
      Model model = bench.models.any(subject);
      List<Parameters> points = bench.points(model);
      Solves ours = Solves.of(bench.clock, points, model::solve);
      Spread saddle = bench.saddleTimes(subject, model);
      Optional<Spread> galerkin = galerkinTimes(bench, subject, points);
      rows.add(
          List.of(
              subject.label(),
              ours.seconds().milliseconds(),
              ours.iterations().toString(),
              bench.converged(ours.solutions()),
              saddle.milliseconds(),
              saddle.over(ours.seconds()).toString(),
              galerkin.map(Spread::milliseconds).orElse("–"),
              galerkin.map(times -> times.over(ours.seconds()).toString()).orElse("–")));
    }
    bench.table(
        "Sweep",
        "Checked solves at points that were not trained on. Both sides form B(μ) and L(μ) on the clock, and reach a true residual of 1e-10. The peer reuses its analysis.",
        List.of(
            "Problem",
            "Riesz, ms",
            "Iterations",
            "Converged",
            peer + " saddle point, ms",
            "Times faster",
            peer + " Galerkin, ms",
            "Times faster"),
        rows);
  }

  static void newLoad(Bench bench) throws IOException {
    int n = bench.options.elements;
    String peer = bench.peer().name();
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject :
        bench.chosenAndGiven(
            Subject.erikssonJohnson(n),
            Subject.helmholtz(n),
            Subject.formulas("double-glazing", n))) {
      Model model = bench.models.any(subject);
      List<Parameters> points = bench.points(model);
      Solves ours = Solves.ofRandomLoad(bench.clock, points, model);
      double[] load = Solves.randomLoad(model);
      Spread saddle =
          bench.peerTimes(
              subject, PeerSystem.saddle(model.problem()), points, point -> load.clone());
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

  /** Empty for a family that has only rectangular matrices. */
  private static Optional<Spread> galerkinTimes(
      Bench bench, Subject subject, List<Parameters> points) throws IOException {
    Problem problem;
    try {
      problem =
          bench
              .riesz
              .model(
                  subject.target(),
                  subject.settings().with(bench.options.settings()).with("method", "galerkin"))
              .problem();
    } catch (BadInputException refused) {
      bench.note(subject.label() + ": " + refused.getMessage());
      return Optional.empty();
    }
    return Optional.of(
        bench.peerTimes(subject, PeerSystem.galerkin(problem), points, problem.load()));
  }
}
