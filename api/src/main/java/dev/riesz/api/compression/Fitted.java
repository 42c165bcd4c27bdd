package dev.riesz.api.compression;

/** The result of fitting a plugin to samples. Threads share it. */
public interface Fitted {
  /**
   * What the model file should keep. With nothing, the plugin is fitted again when it is next used.
   */
  default byte[] save() {
    return new byte[0];
  }

  /** The loss after each epoch, for plugins that learn by steps. */
  default double[] trainingCurve() {
    return new double[0];
  }
}
