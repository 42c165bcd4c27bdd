package dev.riesz.internal.reduced;

import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;

/** Small operations on dense matrices that the reduced model stores. */
final class Slabs {
  private Slabs() {}

  static Slab ofColumns(int rows, List<double[]> columns) {
    Slab slab = new Slab(rows, columns.size());
    for (int j = 0; j < columns.size(); j++) {
      System.arraycopy(columns.get(j), 0, slab.values(), j * rows, rows);
    }
    return slab;
  }

  static double[] times(Slab matrix, double[] x) {
    double[] y = new double[matrix.rows()];
    Dense.gemv(y.length, matrix.columns(), 1, matrix.values(), 0, y.length, x, 0, y, 0);
    return y;
  }

  static void write(Slab slab, SectionWriter out) {
    out.writeInt(slab.rows());
    out.writeInt(slab.columns());
    out.writeDoubles(slab.values());
  }

  static Slab read(SectionReader in) {
    int rows = in.readInt();
    int columns = in.readInt();
    double[] values = in.readDoubles();
    in.require(
        rows >= 0 && columns >= 0 && values.length == (long) rows * columns,
        "a reduced matrix is incomplete");
    return new Slab(rows, columns, values);
  }
}
