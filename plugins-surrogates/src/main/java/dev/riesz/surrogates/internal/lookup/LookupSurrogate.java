package dev.riesz.surrogates.internal.lookup;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.learning.Blend;
import dev.riesz.surrogates.internal.learning.Inputs;
import dev.riesz.surrogates.internal.learning.Thinned;

/** Interpolates the samples. They are the table, so it saves nothing of its own. */
public final class LookupSurrogate implements AdmissibilitySurrogate {
  /** For {@link java.util.ServiceLoader}. */
  public LookupSurrogate() {}

  @Override
  public String name() {
    return "lookup";
  }

  @Override
  public String description() {
    return "Interpolates the table of sampled singular values with a cubic spline.";
  }

  @Override
  public Predictor fit(Samples all, Settings settings, Work work) {
    Samples samples = Thinned.of(all, Thinned.MOST);
    Spline spline = new Spline(Inputs.of(samples), work);
    return mu -> new Blend(samples, spline.weights(Inputs.of(samples.space(), mu)));
  }
}
