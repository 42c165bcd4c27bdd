package dev.riesz.api.text;

import dev.riesz.api.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  /** Java's own parser also takes hexadecimal, NaN and suffixes, reading 1d as 1. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  /** A finite decimal number. {@code subject} starts the refusal, as in "Parameter 'k'". */
  public static double parse(String text, String subject) {
    String digits = text.strip().replace('−', '-');
    double value = DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "%s is '%s', which is not a finite number. Write it like 0.25 or 1e-6."
              .formatted(subject, text));
    }
    return value;
  }

  /** At most six digits, without trailing zeros: 0.25, 3e-5. */
  public static String brief(double value) {
    return rounded(value, 6);
  }

  /** At most so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? decimal.toPlainString()
        : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
