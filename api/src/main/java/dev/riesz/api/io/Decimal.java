package dev.riesz.api.io;

import java.math.BigInteger;

/**
 * Parses a decimal number to the same double as {@link Double#parseDouble}, without allocating. It
 * also takes a decimal comma and Fortran's exponents, and none of Java's own forms such as 1f.
 */
final class Decimal {
  private static final int MOST_DIGITS = 18;
  private static final int LARGEST_POWER = 64;

  // 10^q is a little more than FRACTIONS[i] · 2^EXPONENTS[i], for i = q + LARGEST_POWER.
  private static final long[] FRACTIONS = new long[2 * LARGEST_POWER + 1];
  private static final int[] EXPONENTS = new int[FRACTIONS.length];

  static {
    int shift = 320;
    BigInteger scaled = BigInteger.ONE.shiftLeft(shift);
    BigInteger divisor = BigInteger.TEN.pow(LARGEST_POWER);
    for (int i = 0; i < FRACTIONS.length; i++) {
      BigInteger power = scaled.divide(divisor);
      int excess = power.bitLength() - 63;
      FRACTIONS[i] = power.shiftRight(excess).longValue();
      EXPONENTS[i] = excess - shift;
      scaled = scaled.multiply(BigInteger.TEN);
    }
  }

  private Decimal() {}

  /** The value, infinite if it is too large, or NaN if the text is no number. */
  static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  static double parse(char[] text, int from, int to) {
    boolean negative = from < to && isMinus(text[from]);
    int first = negative || (from < to && text[from] == '+') ? from + 1 : from;
    long digits = 0;
    int significant = 0;
    int mark = -1;
    int i = first;
    for (; i < to; i++) {
      char c = text[i];
      if (isDigit(c)) {
        if ((significant > 0 || c != '0') && ++significant <= MOST_DIGITS) {
          digits = 10 * digits + (c - '0');
        }
      } else if (mark < 0 && (c == '.' || (c == ',' && i + 1 < to && isDigit(text[i + 1])))) {
        mark = i;
      } else {
        break;
      }
    }
    int exponent = i == to ? 0 : exponent(text, i, to, mark >= 0);
    if (i - first == (mark < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    int power = exponent - (mark < 0 ? 0 : i - mark - 1) + Math.max(0, significant - MOST_DIGITS);
    double value = digits == 0 ? 0 : nearest(digits, power, significant > MOST_DIGITS);
    if (Double.isNaN(value)) {
      value =
          Double.parseDouble(new String(text, first, i - first).replace(',', '.') + "e" + exponent);
    }
    return negative ? -value : value;
  }

  /** Says why a text that did not parse to a finite value is refused. */
  static String complaint(String text) {
    boolean infinite =
        Double.isInfinite(parse(text)) || text.matches("(?i)[+-]?(nan.*|inf|infinity|1\\.#.*)");
    boolean grouped = text.matches("[+-]?\\d{1,3}([ ,.']\\d{3}){1,6}([.,]\\d+)?");
    return Lines.quote(text)
        + (infinite
            ? " is not finite"
            : grouped ? " has thousands marks, which must go" : " is not a number");
  }

  /** The exponent that starts here, or {@code Integer.MIN_VALUE} if it is malformed. */
  private static int exponent(char[] text, int from, int to, boolean afterFraction) {
    char letter = text[from];
    int i = from;
    if (letter == 'e' || letter == 'E' || letter == 'd' || letter == 'D') {
      i++;
    } else if (!afterFraction || to - from != 4) {
      // Fortran drops the letter only before three digits: 0.5-100.
      return Integer.MIN_VALUE;
    }
    boolean negative = i < to && isMinus(text[i]);
    if (negative || (i < to && text[i] == '+')) {
      i++;
    }
    if (i == to) {
      return Integer.MIN_VALUE;
    }
    int value = 0;
    for (; i < to; i++) {
      if (!isDigit(text[i])) {
        return Integer.MIN_VALUE;
      }
      value = Math.min(10 * value + (text[i] - '0'), 100_000_000);
    }
    return negative ? -value : value;
  }

  /** Rounds digits · 10^power, or gives NaN where 64 bits cannot tell which way to round. */
  private static double nearest(long digits, int power, boolean digitsWereCut) {
    if (Math.abs(power) > LARGEST_POWER) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits) - 1;
    long product = Math.multiplyHigh(digits << shift, FRACTIONS[power + LARGEST_POWER]);
    // The true product lies less than this far above the truncated one.
    long doubt = 2 + (digitsWereCut ? 1L << shift : 0);
    double low = (double) (product - 1);
    return low == (double) (product + doubt)
        ? Math.scalb(low, 64 - shift + EXPONENTS[power + LARGEST_POWER])
        : Double.NaN;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isMinus(char c) {
    return c == '-' || c == '−';
  }
}
