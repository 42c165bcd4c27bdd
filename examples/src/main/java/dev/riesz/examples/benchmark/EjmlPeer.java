package dev.riesz.examples.benchmark;

import dev.riesz.api.NumericalException;
import dev.riesz.api.Work;
import dev.riesz.linalg.internal.ordering.Graph;
import dev.riesz.linalg.internal.ordering.NestedDissection;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** EJML's sparse LU. It has no fill-reducing order of its own, so it is lent ours. */
record EjmlPeer(Clock clock) implements Peer {
  @Override
  public String name() {
    return "EJML";
  }

  @Override
  public Analysed analyse(Triplets matrix) {
    int n = matrix.size();
    int[] place = IntStream.range(0, n).toArray();
    int[] order =
        NestedDissection.order(
            Graph.of(SparseMatrix.copyOf(permuted(matrix, place))), null, Work.SERIAL);
    for (int k = 0; k < n; k++) {
      place[order[k]] = k;
    }
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    return new Analysed() {
      @Override
      public String description() {
        return "LU in nested dissection order";
      }

      @Override
      public double factor() {
        DMatrixSparseCSC a = permuted(matrix, place);
        return clock.time(
            () -> {
              if (!solver.setA(a)) {
                throw new NumericalException("EJML found the matrix singular. Try MUMPS.");
              }
            });
      }

      @Override
      public double solve(double[] vector) {
        DMatrixRMaj b = new DMatrixRMaj(n, 1);
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        Arrays.setAll(b.data, k -> vector[order[k]]);
        double seconds = clock.time(() -> solver.solve(b, x));
        Arrays.setAll(vector, i -> x.data[place[i]]);
        return seconds;
      }

      @Override
      public void close() {}
    };
  }

  private static DMatrixSparseCSC permuted(Triplets matrix, int[] place) {
    DMatrixSparseTriplet all =
        new DMatrixSparseTriplet(matrix.size(), matrix.size(), 2 * matrix.values().length);
    for (int p = 0; p < matrix.values().length; p++) {
      int i = place[matrix.rows()[p]];
      int j = place[matrix.columns()[p]];
      all.addItem(i, j, matrix.values()[p]);
      if (matrix.symmetric() && i != j) {
        all.addItem(j, i, matrix.values()[p]);
      }
    }
    return org.ejml.ops.DConvertMatrixStruct.convert(all, (DMatrixSparseCSC) null);
  }
}
