package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.PluginKind;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.EngineModel;
import dev.riesz.internal.hierarchical.Hierarchy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Where H pays against an exact solver for G, and what its surrogates and compressors save. */
final class HierarchyParts {
  private static final String BASELINE = "exact-svd";
  private static final String SVD = "svd";
  private static final int MOST_POINTS = 5;

  private HierarchyParts() {}

  static void operators(Bench bench) throws IOException {
    int n = bench.options.elements;
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject :
        bench.chosenAndGiven(
            Subject.erikssonJohnson(Math.max(2, n * 5 / 16)),
            Subject.erikssonJohnson(n),
            Subject.cube(Math.max(1, bench.options.elements3d / 3)))) {
      Model model = bench.models.full(subject);
      List<Parameters> points = bench.points(model, Math.min(MOST_POINTS, bench.options.points));
      Solves factored =
          Solves.ofRandomLoad(bench.clock, points, model.with("online.operator", "factored"));
      Solves compressed =
          Solves.ofRandomLoad(bench.clock, points, model.with("online.operator", "hierarchical"));
      List<Solution> both =
          Stream.concat(factored.solutions().stream(), compressed.solutions().stream()).toList();
      rows.add(
          List.of(
              subject.label(),
              factored.seconds().milliseconds(),
              compressed.seconds().milliseconds(),
              new Spread(
                      compressed.solutions().stream()
                          .map(Solution::seconds)
                          .mapToDouble(s -> 100 * s.compress() / (s.compress() + s.solve()))
                          .toArray())
                  .toString(),
              new Spread(
                      compressed.solutions().stream()
                          .mapToDouble(s -> 100 * s.compression().orElseThrow().storedFraction())
                          .toArray())
                  .toString(),
              compressed.seconds().over(factored.seconds()).toString(),
              bench.converged(both)));
    }
    bench.table(
        "Hierarchical against factored",
        "A random load with no warm start, on the same trained model. Forming H is part of the hierarchical solve.",
        List.of(
            "Problem",
            "Factored, ms",
            "Hierarchical, ms",
            "Forming H, % of that",
            "H, % of W",
            "Hierarchical over factored",
            "Converged"),
        rows);
  }

  static void compression(Bench bench) throws IOException {
    int n = Math.max(2, bench.options.elements * 5 / 16);
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : bench.chosen(Subject.erikssonJohnson(n), Subject.helmholtz(n))) {
      Model model = bench.models.full(subject);
      List<Parameters> points = bench.points(model, Math.min(MOST_POINTS, bench.options.points));
      Map<String, Spread> baselines = new HashMap<>();
      for (String compressor : names(bench, PluginKind.COMPRESSOR, SVD)) {
        for (String surrogate : names(bench, PluginKind.SURROGATE, BASELINE)) {
          Model chosen =
              model.with(
                  Settings.of(
                      Map.of("surrogate.name", surrogate, "compression.compressor", compressor)));
          Hierarchy.Former former = ((EngineModel) chosen).former();
          Work work = ((EngineModel) chosen).work();
          Solution.Compression[] formed = new Solution.Compression[points.size()];
          Spread seconds =
              new Clock(bench.options.cpuTime, bench.options.warmUp / 3)
                  .series(
                      points.size(), i -> formed[i] = former.form(points.get(i), work).summary());
          Spread same = baselines.computeIfAbsent(compressor, unused -> seconds);
          rows.add(
              List.of(
                  subject.label(),
                  compressor,
                  surrogate,
                  seconds.milliseconds(),
                  new Spread(
                          Stream.of(formed)
                              .mapToDouble(Solution.Compression::decompositions)
                              .toArray())
                      .toString(),
                  new Spread(
                          Stream.of(formed).mapToDouble(Solution.Compression::repaired).toArray())
                      .toString(),
                  same.over(seconds).toString(),
                  Objects.requireNonNull(baselines.get(SVD)).over(seconds).toString()));
        }
      }
    }
    bench.table(
        "Forming H",
        "At points that were not trained on, the guard and its repairs included. The last two columns are times faster than exact-svd.",
        List.of(
            "Problem",
            "Compressor",
            "Surrogate",
            "ms",
            "SVDs",
            "Repaired",
            "With the same compressor",
            "With svd"),
        rows);
  }

  /** The plugins of one kind, with the one that the others are compared to in front. */
  private static List<String> names(Bench bench, PluginKind kind, String first) {
    return bench.riesz.plugins().stream()
        .filter(info -> info.kind() == kind)
        .map(info -> info.plugin().name())
        .sorted(Comparator.comparing(name -> !name.equals(first)))
        .toList();
  }
}
