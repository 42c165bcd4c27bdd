package org.example;

import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Averages the samples' logarithmic singular values, with the nearer samples weighing more. */
public final class InverseDistance implements AdmissibilitySurrogate {
  private static final Setting<Double> POWER =
      Setting.number("surrogate.power", 1, 16, "How fast a sample's weight falls with distance")
          .withDefault(6);

  @Override
  public String name() {
    return "inverse-distance";
  }

  @Override
  public String description() {
    return "Shepard interpolation between the training samples";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(POWER);
  }

  @Override
  public Predictor fit(Samples samples, Settings settings, Work work) {
    double power = settings.get(POWER);
    List<double[]> known = samples.points().stream().map(samples.space()::toUnit).toList();
    return mu -> {
      // Once for each solve, and then once for each block.
      double[] weights = weights(known, samples.space().toUnit(mu), power);
      return block -> average(samples, block, weights);
    };
  }

  private static double[] weights(List<double[]> known, double[] point, double power) {
    double[] weights =
        known.stream()
            .mapToDouble(other -> Math.pow(1e-9 + distance(point, other), -power))
            .toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  private static double[] average(Samples samples, Block block, double[] weights) {
    double[] values = new double[samples.rank() + 1];
    for (int i = 0; i < values.length; i++) {
      double logarithm = 0;
      for (int sample = 0; sample < weights.length; sample++) {
        logarithm += weights[sample] * samples.logSingularValue(sample, block.id(), i);
      }
      values[i] = Math.pow(10, logarithm);
    }
    return values;
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum());
  }
}
