package dev.riesz.internal.system;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;

/** Refuses what a problem plugin must not return, naming the plugin and the term. */
final class ProblemChecks {
  /** Files are often written with only six to eight digits. */
  private static final double ASYMMETRY_FROM_ROUNDING = 1e-5;

  private final String name;

  ProblemChecks(String name) {
    this.name = name;
  }

  BadInputException refusal(String fault, String remedy) {
    return new BadInputException("Problem '%s': %s. %s.".formatted(name, fault, remedy));
  }

  void sizes(Problem problem, Method method) {
    List<AffineSum.Term<DMatrixSparseCSC>> terms = problem.operator().terms();
    require(!terms.isEmpty(), () -> "B has no terms", "Give at least one");
    boolean single = problem.cells().all().size() == 1;
    int m = single ? problem.gram().numRows : terms.get(0).value().numRows;
    if (single) {
      square(problem.gram(), m);
    }
    int n = terms.get(0).value().numCols;
    require(
        problem.gramSolver().isEmpty() || single,
        () -> "one solver is given for the G of several parameter cells",
        "Leave it out");
    for (int k = 0; k < terms.size(); k++) {
      DMatrixSparseCSC term = terms.get(k).value();
      if (term.numRows != m || term.numCols != n) {
        throw refusal(
            "term B%s is %s x %s, where %s x %s is needed"
                .formatted(k, term.numRows, term.numCols, m, n),
            "Give every term the rows of G and the columns of B0");
      }
    }
    require(n > 0, () -> "B has no columns", "Use more elements, so that some coefficient is free");
    require(
        m >= n,
        () -> "the test space (%s) is smaller than the trial space (%s)".formatted(m, n),
        "Enrich the test space");
    require(
        method != Method.GALERKIN || m == n,
        () -> "method = \"galerkin\" needs a square B, and it is %s x %s".formatted(m, n),
        "Use method = \"optimal\"");
    List<AffineSum.Term<double[]>> loads =
        problem.load().affine().map(AffineSum::terms).orElse(List.of());
    for (int k = 0; k < loads.size(); k++) {
      load(loads.get(k).value(), m, "load term L" + k);
    }
    points(problem.trialPoints(), n, "trial");
    points(problem.testPoints(), m, "test");
  }

  /** G, once it has been found square, finite and symmetric. */
  SparseMatrix gram(DMatrixSparseCSC given, int m) {
    square(given, m);
    return symmetric(finite(given, "G"));
  }

  private void square(DMatrixSparseCSC given, int m) {
    require(
        given.numRows == m && given.numCols == m && m > 0,
        () -> "G is %s x %s".formatted(given.numRows, given.numCols),
        "Make it square, with a row for each test function");
  }

  void load(double[] load, int m, String what) {
    require(
        load.length == m,
        () -> "%s has %s entries, and G has %s rows".formatted(what, load.length, m),
        "Give one for each test function");
    require(
        Vectors.isFinite(load),
        () -> what + " has an entry that is not finite",
        "Check its formula, and the parameters' values");
  }

  double[] thetas(AffineSum<?> sum, Parameters mu, String symbol) {
    double[] thetas = sum.thetas(mu);
    for (int k = 0; k < thetas.length; k++) {
      if (!Double.isFinite(thetas[k])) {
        String formula =
            sum.terms().get(k).theta().formula().map(text -> " (" + text + ")").orElse("");
        throw refusal(
            "the theta of term %s%s%s is %s at %s".formatted(symbol, k, formula, thetas[k], mu),
            "Mend it, or choose parameters where it is finite");
      }
    }
    return thetas;
  }

  SparseMatrix finite(DMatrixSparseCSC given, String what) {
    SparseMatrix matrix = SparseMatrix.copyOf(given);
    require(
        Vectors.isFinite(matrix.values()),
        () -> what + " has an entry that is not finite",
        "Check its coefficients");
    return matrix;
  }

  /** G with any asymmetry from rounding averaged away. */
  private SparseMatrix symmetric(SparseMatrix gram) {
    double[] root = new double[gram.rows()];
    for (int i = 0; i < root.length; i++) {
      if (!(gram.get(i, i) > 0)) {
        throw notPositiveDefinite(
            "diagonal entry %s is %s".formatted(i + 1, Numbers.brief(gram.get(i, i))));
      }
      root[i] = Math.sqrt(gram.get(i, i));
    }
    AffineMatrix both = new AffineMatrix(List.of(gram, gram.transpose()));
    SparseMatrix gap = both.at(new double[] {1, -1});
    for (int j = 0; j < root.length; j++) {
      for (int p = gap.start()[j]; p < gap.start()[j + 1]; p++) {
        int i = gap.index()[p];
        if (Math.abs(gap.values()[p]) > ASYMMETRY_FROM_ROUNDING * root[i] * root[j]) {
          throw refusal(
              "G is not symmetric: entry (%s, %s) is %s, and entry (%s, %s) is %s"
                  .formatted(i + 1, j + 1, gram.get(i, j), j + 1, i + 1, gram.get(j, i)),
              "Give the whole matrix of an inner product");
        }
      }
    }
    return both.at(new double[] {0.5, 0.5}, gap.values());
  }

  void noEmptyColumn(SparseMatrix pattern) {
    for (int j = 0; j < pattern.columns(); j++) {
      if (pattern.start()[j] == pattern.start()[j + 1]) {
        throw refusal(
            "column %s is empty in every term of B, so nothing determines that unknown"
                .formatted(j + 1),
            "Remove it, or add the missing term");
      }
    }
  }

  BadInputException notPositiveDefinite(String evidence) {
    return refusal(
        "G is not positive definite (%s)".formatted(evidence),
        "Add a mass or boundary term to the test inner product, or check its signs");
  }

  private void points(Optional<Points> points, int count, String space) {
    int size = points.map(Points::size).orElse(count);
    require(
        size == count,
        () -> "there are %s %s points for %s %s functions".formatted(size, space, count, space),
        "Give one for each");
  }

  private void require(boolean holds, Supplier<String> fault, String remedy) {
    if (!holds) {
      throw refusal(fault.get(), remedy);
    }
  }
}
