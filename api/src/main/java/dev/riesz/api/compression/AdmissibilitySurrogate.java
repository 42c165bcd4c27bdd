package dev.riesz.api.compression;

import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;

/**
 * Says which blocks have low rank, chosen by {@code surrogate.name}. A wrong answer costs time and
 * never accuracy, since the runtime checks every leaf.
 */
public interface AdmissibilitySurrogate extends Plugin {
  /** Learns from the samples. */
  Predictor fit(Samples samples, Settings settings, Work work);

  /** Reads what {@link Fitted#save()} wrote. The bytes come from a file, so distrust them. */
  default Predictor restore(byte[] saved, Samples samples, Settings settings, Work work) {
    return fit(samples, settings, work);
  }

  /** Whether it needs sampled points. One that does not also serves without training. */
  default boolean learns() {
    return true;
  }

  /** A fitted surrogate. */
  @FunctionalInterface
  interface Predictor extends Fitted {
    /** Does the work that all blocks share at this point. */
    Prediction at(Parameters mu);
  }

  /** A surrogate at one point. Several threads may ask at once. */
  @FunctionalInterface
  interface Prediction {
    /** The r + 1 largest singular values, descending, and padded with zeros. */
    double[] singularValues(Block block);
  }
}
