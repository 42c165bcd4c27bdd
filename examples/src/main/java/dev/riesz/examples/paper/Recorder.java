package dev.riesz.examples.paper;

import dev.riesz.Model;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A surrogate that rejects every block, so that it gets to see the samples and the whole tree. */
final class Recorder implements AdmissibilitySurrogate {
  private final Map<Integer, Integer> heights = new java.util.concurrent.ConcurrentSkipListMap<>();
  private volatile @Nullable Samples samples;

  /**
   * What a model recorded.
   *
   * @param samples its samples
   * @param heights the rows of each block, by its number
   */
  record Seen(Samples samples, Map<Integer, Integer> heights) {}

  /** Forms H once. */
  Seen look(Model model) {
    heights.clear();
    model.with("surrogate.name", name()).solve(Parameters.none());
    return new Seen(Objects.requireNonNull(samples), new TreeMap<>(heights));
  }

  @Override
  public String name() {
    return "recorder";
  }

  @Override
  public Predictor fit(Samples given, Settings settings, Work work) {
    return mu ->
        block -> {
          samples = given;
          heights.put(block.id(), block.rows());
          double[] values = new double[given.rank() + 1];
          Arrays.fill(values, 1);
          return values;
        };
  }
}
