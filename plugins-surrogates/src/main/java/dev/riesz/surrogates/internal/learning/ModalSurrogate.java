package dev.riesz.surrogates.internal.learning;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.bytes.Packer;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import org.jspecify.annotations.Nullable;

/** A surrogate that learns the scores of the samples' {@link Modes} as a function of μ. */
public abstract class ModalSurrogate implements AdmissibilitySurrogate {
  private static final int FORMAT = 1;

  /** For subclasses. */
  protected ModalSurrogate() {}

  /** The learner that the settings describe. */
  protected abstract Learner learner(Settings settings);

  @Override
  public final Predictor fit(Samples all, Settings settings, Work work) {
    Learner learner = learner(settings);
    Samples samples = Thinned.of(all, learner.mostSamples());
    double[][] inputs = Inputs.of(samples);
    Modes modes = Modes.of(samples, inputs[0].length == 0 ? 0 : settings.get(Modes.LIMIT), work);
    return new Fit(
        samples,
        modes,
        modes.count() == 0 ? null : learner.fit(inputs, modes.scores(), samples.seed(), work));
  }

  @Override
  public final Predictor restore(byte[] saved, Samples all, Settings settings, Work work) {
    Unpacker in = new Unpacker(saved, name());
    if (saved.length == 0 || in.integer() != FORMAT) {
      return fit(all, settings, work);
    }
    Samples samples = Thinned.of(all, learner(settings).mostSamples());
    int count = in.integer();
    Modes modes = new Modes(in.matrix(count));
    in.require(modes.scores().length > 0 && modes.scores().length == samples.points().size());
    Regression regression =
        count == 0 ? null : learner(settings).read(in, Inputs.dimension(samples.space()), count);
    in.requireEnd();
    return new Fit(samples, modes, regression);
  }

  /** Without a regression nothing varies, and the mean of the samples is the answer. */
  private record Fit(Samples samples, Modes modes, @Nullable Regression regression)
      implements Predictor {
    @Override
    public AdmissibilitySurrogate.Prediction at(Parameters mu) {
      double[] scores =
          regression == null ? new double[0] : regression.predict(Inputs.of(samples.space(), mu));
      return new Blend(samples, modes.weights(scores));
    }

    @Override
    public byte[] save() {
      Packer out = new Packer().integer(FORMAT);
      out.integer(modes.count()).matrix(modes.scores());
      if (regression != null) {
        regression.write(out);
      }
      return out.toBytes();
    }

    @Override
    public double[] trainingCurve() {
      return regression == null ? new double[0] : regression.trainingCurve();
    }
  }
}
