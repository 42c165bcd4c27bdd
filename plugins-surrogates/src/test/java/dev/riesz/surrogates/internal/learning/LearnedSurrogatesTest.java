package dev.riesz.surrogates.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import dev.riesz.api.testing.SyntheticBlock;
import dev.riesz.surrogates.internal.FunctionSamples;
import dev.riesz.surrogates.internal.lookup.LookupSurrogate;
import dev.riesz.surrogates.internal.neural.NeuralSurrogate;
import dev.riesz.surrogates.internal.tribuo.TribuoSurrogate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedSurrogatesTest {
  private static final int BLOCKS = 40;
  private static final Settings QUICK = Settings.none().with("surrogate.epochs", 300);

  static Stream<AdmissibilitySurrogate> surrogates() {
    return Stream.of(new LookupSurrogate(), new TribuoSurrogate(), new NeuralSurrogate());
  }

  /** Diagonal blocks whose logarithms are known, and whose last value crosses δ within the box. */
  private static FunctionSamples samples(int dimension, int count) {
    return new FunctionSamples(
        dimension,
        count,
        BLOCKS,
        (block, unit) -> {
          double shift = 0;
          for (int axis = 0; axis < unit.length; axis++) {
            shift += Math.sin((2 + block % 3) * unit[axis] + block + axis) / (1 + axis);
          }
          double[] values = new double[FunctionSamples.RANK + 1];
          for (int i = 0; i < values.length; i++) {
            values[i] = Math.pow(10, -1 - i * (0.75 + 0.002 * (block - 19.5) + 0.1 * shift));
          }
          return CommonOps_DDRM.diag(values);
        });
  }

  private static double agreement(AdmissibilitySurrogate.Predictor fit, FunctionSamples samples) {
    Random random = new Random(77);
    int last = FunctionSamples.RANK;
    int agreed = 0;
    for (int point = 0; point < 50; point++) {
      Parameters mu = samples.space().fromUnit(random.doubles(3).toArray());
      AdmissibilitySurrogate.Prediction prediction = fit.at(mu);
      for (int id = 0; id < BLOCKS; id++) {
        SyntheticBlock block = samples.block(id, mu);
        boolean leaf = block.core().orElseThrow().get(last, last) < samples.tolerance();
        agreed += leaf == (prediction.singularValues(block)[last] < samples.tolerance()) ? 1 : 0;
        assertThat(block.decompositions()).isZero();
      }
    }
    return agreed / (50.0 * BLOCKS);
  }

  @ParameterizedTest
  @MethodSource("surrogates")
  void decidesUnseenPointsInAnyDimension(AdmissibilitySurrogate surrogate) {
    for (FunctionSamples samples : List.of(samples(0, 1), samples(1, 25), samples(3, 100))) {
      assertThat(agreement(surrogate.fit(samples, QUICK, Work.SERIAL), samples))
          .isGreaterThan(0.97);
    }
  }

  @ParameterizedTest
  @MethodSource("surrogates")
  void survivesTooFewSamplesAndRefusesNone(AdmissibilitySurrogate surrogate) {
    for (FunctionSamples samples : List.of(samples(3, 1), samples(3, 2), samples(0, 3))) {
      Parameters mu = samples.points().get(0);
      double[] values =
          surrogate.fit(samples, QUICK, Work.SERIAL).at(mu).singularValues(samples.block(0, mu));
      assertThat(Math.log10(values[4])).isCloseTo(samples.logSingularValue(0, 0, 4), within(0.1));
    }
    assertThatThrownBy(() -> surrogate.fit(samples(1, 0), QUICK, Work.SERIAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Train");
  }

  @ParameterizedTest
  @ValueSource(strings = {"svr", "extra-trees", "cart", "neural"})
  void repeatsAndRestoresAndRefusesDamage(String kind) {
    AdmissibilitySurrogate surrogate =
        kind.equals("neural") ? new NeuralSurrogate() : new TribuoSurrogate();
    Settings settings = QUICK.with("surrogate.trainer", kind);
    FunctionSamples samples = samples(1, 25);
    AdmissibilitySurrogate.Predictor fit = surrogate.fit(samples, settings, Work.SERIAL);
    byte[] saved = fit.save();
    assertThat(agreement(fit, samples)).isGreaterThan(0.95);
    assertThat(surrogate.fit(samples, settings, Work.SERIAL).save()).isEqualTo(saved);

    Parameters mu = samples.space().fromUnit(0.37);
    AdmissibilitySurrogate.Predictor restored =
        surrogate.restore(saved, samples, settings, Work.SERIAL);
    assertThat(restored.at(mu).singularValues(samples.block(3, mu)))
        .isEqualTo(fit.at(mu).singularValues(samples.block(3, mu)));
    assertThat(restored.trainingCurve()).isEqualTo(fit.trainingCurve());
    for (int length = 1; length < saved.length; length += 1 + length / 3) {
      byte[] cut = Arrays.copyOf(saved, length);
      assertThatThrownBy(() -> surrogate.restore(cut, samples, settings, Work.SERIAL))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void manySamplesAreThinnedEvenly() {
    FunctionSamples all =
        new FunctionSamples(1, 3000, 1, (id, t) -> CommonOps_DDRM.diag(Math.pow(10, t[0])));
    Samples thinned = Thinned.of(all, 800);
    double[] kept =
        IntStream.range(0, thinned.points().size())
            .mapToDouble(i -> thinned.logSingularValue(i, 0, 0))
            .sorted()
            .toArray();
    assertThat(kept).hasSize(800).doesNotHaveDuplicates().startsWith(0).endsWith(1);
    for (int i = 1; i < kept.length; i++) {
      assertThat(kept[i] - kept[i - 1]).isLessThan(2.0 / kept.length);
    }
  }

  @ParameterizedTest
  @MethodSource("surrogates")
  void stopsWhenCancelled(AdmissibilitySurrogate surrogate) {
    Work cancelled =
        new Work() {
          @Override
          public void checkCancelled() {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> surrogate.fit(samples(1, 12), QUICK, cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
