package dev.riesz.linalg.internal.kernel;

import java.util.function.ObjIntConsumer;

/** One gate for each kernel, with rehearsals that take every branch of it. */
final class Gates {
  private static final Loops PLAIN = new PlainLoops();
  private static final double[] IN = new double[1024];
  private static final float[] SINGLE = new float[1024];
  private static final double[] OUT = new double[512];

  static final Gate<Loops> DOT = loops((form, i) -> OUT[0] = form.dot(length(i), IN, 0, IN, i));
  static final Gate<Loops> AXPY = loops((form, i) -> form.axpy(length(i), 1, IN, i, OUT, 0));
  static final Gate<Loops> GEMV =
      loops((form, i) -> form.gemv(rows(i), i % 11, 1, IN, i, 90, IN, 0, OUT, 0));
  static final Gate<Loops> GEMV_SINGLE =
      loops((form, i) -> form.gemv(rows(i), i % 11, 1, SINGLE, i, 90, IN, 0, OUT, 0));
  static final Gate<Loops> TRANSPOSED =
      loops((form, i) -> form.gemvTransposed(rows(i), i % 11, 1, IN, i, 90, IN, 0, OUT, 0));
  static final Gate<Loops> TRANSPOSED_SINGLE =
      loops((form, i) -> form.gemvTransposed(rows(i), i % 11, 1, SINGLE, i, 90, IN, 0, OUT, 0));
  static final Gate<Tile> TILE =
      new Gate<>(Tile.class, new PlainTile(), "VectorTile", 6_000_000, Gates::rehearseTile);

  private Gates() {}

  private static Gate<Loops> loops(ObjIntConsumer<Loops> rehearsal) {
    return new Gate<>(Loops.class, PLAIN, "VectorLoops", 1_500_000, rehearsal);
  }

  private static void rehearseTile(Tile form, int call) {
    for (int row = 0; row < Tile.MAX_HEIGHT; row += form.height()) {
      form.multiply(1 + 2 * call, 1, IN, row, 16, IN, 0, 6, 1, OUT, row, 16);
    }
  }

  private static int length(int call) {
    return call * call * 3 / 4 + call % 3;
  }

  private static int rows(int call) {
    return call * 37 % 24 * 3;
  }
}
