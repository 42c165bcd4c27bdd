package dev.riesz.output.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.Tessellation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinLayerTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1e-3", "1e6, 1e-6, 1e-5", "1e-6, 1e6, 1e-7"})
  void theSectionCrossesTheLayerAtItsOwnScale(double length, double height, double share) {
    double width = share * length;
    Field field = x -> -height * Math.expm1(-x[1] / width);
    ThinLayer layer = find(length, field).orElseThrow();

    assertThat(layer.direction()).containsExactly(new double[] {0, 1}, within(1e-6));
    assertThat(layer.reach() / width).isBetween(2.0, 12.0);
    double[] inside = Arrays.stream(layer.sample(field)).filter(Double::isFinite).toArray();
    assertThat(Range.of(inside).width()).isGreaterThan(0.9 * height);
  }

  @Test
  void aVisibleLayerASingularPointAndAConstantHaveNone() {
    assertThat(find(1, x -> Math.exp(-x[1] / 0.05))).isEmpty();
    assertThat(find(1, x -> Math.atan2(x[1], x[0]))).isEmpty();
    assertThat(find(1, x -> 3)).isEmpty();
  }

  /** On a square whose elements shrink towards the origin. */
  private static Optional<ThinLayer> find(double length, Field field) {
    double[] ends =
        DoubleStream.concat(DoubleStream.of(0), DoubleStream.iterate(length, x -> x / 2).limit(30))
            .sorted()
            .toArray();
    Tessellation cells = Domain.box(ends, ends).tessellate(1);
    return ThinLayer.find(cells, field, cells.sample(field));
  }
}
