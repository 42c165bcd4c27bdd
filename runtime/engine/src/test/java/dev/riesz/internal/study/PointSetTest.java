package dev.riesz.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.study.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointSetTest {
  private static final ParameterSpace UNIT =
      ParameterSpace.of(Parameter.linear("x", 0, 1), Parameter.linear("y", 0, 1));

  private static double[] column(PointSet points, int axis) {
    return LongStream.range(0, points.size()).mapToDouble(i -> points.point(i)[axis]).toArray();
  }

  private static double[] values(String text) {
    return column(ParameterAxis.parse("a", text), 0);
  }

  @Test
  void rangesHoldTheNumbersThatAPersonWouldType() {
    assertThat(values("-0.3:0.3:7")).containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3);
    assertThat(values("1e-6:1:7:log")).containsExactly(1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1);
    assertThat(values("16:1:5:LOG")).containsExactly(16, 8, 4, 2, 1);
    assertThat(values("5, 0:1:3,7:9:1")).containsExactly(5, 0, 0.5, 1, 7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x",
        "NaN",
        "1e999",
        "1d",
        "1,,2",
        "0:1",
        "0:1:0",
        "0:1:2.5",
        "0:1:3:log",
        "1:2:log",
        "1:2:3:exp",
        "1:2:3:log:4",
        "0:1:1e12"
      })
  void badValuesAreRefusedByName(String text) {
    assertThatThrownBy(() -> ParameterAxis.parse("kappa", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("kappa");
  }

  @Test
  void aGridRunsFastestInItsLastFactorAndKeepsTheModelsOrder() {
    ParameterSpace space =
        ParameterSpace.of(
            Parameter.linear("x", 0, 1), Parameter.linear("y", 0, 1), Parameter.log("z", 1, 100));
    PointSet grid =
        new PointProduct(
            space, List.of(ParameterAxis.parse("y", "1,2"), ParameterAxis.parse("x", "3,4,5")));
    assertThat(column(grid, 0)).containsExactly(3, 4, 5, 3, 4, 5);
    assertThat(column(grid, 1)).containsExactly(1, 1, 1, 2, 2, 2);
    assertThat(column(grid, 2)).containsOnly(10);
  }

  @Test
  void aHugeGridIsRefused() {
    List<PointSet> axes =
        List.of(ParameterAxis.parse("x", "0:1:2e9"), ParameterAxis.parse("y", "0:1:2e9"));
    assertThatThrownBy(() -> new PointProduct(UNIT, axes)).hasMessageContaining("4e18 points");
  }

  @Property(tries = 30, seed = "1")
  void aLatinHypercubeHasOnePointInEachStratum(
      @ForAll @IntRange(min = 1, max = 300) int count, @ForAll long seed) {
    PointSet points = Samplers.sample(Sampling.LHS, UNIT, count, seed);
    for (int axis = 0; axis < 2; axis++) {
      assertThat(
              Arrays.stream(column(points, axis))
                  .mapToInt(t -> (int) (t * count))
                  .sorted()
                  .toArray())
          .isEqualTo(IntStream.range(0, count).toArray());
    }
  }

  @Property(tries = 50, seed = "4")
  void theShortTwisterGivesTheLibrarysNumbers(
      @ForAll int high, @ForAll int low, @ForAll @IntRange(min = 1, max = 120) int count) {
    int[] key = {high, low, -1};
    assertThat(TwisterStart.uniform(key, count))
        .isEqualTo(
            DoubleStream.generate(new MersenneTwister(key)::nextDouble).limit(count).toArray());
  }

  @Test
  void sobolPointsFillEveryCellOfAGrid() {
    PointSet points = Samplers.sample(Sampling.SOBOL, UNIT, 256, 5);
    assertThat(
            LongStream.range(0, 256)
                .mapToObj(points::point)
                .map(p -> 16 * (int) (16 * p[0]) + (int) (16 * p[1])))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void samplesAreUniformOnEachScaleAndUncorrelated(Sampling sampling) {
    int count = 4000;
    PointSet points = Samplers.sample(sampling, FormulaModel.SPACE, count, 11);
    double[] a = Arrays.stream(column(points, 0)).map(Math::log10).toArray();
    double[] b = column(points, 1);
    assertThat(Arrays.stream(a).average().orElseThrow()).isCloseTo(-1.5, within(0.05));
    assertThat(IntStream.range(0, count).mapToDouble(i -> (a[i] + 1.5) * b[i]).sum() / count)
        .isCloseTo(0, within(0.03));
    assertThat(Samplers.sample(sampling, FormulaModel.SPACE, count, 12).point(0))
        .isNotEqualTo(points.point(0));
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void theLastOfTwoBillionSamplesNeedsNoneOfTheOthers(Sampling sampling) {
    PointSet points = Samplers.sample(sampling, UNIT, PointSet.MOST_POINTS, 1);
    assertThat(points.point(PointSet.MOST_POINTS - 1)[1]).isStrictlyBetween(0.0, 1.0);
  }
}
