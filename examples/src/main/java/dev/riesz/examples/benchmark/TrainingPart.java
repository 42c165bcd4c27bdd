package dev.riesz.examples.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What training with H costs, and how that grows. */
final class TrainingPart {
  private TrainingPart() {}

  static void run(Bench bench) throws IOException {
    int n = bench.options.elements;
    // Ten times fewer unknowns: 40 for 128.
    int small = Math.max(2, n * 5 / 16);
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : bench.chosen(Subject.erikssonJohnson(n), Subject.helmholtz(n))) {
      // An unreported training first, so that a cold JVM does not flatter the growth.
      bench.models.train(subject.on(small + 1, 2), true);
      Models.Training coarse = bench.models.train(subject.on(small, 2), true);
      Models.Training fine = bench.models.train(subject, true);
      rows.add(
          List.of(
              subject.label(),
              Spread.figure(fine.seconds()),
              Spread.figure(fine.heap() / 1e9),
              Spread.figure(fine.bytes() / 1e6),
              Spread.figure(fine.seconds() / coarse.seconds()),
              Spread.figure(fine.bytes() / coarse.bytes())));
    }
    bench.table(
        "Training with H",
        "One run each, from assembly to the saved file. The heap includes garbage. Growth is from "
            + small
            + "² elements.",
        List.of("Problem", "Seconds", "Peak heap, GB", "File, MB", "Time growth", "File growth"),
        rows);
  }
}
