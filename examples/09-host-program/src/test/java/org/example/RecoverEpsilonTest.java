package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Model;
import dev.riesz.Riesz;
import org.junit.jupiter.api.Test;

class RecoverEpsilonTest {
  @Test
  void theIntervalIsNarrowAndHoldsTheTruth() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(RecoverEpsilon.experiment());
      for (double truth : new double[] {0.03, 0.1}) {
        var readings = RecoverEpsilon.measure(model, truth, 0.01);
        var estimate = RecoverEpsilon.estimate(model, readings, 0.01);

        assertThat(truth).isBetween(estimate.low(), estimate.high());
        assertThat(estimate.high() / estimate.low()).isLessThan(1.2);
        assertThat(estimate.solves()).isLessThan(8);
      }
    }
  }
}
