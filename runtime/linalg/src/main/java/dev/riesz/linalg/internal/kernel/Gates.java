package dev.riesz.linalg.internal.kernel;

import java.util.function.ObjIntConsumer;

/**
 * One gate for each kernel. The rehearsals take every branch, and touch both ends of their arrays:
 * compiled code that meets a case it has not seen is discarded, and runs slowly for a while.
 */
final class Gates {

  private static final int SIZE = 1152;
  private static final Loops PLAIN = new PlainLoops();
  private static final double[] IN = new double[SIZE];
  private static final float[] SINGLE = new float[SIZE];
  private static final double[] OUT = new double[SIZE];

  static final Gate<Loops> DOT = loops(Gates::dot);
  static final Gate<Loops> GEMV = loops((form, call) -> gemv(form, call, false, false));
  static final Gate<Loops> GEMV_SINGLE = loops((form, call) -> gemv(form, call, false, true));
  static final Gate<Loops> TRANSPOSED = loops((form, call) -> gemv(form, call, true, false));
  static final Gate<Loops> TRANSPOSED_SINGLE = loops((form, call) -> gemv(form, call, true, true));
  static final Gate<Tile> TILE =
      new Gate<>(Tile.class, new PlainTile(), "VectorTile", 6_000_000, Gates::tile);

  private Gates() {}

  private static Gate<Loops> loops(ObjIntConsumer<Loops> rehearsal) {
    return new Gate<>(Loops.class, PLAIN, "VectorLoops", 1_000_000, rehearsal);
  }

  private static void dot(Loops form, int call) {
    int n = call * call * 3 / 4 + call % 3;
    OUT[0] = form.dot(n, IN, offset(call, n), IN, offset(call + 1, n));
  }

  private static void gemv(Loops form, int call, boolean transposed, boolean single) {
    int m = Loops.STEP * (1 + call * 7 % 13);
    int n = (call + 5) % 11;
    int ao = offset(call, m * n);
    int xo = offset(call, transposed ? m : n);
    int yo = offset(call, transposed ? n : m);
    if (transposed && single) {
      form.gemvTransposed(m, n, 1, SINGLE, ao, m, IN, xo, OUT, yo);
    } else if (transposed) {
      form.gemvTransposed(m, n, 1, IN, ao, m, IN, xo, OUT, yo);
    } else if (single) {
      form.gemv(m, n, 1, SINGLE, ao, m, IN, xo, OUT, yo);
    } else {
      form.gemv(m, n, 1, IN, ao, m, IN, xo, OUT, yo);
    }
  }

  private static void tile(Tile form, int call) {
    int k = 1 + 2 * call;
    int height = Tile.MAX_HEIGHT;
    int ao = offset(call, k * height);
    int bo = offset(call, k * Tile.WIDTH);
    int co = offset(call, height * Tile.WIDTH);
    for (int row = 0; row < height; row += form.height()) {
      form.multiply(k, 1, IN, ao + row, height, IN, bo, Tile.WIDTH, 1, OUT, co + row, height);
    }
  }

  private static int offset(int call, int length) {
    return call % 3 == 0 ? 0 : SIZE - length;
  }
}
