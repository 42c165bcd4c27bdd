package dev.riesz.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecimalTest {
  private static void assertSameAsTheJdk(String text) {
    assertThat(Double.doubleToLongBits(Decimal.parse(text)))
        .as(text)
        .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text)));
  }

  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(120) - 60);
      BigDecimal halfway =
          new BigDecimal(value)
              .add(new BigDecimal(Math.nextUp(value)))
              .divide(BigDecimal.valueOf(2));
      assertSameAsTheJdk(Double.toString(value));
      assertSameAsTheJdk(halfway.round(new MathContext(1 + random.nextInt(25))).toString());
    }
    Stream.of(
            "9007199254740993",
            "1e23",
            "-0",
            "4.9e-324",
            "1e-999",
            "1e99999999999",
            "12.",
            "+.5",
            "000.00100")
        .forEach(DecimalTest::assertSameAsTheJdk);
  }

  @Test
  void takesOtherProgramsSpellingsAndNotJavas() {
    assertThat(Stream.of("1.5D+02", "1,5e2", "15d1", "0.15+003").map(Decimal::parse))
        .containsOnly(150.0);
    assertThat(
            Stream.of(
                "", ".", "-", "e5", "1e", "1f", "1d", "0x10", "1.2.3", "1,", "1-2", "NaN", "1 "))
        .allMatch(text -> Double.isNaN(Decimal.parse(text)));
  }
}
