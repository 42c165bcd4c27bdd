package dev.riesz.api.spline;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.internal.gmsh.GmshWriter;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;

/** Weak forms on small meshes, and a dense solve of their saddle-point systems. */
final class SmallProblems {
  private SmallProblems() {}

  static WeakForm form(SplineSettings spaces, Map<String, ?> settings, Method method) {
    return spaces.weakForm(
        new ProblemRequest(
            Settings.of(settings),
            ParameterSpace.of(),
            method,
            path -> InputStream.nullInputStream(),
            Work.SERIAL));
  }

  static WeakForm form(Map<String, ?> settings) {
    return form(SplineSettings.anyDimension(), settings, Method.OPTIMAL);
  }

  /** A form on a mesh, which is read back from its Gmsh file. */
  static WeakForm form(SplineSettings spaces, Mesh mesh, Map<String, ?> settings) {
    byte[] bytes = GmshWriter.bytes(mesh);
    return spaces.weakForm(
        new ProblemRequest(
            Settings.of(settings).with("mesh.file", "test.msh"),
            ParameterSpace.of(),
            Method.OPTIMAL,
            path -> new ByteArrayInputStream(bytes),
            Work.SERIAL));
  }

  static DMatrixRMaj dense(DMatrixSparseCSC sparse) {
    DMatrixRMaj dense = new DMatrixRMaj(sparse.numRows, sparse.numCols);
    sparse.createCoordinateIterator().forEachRemaining(e -> dense.add(e.row, e.col, e.value));
    return dense;
  }

  static double[] solve(Problem problem, Parameters mu) {
    int m = problem.gram().numRows;
    int n = problem.operator().terms().get(0).value().numCols;
    DMatrixRMaj saddle = new DMatrixRMaj(m + n, m + n);
    CommonOps_DDRM.insert(dense(problem.gram()), saddle, 0, 0);
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      double theta = term.theta().at(mu);
      term.value()
          .createCoordinateIterator()
          .forEachRemaining(
              e -> {
                saddle.add(e.row, m + e.col, theta * e.value);
                saddle.add(m + e.col, e.row, theta * e.value);
              });
    }
    DMatrixRMaj x = new DMatrixRMaj(m + n, 1);
    CommonOps_DDRM.solve(saddle, new DMatrixRMaj(Arrays.copyOf(problem.load().at(mu), m + n)), x);
    return Arrays.copyOfRange(x.data, m, m + n);
  }

  /** The coefficients of the coordinate along an axis, which are the Greville points. */
  static double[] coordinate(Points points, int axis) {
    return IntStream.range(0, points.size()).mapToDouble(i -> points.get(i, axis)).toArray();
  }

  /** vᵀ A u. */
  static double pairing(double[] v, DMatrixSparseCSC matrix, double[] u) {
    double[] sum = {0};
    matrix
        .createCoordinateIterator()
        .forEachRemaining(e -> sum[0] += v[e.row] * e.value * u[e.col]);
    return sum[0];
  }

  static double[] ones(int size) {
    return DoubleStream.generate(() -> 1).limit(size).toArray();
  }
}
