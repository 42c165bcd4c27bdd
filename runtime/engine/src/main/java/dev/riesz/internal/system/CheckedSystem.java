package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TestNorm;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.tensor.KroneckerOperator;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.factor.SaddlePoint;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/** What a problem plugin built, after the checks, with the G of one parameter cell. */
public final class CheckedSystem implements DiscreteSystem {
  private final ProblemFamily family;
  private final ParameterSpace space;
  private final Problem problem;
  private final ProblemChecks checks;
  private final ParameterSpace wholeSpace;
  private final TestNorm norm;
  private final Lazy<SparseMatrix> gram;
  private final AffineMatrix operator;
  private final SharedAnalyses analyses;
  private final Lazy<GramSolver> gramSolver;
  private final Lazy<Optional<KroneckerOperator>> kronecker;

  public CheckedSystem(Configuration configuration, CaseFiles files, Work work) {
    family = configuration.family();
    space = configuration.space();
    wholeSpace = space;
    checks = new ProblemChecks(family.name());
    ProblemRequest request =
        new ProblemRequest(configuration.settings(), space, configuration.method(), files, work)
            .withGeneration(configuration.generation());
    work.progress("Assembling", 0, 1);
    problem = PluginCalls.call(family, "assembling", () -> family.build(request));
    work.checkCancelled();
    checks.sizes(problem, configuration.method());
    norm = problem.cells().normAt(space.complete(Parameters.none()));
    List<SparseMatrix> terms = new ArrayList<>();
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      work.checkCancelled();
      terms.add(checks.finite(term.value(), "term B" + terms.size()));
    }
    operator = new AffineMatrix(terms);
    checks.noEmptyColumn(operator.pattern());
    analyses = new SharedAnalyses(problem, operator.pattern());
    gram = new Lazy<>(unused -> checkedGram());
    gramSolver = new Lazy<>(call -> GramSolver.of(family, problem, gram(), analyses, call));
    if (problem.cells().all().size() == 1) {
      // A single G is checked at once, so that a fault shows early. With several parameter cells,
      // each G waits for its first use.
      gram.get(work);
    }
    kronecker = new Lazy<>(call -> KroneckerOperator.of(operator, problem.axes(), call));
    work.progress("Assembling", 1, 1);
  }

  private CheckedSystem(CheckedSystem whole, ParameterCells.Cell cell) {
    family = whole.family;
    wholeSpace = whole.wholeSpace;
    problem = whole.problem;
    checks = whole.checks;
    operator = whole.operator;
    analyses = whole.analyses;
    kronecker = whole.kronecker;
    space = cell.within(wholeSpace);
    norm = cell.norm();
    gram = new Lazy<>(unused -> checkedGram());
    gramSolver = new Lazy<>(call -> GramSolver.of(family, problem, gram(), analyses, call));
  }

  /** The system of one parameter cell, which shares B and the load with this one. */
  public CheckedSystem inCell(int index) {
    List<ParameterCells.Cell> cells = problem.cells().all();
    return cells.size() == 1 ? this : new CheckedSystem(this, cells.get(index));
  }

  private SparseMatrix checkedGram() {
    return checks.gram(PluginCalls.call(family, "assembling G", norm::gram), testSize());
  }

  /** The box of all cells together. */
  public ParameterSpace wholeSpace() {
    return wholeSpace;
  }

  public TestNorm testNorm() {
    return norm;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public ParameterSpace space() {
    return space;
  }

  @Override
  public SparseMatrix gram() {
    return gram.get(Work.SERIAL);
  }

  @Override
  public List<SparseMatrix> terms() {
    return operator.terms();
  }

  @Override
  public double[] thetas(Parameters mu) {
    return PluginCalls.call(
        family, "evaluating a theta of B", () -> checks.thetas(problem.operator(), mu, "B"));
  }

  @Override
  public SparseMatrix operator(double[] thetas) {
    return operator.at(thetas);
  }

  @Override
  public LinearOperator gramSolver(Work work) {
    return gramSolver.get(work).inverse();
  }

  /** How G is solved, in words. */
  public String gramMethod(Work work) {
    return gramSolver.get(work).method();
  }

  /** The structure of a sparse factor of [G B; Bᵀ 0]. */
  public SaddlePoint saddlePoint(Work work) {
    return analyses.ofSaddlePoint(gram(), work);
  }

  public AffineMatrix affineOperator() {
    return operator;
  }

  /** A faster form of B, if it has one. */
  public Optional<KroneckerOperator> kroneckerOperator(Work work) {
    return kronecker.get(work);
  }

  public boolean isSquare() {
    return trialSize() == testSize();
  }

  /** The coefficients of the load's terms, if it is affine. */
  public Optional<double[]> loadThetas(Parameters mu) {
    return problem
        .load()
        .affine()
        .map(
            sum ->
                PluginCalls.call(
                    family, "evaluating a theta of L", () -> checks.thetas(sum, mu, "L")));
  }

  /** L(μ). */
  public double[] load(Parameters mu) {
    double[] load = PluginCalls.call(family, "evaluating the load", () -> problem.load().at(mu));
    if (load.length != testSize() || !Vectors.isFinite(load)) {
      Optional<double[]> unused = loadThetas(mu);
      checks.load(load, testSize(), "the load at " + mu);
    }
    return load;
  }

  /** Whether the affine form is valid at μ. */
  public boolean holdsAt(Parameters mu) {
    return PluginCalls.call(family, "checking a point", () -> problem.holdsAt(mu));
  }

  /** Reasons to doubt a solution at μ. */
  public List<String> warnings(Parameters mu) {
    return PluginCalls.call(family, "checking a point", () -> problem.warnings(mu));
  }
}
