package dev.riesz.learning;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** Answers as exact-svd does, and counts how often each learned surrogate would have agreed. */
final class Referee implements AdmissibilitySurrogate {
  static final List<String> LEARNED = List.of("lookup", "tribuo", "neural");

  private final Map<String, Integer> agreed = new HashMap<>();
  private int decisions;

  double agreement(String surrogate) {
    return (double) agreed.get(surrogate) / decisions;
  }

  @Override
  public String name() {
    return "referee";
  }

  @Override
  public Predictor fit(Samples samples, Settings settings, Work work) {
    Map<String, Predictor> fits = new HashMap<>();
    ServiceLoader.load(AdmissibilitySurrogate.class)
        .forEach(plugin -> fits.put(plugin.name(), plugin.fit(samples, settings, work)));
    // Blocks without a core are large and far from admissible, so once is enough for them.
    Map<Integer, double[]> large = new HashMap<>();
    Predicate<double[]> isLeaf = values -> values[samples.rank()] < samples.tolerance();
    return mu -> {
      Map<String, Prediction> at = new HashMap<>();
      fits.forEach((name, fit) -> at.put(name, fit.at(mu)));
      Prediction exact = at.get("exact-svd");
      return block -> {
        double[] truth =
            block.core().isPresent()
                ? exact.singularValues(block)
                : large.computeIfAbsent(block.id(), id -> exact.singularValues(block));
        decisions++;
        for (String name : LEARNED) {
          boolean same = isLeaf.test(at.get(name).singularValues(block)) == isLeaf.test(truth);
          agreed.merge(name, same ? 1 : 0, Integer::sum);
        }
        return truth;
      };
    };
  }
}
