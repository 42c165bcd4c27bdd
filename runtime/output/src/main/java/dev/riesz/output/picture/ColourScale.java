package dev.riesz.output.picture;

/**
 * Turns values into colours, the same way in all the panels that share it. A value that is not
 * finite is grey. Make all its panels before drawing any, on one thread.
 */
public final class ColourScale {
  private static final int MISSING = 0xb4b4b4;
  private static final int SHADES = 128;

  /** Viridis, which keeps its order in grey print and for colour-blind readers. */
  private static final int[] RISING =
      blend(
          0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
          0xfde725);

  private static final int[] SIGNED =
      blend(0x14437f, 0x3a84bd, 0xa3cbe2, 0xf8f8f8, 0xf4b393, 0xcf5246, 0x7a0c22);

  private final boolean signed;
  private final boolean fixed;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private Ruler ruler = Ruler.between(0, 1);

  private ColourScale(boolean signed, boolean fixed) {
    this.signed = signed;
    this.fixed = fixed;
  }

  /** From the least to the greatest value in its panels. */
  public static ColourScale fitted() {
    return new ColourScale(false, false);
  }

  /** Blue below zero, white at zero and red above it, as far as the values in its panels reach. */
  public static ColourScale signed() {
    return new ColourScale(true, false);
  }

  /** With fixed ends, as the frames of a film need. A curve takes them as its axis. */
  public static ColourScale between(double min, double max) {
    ColourScale scale = new ColourScale(false, true);
    scale.ruler = Ruler.between(min, max).rounded();
    return scale;
  }

  /** Widens the scale to these values, unless its ends are fixed. */
  ColourScale covering(double[] values) {
    if (fixed) {
      return this;
    }
    for (double value : values) {
      if (Math.abs(value) < Ruler.LARGEST) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
    double reach = Math.max(0, Math.max(-least, greatest));
    ruler = signed ? Ruler.between(-reach, reach) : Ruler.between(least, greatest).rounded();
    return this;
  }

  /** The axis of a curve that stands in for a map. */
  Axis axis(String label) {
    Ruler ends = ruler.widened(0.04);
    return fixed ? Axis.linear(label).between(ends.low(), ends.high()) : Axis.linear(label);
  }

  Ruler ruler() {
    return ruler;
  }

  int rgb(double value) {
    return Double.isFinite(value) ? rgbAt(ruler.fraction(value)) : MISSING;
  }

  int rgbAt(double fraction) {
    return (signed ? SIGNED : RISING)
        [Math.max(0, Math.min(SHADES, (int) (fraction * SHADES + 0.5)))];
  }

  private static int[] blend(int... stops) {
    int[] palette = new int[SHADES + 1];
    for (int i = 0; i <= SHADES; i++) {
      double position = (double) i / SHADES * (stops.length - 1);
      int stop = Math.min((int) position, stops.length - 2);
      for (int shift = 0; shift < 24; shift += 8) {
        int from = (stops[stop] >> shift) & 0xff;
        int to = (stops[stop + 1] >> shift) & 0xff;
        palette[i] |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
      }
    }
    return palette;
  }
}
