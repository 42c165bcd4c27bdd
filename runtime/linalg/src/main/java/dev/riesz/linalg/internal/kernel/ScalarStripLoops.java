package dev.riesz.linalg.internal.kernel;

/** The strip loops in scalar arithmetic. */
final class ScalarStripLoops implements StripLoops {
  @Override
  public void multiplyAdd(
      int m, int n, float[] a, int at, double[] x, int xAt, double[] y, int yAt) {
    for (int top = 0, rows; top < m; top += rows) {
      rows = Strips.height(m - top);
      for (int i = 0; i < rows; i += 4) {
        int to = yAt + top + i;
        double y0 = y[to];
        double y1 = y[to + 1];
        double y2 = y[to + 2];
        double y3 = y[to + 3];
        for (int j = 0, p = at + top * n + i; j < n; j++, p += rows) {
          double factor = x[xAt + j];
          y0 = Fused.fma(a[p], factor, y0);
          y1 = Fused.fma(a[p + 1], factor, y1);
          y2 = Fused.fma(a[p + 2], factor, y2);
          y3 = Fused.fma(a[p + 3], factor, y3);
        }
        y[to] = y0;
        y[to + 1] = y1;
        y[to + 2] = y2;
        y[to + 3] = y3;
      }
    }
  }

  @Override
  public void addColumnSums(int m, int n, float[] a, int at, double[] x, int xAt, double[] sums) {
    int top = 0;
    for (; top + Strips.HIGH <= m; top += Strips.HIGH) {
      for (int i = 0; i < Strips.LOW; i++) {
        double x0 = x[xAt + top + i];
        double x1 = x[xAt + top + i + 8];
        double x2 = x[xAt + top + i + 16];
        double x3 = x[xAt + top + i + 24];
        for (int j = 0, p = at + top * n + i; j < n; j++, p += Strips.HIGH) {
          double sum = Fused.fma(a[p + 8], x1, Fused.fma(a[p], x0, sums[j * Strips.LOW + i]));
          sums[j * Strips.LOW + i] = Fused.fma(a[p + 24], x3, Fused.fma(a[p + 16], x2, sum));
        }
      }
    }
    for (; top < m; top += Strips.LOW) {
      for (int p = 0; p < n * Strips.LOW; p++) {
        sums[p] = Fused.fma(a[at + top * n + p], x[xAt + top + p % Strips.LOW], sums[p]);
      }
    }
  }
}
