package dev.riesz.surrogates.internal.learning;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * An evenly spread part of the samples. The learners solve dense systems with a row per sample, so
 * thousands of samples would take minutes and change almost no decision.
 */
public final class Thinned implements Samples {
  /** As many samples as a dense solve takes in a fraction of a second. */
  public static final int MOST = 800;

  private final Samples all;
  private final int[] chosen;
  private final List<Parameters> points;

  private Thinned(Samples all, int[] chosen) {
    this.all = all;
    this.chosen = chosen;
    this.points = Arrays.stream(chosen).mapToObj(all.points()::get).toList();
  }

  /**
   * The samples themselves if they are few; else, again and again, the farthest from the chosen.
   */
  public static Samples of(Samples samples, int most) {
    if (samples.points().size() <= most) {
      return samples;
    }
    double[][] inputs = Inputs.of(samples);
    double[] distances = new double[inputs.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int[] chosen = new int[most];
    for (int k = 1; k < most; k++) {
      for (int i = 0; i < inputs.length; i++) {
        distances[i] =
            Math.min(distances[i], Vectors.squaredDistance(inputs[i], inputs[chosen[k - 1]]));
        chosen[k] = distances[i] > distances[chosen[k]] ? i : chosen[k];
      }
    }
    return new Thinned(samples, chosen);
  }

  @Override
  public ParameterSpace space() {
    return all.space();
  }

  @Override
  public List<Parameters> points() {
    return points;
  }

  @Override
  public int blockCount() {
    return all.blockCount();
  }

  @Override
  public int rank() {
    return all.rank();
  }

  @Override
  public double tolerance() {
    return all.tolerance();
  }

  @Override
  public long seed() {
    return all.seed();
  }

  @Override
  public double logSingularValue(int sample, int block, int index) {
    return all.logSingularValue(chosen[sample], block, index);
  }

  @Override
  public Optional<DMatrixRMaj> core(int block, Parameters mu) {
    return all.core(block, mu);
  }
}
