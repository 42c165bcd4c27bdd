package dev.riesz.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.output.internal.Curve;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void aLongCurveStaysSmallAndKeepsItsSpikes() {
    int steps = 999_983;
    Curve curve = new Curve(steps);
    for (int step = 0; step <= steps; step++) {
      curve.add(step, step, step == 123_457 ? 7 : step == 123_460 ? -5 : Math.sin(step));
    }
    assertThat(curve.times()).hasSizeLessThan(2100).isSorted().startsWith(0).endsWith(steps);
    assertThat(curve.values()).containsSubsequence(7, -5);
    assertThat(curve.peakTime()).isEqualTo(123_457);
  }
}
