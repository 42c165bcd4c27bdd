package dev.riesz.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortestDigitsTest {
  @Test
  void familiarNumbersLookAsJavaWritesThem() {
    for (double value :
        new double[] {
          0,
          -0.0,
          1,
          -1,
          10,
          100,
          0.1,
          0.3,
          -0.05,
          0.001,
          9.99e-4,
          1e-5,
          -1.5e-7,
          1234567,
          1e6,
          1e7,
          12345.678,
          1e22,
          1e-300,
          0.1 + 0.2,
          Double.MAX_VALUE
        }) {
      assertThat(ShortestDigits.of(value)).isEqualTo(Double.toString(value));
    }
  }

  @Test
  void everyNumberReadsBackAndATypedOneKeepsItsDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      double any = Math.scalb(random.nextGaussian(), random.nextInt(-280, 280));
      double binary = Math.scalb(1.0, i % 560 - 280);
      double decimal = Double.parseDouble("1e" + (i % 170 - 85));
      for (double value :
          new double[] {any, binary, Math.nextDown(binary), decimal, Math.nextDown(decimal)}) {
        if (Double.parseDouble(ShortestDigits.of(value)) != value) {
          throw new AssertionError(value + " is written as " + ShortestDigits.of(value));
        }
      }
      BigDecimal typed =
          BigDecimal.valueOf(random.nextLong(1, 1_000_000_000_000_000L), random.nextInt(0, 70));
      assertThat(new BigDecimal(ShortestDigits.of(typed.doubleValue())))
          .isEqualByComparingTo(typed);
    }
  }
}
