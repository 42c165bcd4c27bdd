package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What training costs, how it grows, and the largest meshes. */
final class TrainingParts {
  private TrainingParts() {}

  static void training(Bench bench) throws IOException {
    int n = bench.options.elements;
    // Ten times fewer unknowns: 40 for 128.
    int small = Math.max(2, n * 5 / 16);
    String peer = bench.peer().name();
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : bench.chosen(Subject.erikssonJohnson(n), Subject.helmholtz(n))) {
      // An unreported training first, so that a cold JVM does not flatter the growth.
      bench.models.train(
          new Subject(subject.name(), subject.target(), List.of(small + 1, small + 1)), true);
      Model model = bench.models.any(subject);
      double saddle = bench.saddleTimes(subject, model).median();
      double saved =
          saddle - Solves.of(bench.clock, bench.points(model), model::solve).seconds().median();
      for (boolean hierarchy : List.of(true, false)) {
        Models.Training coarse =
            bench.models.train(
                new Subject(subject.name(), subject.target(), List.of(small, small)), hierarchy);
        Models.Training fine = bench.models.train(subject, hierarchy);
        rows.add(
            List.of(
                subject.label(),
                hierarchy ? "yes" : "no",
                Spread.figure(fine.seconds()),
                Spread.figure(fine.heap() / 1e9),
                Spread.figure(fine.bytes() / 1e6),
                Spread.figure(fine.seconds() / saddle),
                saved > 0 ? Long.toString((long) Math.ceil(fine.seconds() / saved)) : "never",
                Spread.figure(fine.seconds() / coarse.seconds()),
                Spread.figure(fine.bytes() / coarse.bytes())));
      }
    }
    bench.table(
        "Training",
        "One run each, from assembly to the saved file. The heap includes garbage. Growth is from "
            + small
            + "² elements. Break-even is the length of the sweep from which training and solving is quicker than "
            + peer
            + " on the saddle point.",
        List.of(
            "Problem",
            "With H",
            "Seconds",
            "Peak heap, GB",
            "File, MB",
            "In " + peer + " solves",
            "Break-even",
            "Time growth",
            "File growth"),
        rows);
  }

  static void scale(Bench bench) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject :
        bench.chosen(
            Subject.erikssonJohnson(2 * bench.options.elements),
            Subject.cube(bench.options.elements3d))) {
      Models.Training training = bench.models.train(subject, true);
      Model model = bench.models.full(subject);
      Solves solves = Solves.of(bench.clock, bench.points(model), model::solve);
      rows.add(
          List.of(
              subject.label(),
              Integer.toString(model.trialSize()),
              Spread.figure(training.seconds()),
              Spread.figure(training.heap() / 1e9),
              Spread.figure(training.bytes() / 1e6),
              solves.seconds().milliseconds(),
              bench.converged(solves.solutions())));
    }
    for (Subject subject : bench.chosen(Subject.cube(2 * bench.options.elements3d))) {
      bench.note("Solving " + subject.label());
      Model model = bench.riesz.model(subject.target(), subject.settings());
      List<Solution> solution = new ArrayList<>();
      double seconds = bench.clock.time(() -> solution.add(model.solve(Parameters.none())));
      rows.add(
          List.of(
              subject.label(),
              Integer.toString(model.trialSize()),
              "–",
              "–",
              "–",
              Spread.figure(1e3 * seconds),
              bench.converged(solution)));
    }
    bench.table(
        "Scale",
        "A row without training is a single solve, assembly included.",
        List.of(
            "Problem",
            "Unknowns",
            "Training, s",
            "Peak heap, GB",
            "File, MB",
            "Solve, ms",
            "Converged"),
        rows);
  }
}
