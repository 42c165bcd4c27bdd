package dev.riesz.api.io;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Writes a double as {@link Double#toString} does, with the fewest digits that read back to it, and
 * several times faster than Java 17. The number is scaled to 17 or 18 digits in twice the precision
 * of a double, and digits are dropped while it stays nearer to this double than to any other.
 */
final class ShortestDigits {
  private static final int LARGEST_POWER = 100;
  private static final double LEAST = 1e-80;
  private static final double GREATEST = 1e80;

  /** Far above the error of the scaling, in units of the last digit. A tie keeps its digits. */
  private static final double MARGIN = 1e-9;

  // 10^q is HEADS[i] + TAILS[i], for i = q + LARGEST_POWER.
  private static final double[] HEADS = new double[2 * LARGEST_POWER + 1];
  private static final double[] TAILS = new double[HEADS.length];

  static {
    for (int i = 0; i < HEADS.length; i++) {
      BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(i - LARGEST_POWER);
      HEADS[i] = power.doubleValue();
      TAILS[i] =
          power.subtract(new BigDecimal(HEADS[i])).round(MathContext.DECIMAL64).doubleValue();
    }
  }

  private ShortestDigits() {}

  static String of(double value) {
    double size = Math.abs(value);
    if (!(size > LEAST && size < GREATEST)) {
      return Double.toString(value);
    }
    // 78913 / 2^18 is log₁₀ 2.
    int power = 16 - ((Math.getExponent(size) * 78913) >> 18);
    double head = HEADS[power + LARGEST_POWER];
    double scaled = size * head;
    double rest = Math.fma(size, head, -scaled) + size * TAILS[power + LARGEST_POWER];
    double wholeRest = Math.floor(rest);
    long digits = (long) scaled + (long) wholeRest;
    double fraction = rest - wholeRest;
    double roomBelow = (size - Math.nextDown(size)) * head / 2 - MARGIN;
    double roomAbove = Math.ulp(size) * head / 2 - MARGIN;

    long best = fraction > 0.5 ? digits + 1 : digits;
    int dropped = 0;
    long kept = digits / 10;
    for (long unit = 10; unit <= digits; unit *= 10, kept /= 10) {
      double below = (double) (digits - kept * unit) + fraction;
      double above = (double) ((kept + 1) * unit - digits) - fraction;
      if (below >= roomBelow && above >= roomAbove) {
        break;
      }
      best = below < roomBelow && (below <= above || above >= roomAbove) ? kept : kept + 1;
      dropped++;
    }
    // Only rounding up to a power of ten leaves a zero at the end.
    return best == 10
        ? text(value < 0, 1, dropped + 1 - power)
        : text(value < 0, best, dropped - power);
  }

  /** The number digits · 10^power. */
  private static String text(boolean negative, long digits, int power) {
    String all = Long.toString(digits);
    int whole = all.length() + power;
    StringBuilder text = new StringBuilder(26).append(negative ? "-" : "");
    if (whole < -2 || whole > 7) {
      text.append(all)
          .insert(negative ? 2 : 1, '.')
          .append(all.length() == 1 ? "0E" : "E")
          .append(whole - 1);
    } else if (whole <= 0) {
      text.append("0.00", 0, 2 - whole).append(all);
    } else if (power >= 0) {
      text.append(all).append("000000", 0, power).append(".0");
    } else {
      text.append(all).insert(text.length() + power, '.');
    }
    return text.toString();
  }
}
