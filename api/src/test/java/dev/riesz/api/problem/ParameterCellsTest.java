package dev.riesz.api.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Scale;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParameterCellsTest {
  private static ParameterCells covering(
      ParameterSpace space, Function<Parameters, double[]> shape) {
    return ParameterCells.covering(space, shape, box -> () -> new DMatrixSparseCSC(1, 1));
  }

  private static List<Parameter> first(ParameterCells cells) {
    return cells.all().stream().map(cell -> cell.box().parameters().get(0)).toList();
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void theCutsFollowTheShapeOnEitherScale(Scale scale) {
    ParameterSpace space =
        ParameterSpace.of(new Parameter("k", 3e-6, 1, scale, OptionalDouble.empty()));

    assertThat(first(covering(space, mu -> new double[] {Math.log10(mu.get("k"))})))
        .hasSize(6)
        .allSatisfy(
            range -> {
              assertThat(range.max() / range.min()).isBetween(5.0, 10.0);
              assertThat(range.defaultValue().orElseThrow())
                  .isCloseTo(Math.sqrt(range.min() * range.max()), withinPercentage(10));
            });
  }

  @Test
  void aJumpTakesOneCut() {
    ParameterCells cells =
        covering(
            ParameterSpace.of(Parameter.linear("a", 0, 1)),
            mu -> new double[] {mu.get("a") < 0.3 ? 0 : 50});

    assertThat(first(cells)).hasSize(2);
    assertThat(first(cells).get(0).max()).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aFullTurnIsNotMistakenForNone() {
    ParameterSpace space = ParameterSpace.of(Parameter.linear("a", 0, 2 * Math.PI));

    assertThat(
            covering(space, mu -> new double[] {Math.cos(mu.get("a")), Math.sin(mu.get("a"))})
                .all())
        .hasSizeBetween(5, 8);
  }

  @Test
  void manyParametersShareALimitedNumberOfCellsThatHoldEveryPointOnce() {
    ParameterSpace space =
        new ParameterSpace(
            IntStream.range(0, 6).mapToObj(i -> Parameter.linear("p" + i, 0, i)).toList());
    ParameterCells cells =
        covering(space, mu -> mu.asMap().values().stream().mapToDouble(value -> value).toArray());
    Random random = new Random(1);

    assertThat(cells.all()).hasSize(32);
    for (int i = 0; i < 200; i++) {
      Parameters mu = space.fromUnit(random.doubles(6).toArray());
      assertThat(cells.all())
          .filteredOn(
              cell ->
                  cell.box().parameters().stream()
                      .allMatch(range -> range.contains(mu.get(range.name()))))
          .containsExactly(cells.all().get(cells.indexAt(mu)));
    }
  }

  @Test
  void aPointOutsideGoesToTheNearestCell() {
    ParameterCells cells =
        covering(
            ParameterSpace.of(Parameter.linear("a", 0, 2.5)), mu -> new double[] {mu.get("a")});

    assertThat(cells.indexAt(Parameters.of("a", -7))).isZero();
    assertThat(cells.indexAt(Parameters.of("a", 1e300))).isEqualTo(2);
  }
}
