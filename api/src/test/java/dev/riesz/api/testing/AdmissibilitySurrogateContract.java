package dev.riesz.api.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tests that every {@link AdmissibilitySurrogate} should pass. */
public abstract class AdmissibilitySurrogateContract
    extends PluginContract<AdmissibilitySurrogate> {
  private final SyntheticSamples samples = SyntheticSamples.of(40);

  protected AdmissibilitySurrogateContract() {
    super(AdmissibilitySurrogate.class);
  }

  /** The share of right decisions to demand, among blocks at least a decade from the tolerance. */
  protected double minimumAccuracy() {
    return 0.9;
  }

  @Test
  public void decidesClearCasesAtUnseenPoints() {
    AdmissibilitySurrogate.Predictor predictor = fit(samples);
    int clear = 0;
    int right = 0;
    for (Parameters mu : samples.unseenPoints(20)) {
      AdmissibilitySurrogate.Prediction prediction = predictor.at(mu);
      for (int block = 0; block < samples.blockCount(); block++) {
        double truth = samples.singularValue(block, samples.rank(), mu) / samples.tolerance();
        double[] predicted = prediction.singularValues(samples.block(block, mu));
        if (truth < 0.1 || truth > 10) {
          clear++;
          right += (predicted[samples.rank()] < samples.tolerance()) == (truth < 1) ? 1 : 0;
        }
      }
    }
    assertThat((double) right / clear)
        .as("the share of right decisions")
        .isGreaterThanOrEqualTo(minimumAccuracy());
  }

  @Test
  public void givesDescendingValuesInsideAndOutsideTheRange() {
    AdmissibilitySurrogate.Predictor predictor = fit(samples);
    assertWellFormed(predictor, samples, samples.points().get(0));
    assertWellFormed(predictor, samples, samples.unseenPoints(1).get(0));
    assertWellFormed(predictor, samples, samples.space().fromUnit(-0.5, 1.5));
    assertThat(isFinite(predictor.trainingCurve())).as("the training curve is finite").isTrue();
  }

  @Test
  public void worksWithAnyNumberOfParameters() {
    Parameter fixed = Parameter.linear("fixed", 1, 1);
    for (ParameterSpace space :
        List.of(
            ParameterSpace.of(),
            ParameterSpace.of(Parameter.log("a", 1, 10)),
            ParameterSpace.of(Parameter.log("a", 1, 10), fixed, Parameter.linear("b", -1, 1)))) {
      int count = !plugin().learns() ? 0 : space.dimension() == 0 ? 1 : 12;
      SyntheticSamples few = new SyntheticSamples(space, count);
      assertWellFormed(fit(few), few, few.unseenPoints(1).get(0));
    }
  }

  @Test
  public void fitsTheSameTwiceAndRestoresWhatItSaved() {
    AdmissibilitySurrogate.Predictor predictor = fit(samples);
    Parameters mu = samples.unseenPoints(1).get(0);
    double[] expected = predict(predictor, mu);
    assertThat(predict(fit(samples), mu)).as("a second fit").containsExactly(expected);
    byte[] saved = predictor.save();
    if (saved.length > 0) {
      assertThat(predict(restore(saved), mu)).as("after restore()").containsExactly(expected);
      assertSurvivesDamage(saved, this::restore);
    }
  }

  @Test
  public void servesSeveralThreads() throws Exception {
    AdmissibilitySurrogate.Predictor predictor = fit(samples);
    List<Parameters> points = samples.unseenPoints(8);
    assertThreadSafe(points.size(), i -> predict(predictor, points.get(i)));
    Parameters mu = points.get(0);
    AdmissibilitySurrogate.Prediction shared = predictor.at(mu);
    assertThreadSafe(
        samples.blockCount(), block -> shared.singularValues(samples.block(block, mu)));
  }

  private AdmissibilitySurrogate.Predictor fit(Samples from) {
    return plugin().fit(from, settings(), Work.SERIAL);
  }

  private AdmissibilitySurrogate.Predictor restore(byte[] saved) {
    return plugin().restore(saved, samples, settings(), Work.SERIAL);
  }

  private double[] predict(AdmissibilitySurrogate.Predictor predictor, Parameters mu) {
    AdmissibilitySurrogate.Prediction prediction = predictor.at(mu);
    return IntStream.range(0, samples.blockCount())
        .mapToObj(block -> prediction.singularValues(samples.block(block, mu)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static void assertWellFormed(
      AdmissibilitySurrogate.Predictor predictor, SyntheticSamples samples, Parameters mu) {
    AdmissibilitySurrogate.Prediction prediction = predictor.at(mu);
    for (int block = 0; block < samples.blockCount(); block++) {
      assertThat(prediction.singularValues(samples.block(block, mu)))
          .as("the singular values of block %s at %s", block, mu)
          .hasSize(samples.rank() + 1)
          .matches(
              values -> isFinite(values) && values[samples.rank()] >= 0, "finite, not negative")
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }
}
