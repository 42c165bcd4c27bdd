package dev.riesz.surrogates.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.testing.SyntheticBlock;
import dev.riesz.surrogates.internal.FunctionSamples;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSvdSurrogateTest {
  private static void check(int rows, int columns, double[] spectrum, boolean core, long seed) {
    SyntheticBlock block =
        new SyntheticBlock(
            0, RandomMatrices_DDRM.singular(rows, columns, new Random(seed), spectrum), core);
    double[] found =
        new ExactSvdSurrogate()
            .fit(FunctionSamples.untrained(), Settings.none(), Work.SERIAL)
            .at(Parameters.none())
            .singularValues(block);
    double[] expected = Arrays.copyOf(spectrum, FunctionSamples.RANK + 1);
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], within(1e-3 * expected[i] + 1e-13));
    }
    assertThat(block.decompositions()).isEqualTo(1);
  }

  @Property(tries = 150, seed = "1")
  void findsDecayingValuesOfAnyShape(
      @ForAll @IntRange(min = 1, max = 50) int rows,
      @ForAll @IntRange(min = 1, max = 50) int columns,
      @ForAll @IntRange(min = 1, max = 13) int tenthsOfADecade,
      @ForAll boolean core) {
    double[] spectrum = new double[Math.min(rows, columns)];
    Arrays.setAll(spectrum, i -> Math.pow(10, -0.1 * tenthsOfADecade * i));
    check(rows, columns, spectrum, core, rows);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsRepeatedValuesAndZeros(boolean core) {
    check(60, 40, new double[] {1, 1, 1, 1e-4, 1e-4, 1e-8, 1e-8}, core, 1);
    check(60, 40, DoubleStream.generate(() -> 2).limit(40).toArray(), core, 2);
    check(30, 40, new double[] {0}, core, 3);
  }
}
