package dev.riesz.examples.benchmark;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.TestNorm;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Cholesky;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A problem as the peer solves it, and the same true residual that Riesz is held to. */
final class PeerSystem {
  private static final double TOLERANCE = 1e-10;
  private static final int REFINEMENTS = 3;

  private final AffineEntries operator;
  private final Cholesky gram;
  private final Triplets matrix;

  /** Where each of the trailing entries of the matrix lies in B. */
  private final int[] sources;

  /** [G B; Bᵀ 0], or B alone where that is square. */
  PeerSystem(Problem problem, TestNorm norm) {
    operator = AffineEntries.of(problem.operator());
    SparseMatrix g = SparseMatrix.copyOf(norm.gram());
    SparseMatrix b = operator.pattern();
    gram =
        Cholesky.of(Analysis.of(g, problem.testPoints().orElse(null), Work.SERIAL), g, Work.SERIAL);
    boolean saddle = b.rows() > b.columns();
    boolean symmetric = saddle || operator.symmetric();
    int shift = saddle ? g.rows() : 0;
    int[] gramColumns = columnsOf(g);
    int[] columns = columnsOf(b);
    int[] fixed =
        IntStream.range(0, saddle ? g.entries() : 0)
            .filter(p -> g.index()[p] <= gramColumns[p])
            .toArray();
    sources =
        IntStream.range(0, b.entries())
            .filter(p -> !symmetric || b.index()[p] <= columns[p] + shift)
            .toArray();
    int count = fixed.length + sources.length;
    matrix =
        new Triplets(
            shift + b.columns(), symmetric, new int[count], new int[count], new double[count]);
    for (int i = 0; i < count; i++) {
      boolean inGram = i < fixed.length;
      int p = inGram ? fixed[i] : sources[i - fixed.length];
      matrix.rows()[i] = inGram ? g.index()[p] : b.index()[p];
      matrix.columns()[i] = inGram ? gramColumns[p] : columns[p] + shift;
      matrix.values()[i] = inGram ? g.values()[p] : 0;
    }
  }

  /**
   * The seconds at each point to form B and L, factor, solve, and refine if the residual asks for
   * it. The analysis and the residual itself are not charged.
   */
  Spread time(Peer peer, Clock clock, List<Parameters> points, Load load, Consumer<String> remarks)
      throws IOException {
    Spread forming =
        new Clock(clock.processor(), clock.warmUp() / 5)
            .series(
                points.size(),
                i -> {
                  form(points.get(i));
                  load.at(points.get(i));
                });
    form(points.get(0));
    double[] seconds = forming.values().clone();
    try (Peer.Analysed solver = peer.analyse(matrix)) {
      remarks.accept(
          peer.name() + " uses " + solver.description() + " for " + matrix.size() + " unknowns");
      solver.factor();
      for (int i = 0; i < seconds.length; i++) {
        SparseMatrix b = form(points.get(i));
        double[] given = load.at(points.get(i));
        double[] x = new double[matrix.size()];
        seconds[i] += solver.factor();
        double residual = 1;
        for (int pass = 0; pass <= REFINEMENTS && !(residual <= TOLERANCE); pass++) {
          double[] step = Arrays.copyOf(given, x.length);
          matrix.subtractProduct(x, step);
          seconds[i] += solver.solve(step);
          Dense.axpy(1, step, x);
          residual = residual(b, given, Arrays.copyOfRange(x, x.length - b.columns(), x.length));
        }
        if (!(residual <= TOLERANCE)) {
          remarks.accept(
              peer.name() + " reached only " + (float) residual + " at " + points.get(i));
        }
      }
    }
    return new Spread(seconds);
  }

  private SparseMatrix form(Parameters mu) {
    SparseMatrix b = operator.at(mu);
    double[] values = matrix.values();
    for (int i = 0, from = values.length - sources.length; i < sources.length; i++) {
      values[from + i] = b.values()[sources[i]];
    }
    return b;
  }

  private double residual(SparseMatrix b, double[] load, double[] x) {
    double[] defect = new double[load.length];
    b.multiply(x, defect);
    Dense.axpy(-1, load, defect);
    double scale = tested(b, load.clone());
    return scale == 0 ? 0 : tested(b, defect) / scale;
  }

  /** ‖BᵀG⁻¹v‖, overwriting v. */
  private double tested(SparseMatrix b, double[] v) {
    double[] result = new double[b.columns()];
    gram.solve(v, v);
    b.multiplyTransposed(v, result);
    return Dense.norm(result);
  }

  private static int[] columnsOf(SparseMatrix matrix) {
    int[] columns = new int[matrix.entries()];
    for (int j = 0; j < matrix.columns(); j++) {
      Arrays.fill(columns, matrix.start()[j], matrix.start()[j + 1], j);
    }
    return columns;
  }
}
