package dev.riesz.output.picture;

import java.util.List;

/** Turns values into colours. A value that is not finite is grey. */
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

  private final int[] palette;
  private final Ruler ruler;

  private ColourScale(int[] palette, Ruler ruler) {
    this.palette = palette;
    this.ruler = ruler;
  }

  /** From the least to the greatest of all these values, so that panels can share it. */
  public static ColourScale spanning(double[]... values) {
    return new ColourScale(RISING, Ruler.spanning(false, List.of(values)).rounded());
  }

  /** Blue below zero, white at zero and red above it. */
  public static ColourScale signed(double[]... values) {
    double reach = 0;
    for (double[] part : values) {
      for (double value : part) {
        reach = Double.isFinite(value) ? Math.max(reach, Math.abs(value)) : reach;
      }
    }
    return new ColourScale(SIGNED, Ruler.between(-reach, reach));
  }

  Ruler ruler() {
    return ruler;
  }

  int rgb(double value) {
    return Double.isFinite(value) ? rgbAt(ruler.fraction(value)) : MISSING;
  }

  int rgbAt(double fraction) {
    return palette[Math.max(0, Math.min(SHADES, (int) (fraction * SHADES + 0.5)))];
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
