package dev.riesz.output.picture;

import dev.riesz.api.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * An interval that is never empty, with round marks along it.
 *
 * @param low its lower end, as a decimal logarithm if logarithmic
 * @param high its upper end, likewise
 */
record Ruler(boolean logarithmic, double low, double high) {
  /** A mark at a fraction of the length. */
  record Tick(double fraction, String label) {}

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Larger values count as infinite, so that no difference overflows. */
  static final double LARGEST = 1e300;

  /** The smallest interval with all finite values, opened up if they differ only by rounding. */
  static Ruler spanning(boolean logarithmic, List<double[]> data) {
    double low = LARGEST;
    double high = -LARGEST;
    for (double[] values : data) {
      for (double value : values) {
        double position = logarithmic ? Math.log10(value) : value;
        if (Math.abs(position) < LARGEST) {
          low = Math.min(low, position);
          high = Math.max(high, position);
        }
      }
    }
    if (low > high) {
      return new Ruler(logarithmic, 0, 1);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low > Math.max(1e-10 * size, 1 / LARGEST)) {
      return new Ruler(logarithmic, low, high);
    }
    double margin = logarithmic || size < 1e-280 ? 1 : size / 10;
    return new Ruler(logarithmic, low - margin, high + margin);
  }

  static Ruler between(double from, double to) {
    return spanning(false, List.of(new double[] {from, to}));
  }

  Ruler widened(double share) {
    double margin = share * (high - low);
    return new Ruler(logarithmic, low - margin, high + margin);
  }

  /** Takes an end that falls just short of a round number out to it, so that it gets its mark. */
  Ruler rounded() {
    double step = Math.pow(10, Math.floor(Math.log10((high - low) / 2)));
    double below = Math.floor(low / step) * step;
    double above = Math.ceil(high / step) * step;
    double reach = (high - low) / 50;
    return new Ruler(
        logarithmic, low - below < reach ? below : low, above - high < reach ? above : high);
  }

  /** 0 at the lower end and 1 at the upper; not finite for a value that cannot be placed. */
  double fraction(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** At most about so many marks. */
  List<Tick> ticks(int most) {
    if (!logarithmic) {
      return evenTicks(low, high, most);
    }
    if (high - low < 2) {
      return high - low < 0.8
          ? evenTicks(Math.pow(10, low), Math.pow(10, high), most)
          : oneTwoFive();
    }
    int step = (int) Math.ceil((high - low) / most);
    List<Tick> ticks = new ArrayList<>();
    for (int power = step * (int) Math.ceil(low / step - 1e-9);
        power <= high + 1e-9;
        power += step) {
      ticks.add(new Tick((power - low) / (high - low), "10" + superscript(power)));
    }
    return ticks;
  }

  private List<Tick> oneTwoFive() {
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        double value = digit * Math.pow(10, power);
        if (Math.abs(fraction(value) - 0.5) <= 0.5 + 1e-9) {
          ticks.add(new Tick(fraction(value), Numbers.brief(value)));
        }
      }
    }
    return ticks;
  }

  private List<Tick> evenTicks(double from, double to, int most) {
    double least = (to - from) / most * (1 - 1e-9);
    int power = (int) Math.floor(Math.log10(least));
    double ratio = least / Math.pow(10, power);
    long digit = ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10;
    double step = digit * Math.pow(10, power);
    int magnitude = (int) Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
    // All marks share one exponent, so that they can be compared at a glance.
    int exponent = magnitude < -2 || magnitude > 4 ? magnitude : 0;
    List<Tick> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(from / step - 1e-6); k <= to / step + 1e-6; k++) {
      String digits =
          BigDecimal.valueOf(k * digit, exponent - power).stripTrailingZeros().toPlainString();
      String label = k == 0 || exponent == 0 ? digits : digits + "e" + exponent;
      ticks.add(new Tick(fraction(k * step), label.replace('-', '−')));
    }
    return ticks;
  }

  private static String superscript(int power) {
    StringBuilder text = new StringBuilder(power < 0 ? "⁻" : "");
    Integer.toString(Math.abs(power))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }
}
