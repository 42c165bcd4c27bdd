package dev.riesz.linalg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StripLoopsTest {
  @Property(tries = 40, seed = "1")
  void bothFormsGiveTheSameBits(
      @ForAll @IntRange(max = 12) int strips, @ForAll @IntRange(max = 17) int n) throws Exception {
    assumeTrue(Fused.IN_HARDWARE);
    StripLoops vector = Kernels.STRIPS.vectorForm();
    assertThat(vector).isNotInstanceOf(ScalarStripLoops.class);
    assertThat(products(vector, strips * Strips.LOW, n))
        .isEqualTo(products(new ScalarStripLoops(), strips * Strips.LOW, n));
  }

  private static double[][] products(StripLoops form, int m, int n) {
    Random random = new Random(1);
    float[] a = new float[3 + m * n];
    for (int i = 0; i < a.length; i++) {
      a[i] = random.nextFloat();
    }
    double[] x = random.doubles(1L + m + n).toArray();
    double[] y = random.doubles(2L + m).toArray();
    double[] sums = Strips.scratch(n);
    form.multiplyAdd(m, n, a, 3, x, 1, y, 2);
    form.addColumnSums(m, n, a, 3, x, 1, sums);
    return new double[][] {y, sums};
  }
}
