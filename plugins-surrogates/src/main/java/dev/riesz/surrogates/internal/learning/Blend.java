package dev.riesz.surrogates.internal.learning;

import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Predicts a block's logarithms as a weighted sum over the samples. Every learned surrogate ends
 * here, so none stores anything per block, and a block that is never asked about costs nothing.
 */
public final class Blend implements AdmissibilitySurrogate.Prediction {
  private static final double LN_10 = Math.log(10);

  /** Far above any scaled block, and far below overflow. */
  private static final double LARGEST_LOG = 300;

  /** A sample that weighs less moves a prediction by under a thousandth of a decade. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Samples samples;
  private final int[] used;
  private final double[] weights;

  /** The weights apply to each sample's difference from the mean; the mean is added. */
  public Blend(Samples samples, double[] given) {
    this.samples = samples;
    double share = (1 - Arrays.stream(given).sum()) / given.length;
    used =
        IntStream.range(0, given.length)
            .filter(i -> Math.abs(given[i] + share) > NEGLIGIBLE)
            .toArray();
    weights = Arrays.stream(used).mapToDouble(i -> given[i] + share).toArray();
    Vectors.scale(1 / Arrays.stream(weights).sum(), weights);
  }

  @Override
  public double[] singularValues(Block block) {
    int id = block.id();
    double[] values = new double[samples.rank() + 1];
    int count = Math.min(values.length, Math.min(block.rows(), block.columns()));
    for (int k = 0; k < used.length; k++) {
      int sample = used[k];
      double weight = weights[k];
      for (int i = 0; i < count; i++) {
        values[i] += weight * samples.logSingularValue(sample, id, i);
      }
    }
    block.countFlops(2L * weights.length * count);
    double log = LARGEST_LOG;
    for (int i = 0; i < count; i++) {
      log = Math.min(log, values[i]);
      values[i] = Math.exp(LN_10 * log);
    }
    return values;
  }
}
