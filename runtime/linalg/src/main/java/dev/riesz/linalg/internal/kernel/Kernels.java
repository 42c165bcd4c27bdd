package dev.riesz.linalg.internal.kernel;

import java.util.function.ObjIntConsumer;

/**
 * Every kernel, with the calls on dummy data that warm it up. Those calls take every branch and
 * touch both ends of their arrays, because the JVM discards compiled code that meets a case which
 * it has not seen.
 */
final class Kernels {
  private static final System.Logger LOG = System.getLogger("dev.riesz.kernels");

  private static final int SIZE = 1152;
  static final Loops SCALAR = new ScalarLoops();
  private static final double[] IN = new double[SIZE];
  private static final float[] SINGLE = new float[SIZE];
  private static final double[] OUT = new double[SIZE];

  static final Kernel<Loops> DOT = loops("dot products", Kernels::dot);
  static final Kernel<Loops> GEMV =
      loops("matrix-vector products", (form, call) -> gemv(form, call, false, false));
  static final Kernel<Loops> GEMV_SINGLE =
      loops("32-bit matrix-vector products", (form, call) -> gemv(form, call, false, true));
  static final Kernel<Loops> TRANSPOSED =
      loops("transposed matrix-vector products", (form, call) -> gemv(form, call, true, false));
  static final Kernel<Loops> TRANSPOSED_SINGLE =
      loops(
          "transposed 32-bit matrix-vector products", (form, call) -> gemv(form, call, true, true));
  static final Kernel<Tile> TILE =
      new Kernel<>(
          "matrix products", Tile.class, new ScalarTile(), "VectorTile", 6_000_000, Kernels::tile);
  static final Kernel<StripLoops> STRIPS =
      new Kernel<>(
          "the leaves of an H-matrix",
          StripLoops.class,
          new ScalarStripLoops(),
          "VectorStripLoops",
          500_000,
          Kernels::strips);

  static {
    log(
        VectorSupport.OBSTACLE
            .map(reason -> "The dense kernels are scalar, since " + reason + ".")
            .orElse(
                "The dense kernels start scalar, with fused multiply-add. Each that gets enough work changes to the Vector API, and says so here."));
  }

  private Kernels() {}

  static void log(String message) {
    LOG.log(System.Logger.Level.DEBUG, message);
  }

  private static Kernel<Loops> loops(String name, ObjIntConsumer<Loops> dummyCall) {
    return new Kernel<>(name, Loops.class, SCALAR, "VectorLoops", 1_000_000, dummyCall);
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
      form.multiply(k, 1, IN, ao + row, height, IN, bo, OUT, co + row, height);
    }
  }

  private static void strips(StripLoops form, int call) {
    int m = Strips.LOW * (call * 7 % 11);
    int n = 1 + call % 12;
    int at = offset(call, m * n);
    form.multiplyAdd(m, n, SINGLE, at, IN, offset(call, n), OUT, offset(call, m));
    form.addColumnSums(m, n, SINGLE, at, IN, offset(call, m), OUT);
  }

  /** The start of the dummy array for some calls, and its end for the others. */
  private static int offset(int call, int length) {
    return call % 3 == 0 ? 0 : SIZE - length;
  }
}
