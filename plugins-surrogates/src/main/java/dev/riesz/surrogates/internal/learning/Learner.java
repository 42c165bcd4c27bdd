package dev.riesz.surrogates.internal.learning;

import dev.riesz.api.Work;
import dev.riesz.surrogates.internal.bytes.Unpacker;

/** One way to fit a {@link Regression}, with its settings chosen. */
public interface Learner {

  /** The most rows that it should be given. */
  default int mostSamples() {
    return Thinned.MOST;
  }

  /** Fits a row of targets to each row of inputs. Inputs lie in [−1, 1]. */
  Regression fit(double[][] inputs, double[][] targets, long seed, Work work);

  /** Reads what {@link Regression#write} wrote, and refuses any other shape. */
  Regression read(Unpacker in, int inputs, int outputs);
}
