package dev.riesz.internal.system;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.tensor.KroneckerOperator;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/** What a problem plugin built, after the checks. */
public final class CheckedSystem implements DiscreteSystem {
  private final ProblemFamily family;
  private final ParameterSpace space;
  private final Problem problem;
  private final ProblemChecks checks;
  private final SparseMatrix gram;
  private final AffineMatrix operator;
  private final Lazy<GramSolver> gramSolver;
  private final Lazy<Optional<KroneckerOperator>> kronecker;

  public CheckedSystem(Configuration configuration, CaseFiles files, Work work) {
    family = configuration.family();
    space = configuration.space();
    checks = new ProblemChecks(family.name());
    ProblemRequest request =
        new ProblemRequest(configuration.settings(), space, configuration.method(), files, work);
    work.progress("Assembling", 0, 1);
    problem = PluginCalls.call(family, "assembling", () -> family.build(request));
    work.checkCancelled();
    checks.sizes(problem, configuration.method());
    gram = checks.symmetric(checks.finite(problem.gram(), "G"));
    List<SparseMatrix> terms = new ArrayList<>();
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      work.checkCancelled();
      terms.add(checks.finite(term.value(), "term B" + terms.size()));
    }
    operator = new AffineMatrix(terms);
    checks.noEmptyColumn(operator.pattern());
    gramSolver = new Lazy<>(call -> GramSolver.of(family, problem, gram, call));
    kronecker = new Lazy<>(call -> KroneckerOperator.of(operator, problem.axes(), call));
    work.progress("Assembling", 1, 1);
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
    return gram;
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
