package dev.riesz.api.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Evolution;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.DecompositionFactory_DSCC;
import org.junit.jupiter.api.Test;

/**
 * The tests that every {@link ProblemFamily} should pass. They factor G without reordering it, so
 * give a small mesh in {@link #settings()} if the default one is large.
 */
public abstract class ProblemFamilyContract extends PluginContract<ProblemFamily> {
  protected ProblemFamilyContract() {
    super(ProblemFamily.class);
  }

  /** The parameter box. Override it for a family whose cases declare the parameters. */
  protected ParameterSpace parameters() {
    return new ParameterSpace(plugin().parameters());
  }

  /** The files that the settings name; by default, those of the working directory. */
  protected CaseFiles files() {
    return ProblemRequest.of(plugin(), settings()).files();
  }

  @Test
  public void hasSizesThatAgree() {
    assertSizes(build(Method.OPTIMAL));
  }

  @Test
  public void hasASymmetricPositiveDefiniteGramMatrix() {
    Problem problem = build(Method.OPTIMAL);
    DMatrixSparseCSC gram = problem.gram();
    DMatrixSparseCSC transposed = CommonOps_DSCC.transpose(gram, null, null);
    assertThat(largest(CommonOps_DSCC.add(1, gram, -1, transposed, null, null, null)))
        .as("the asymmetry of G")
        .isLessThanOrEqualTo(1e-10 * largest(gram));
    assertThat(DecompositionFactory_DSCC.cholesky().decompose(transposed))
        .as("G is positive definite")
        .isTrue();
    if (problem.gramSolver().isPresent()) {
      double[] x = new Random(1).doubles(gram.numRows).toArray();
      DMatrixRMaj load = CommonOps_DSCC.mult(gram, DMatrixRMaj.wrap(x.length, 1, x), null);
      double[] solved = new double[x.length];
      problem.gramSolver().get().get().apply(load.data, solved);
      assertThat(solved).as("what gramSolver() makes of G x").containsExactly(x, within(1e-5));
    }
  }

  @Test
  public void isFiniteAcrossItsRange() {
    Problem problem = build(Method.OPTIMAL);
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      assertThat(largest(term.value())).as("the largest entry of a term of B").isFinite();
    }
    for (Parameters mu : points()) {
      assertThatCode(() -> plugin().check(mu)).as("check() at %s", mu).doesNotThrowAnyException();
      assertThat(isFinite(problem.operator().thetas(mu))).as("θ is finite at %s", mu).isTrue();
      assertThat(isFinite(problem.load().at(mu))).as("the load is finite at %s", mu).isTrue();
      assertThat(problem.warnings(mu)).as("the warnings at %s", mu).noneMatch(String::isBlank);
    }
  }

  @Test
  public void givesANewLoadEachTimeThatMatchesItsTerms() {
    Load load = build(Method.OPTIMAL).load();
    for (Parameters mu : points()) {
      double[] vector = load.at(mu);
      assertThat(load.at(mu)).as("the load, asked for twice").isNotSameAs(vector);
      if (load.affine().isPresent()) {
        double size = Arrays.stream(vector).map(Math::abs).max().orElse(0);
        assertThat(Load.of(load.affine().get()).at(mu))
            .as("the sum of the load's terms at %s", mu)
            .containsExactly(vector, within(1e-10 * size));
      }
    }
  }

  @Test
  public void evolvesIfItAnnouncesTimeSteps() {
    Problem problem = build(Method.OPTIMAL);
    assertThat(problem.evolution().map(Evolution::steps))
        .as("the steps of the problem's evolution")
        .isEqualTo(plugin().time(settings()));
    for (Evolution evolution : problem.evolution().stream().toList()) {
      double[] initial = evolution.initial().apply(points().get(0).with(TimeSteps.TIME, 0));
      assertThat(initial).as("the initial state").hasSize(trialSize(problem));
      assertThat(isFinite(initial)).as("the initial state is finite").isTrue();
    }
  }

  @Test
  public void buildsTheSameProblemTwice() {
    Parameters mu = points().get(0);
    assertThat(
            Arrays.equals(numbers(build(Method.OPTIMAL), mu), numbers(build(Method.OPTIMAL), mu)))
        .as("two builds have the same matrices and load")
        .isTrue();
  }

  @Test
  public void isSquareForGalerkinOrRefusesIt() {
    Problem problem;
    try {
      problem = build(Method.GALERKIN);
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).as("the refusal").containsIgnoringCase("galerkin");
      return;
    }
    assertSizes(problem);
    assertThat(trialSize(problem)).as("the trial size").isEqualTo(problem.gram().numRows);
  }

  @Test
  public void servesSeveralThreads() throws Exception {
    Problem problem = build(Method.OPTIMAL);
    List<Parameters> points = points();
    assertThreadSafe(points.size(), i -> problem.load().at(points.get(i)));
    assertThreadSafe(points.size(), i -> problem.operator().thetas(points.get(i)));
    if (problem.evaluator().isPresent()) {
      Evaluator evaluator = problem.evaluator().get();
      double[] coefficients = new Random(1).doubles(trialSize(problem)).toArray();
      Function<Field, double[]> sample = sampler(evaluator);
      assertThreadSafe(
          points.size(), i -> sample.apply(evaluator.field(points.get(i), coefficients)));
    }
  }

  @Test
  public void evaluatesToFiniteFields() {
    Problem problem = build(Method.OPTIMAL);
    assumeTrue(problem.evaluator().isPresent(), "The family has only matrices.");
    Evaluator evaluator = problem.evaluator().get();
    Function<Field, double[]> sample = sampler(evaluator);
    for (double[] axis : evaluator.breakpoints()) {
      assertThat(axis).as("breakpoints").hasSizeGreaterThan(1).isSorted().doesNotHaveDuplicates();
    }
    for (Parameters mu : points()) {
      Field field = evaluator.field(mu, new double[trialSize(problem)]);
      assertThat(isFinite(sample.apply(field))).as("the solution is finite at %s", mu).isTrue();
      assertThat(isFinite(sample.apply(problem.exact(mu).orElse(field))))
          .as("the exact solution is finite at %s", mu)
          .isTrue();
    }
  }

  /** Takes a field at the corners of the elements. A mesh need not fill its bounding box. */
  private static Function<Field, double[]> sampler(Evaluator evaluator) {
    double[][] grid = evaluator.breakpoints();
    return evaluator.domain().gmsh().isEmpty()
        ? field -> field.onGrid(grid)
        : evaluator.tessellation()::sample;
  }

  private Problem build(Method method) {
    return plugin().build(request(method));
  }

  private ProblemRequest request(Method method) {
    ProblemRequest steady =
        new ProblemRequest(settings(), parameters(), method, files(), Work.SERIAL);
    return plugin().time(settings()).map(steady::withTime).orElse(steady);
  }

  /** The defaults, and the two extreme corners of the box. */
  private List<Parameters> points() {
    ParameterSpace space = request(Method.OPTIMAL).parameters();
    double[] ones = new double[space.dimension()];
    Arrays.fill(ones, 1);
    return List.of(
        space.complete(Parameters.none()),
        space.fromUnit(new double[ones.length]),
        space.fromUnit(ones));
  }

  private void assertSizes(Problem problem) {
    int m = problem.gram().numRows;
    assertThat(problem.gram().numCols).as("the columns of G").isEqualTo(m);
    assertThat(problem.operator().terms()).as("the terms of B").isNotEmpty();
    int n = trialSize(problem);
    assertThat(n).as("the trial size, at most the test size").isBetween(1, m);
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      assertThat(term.value().numRows).as("the rows of a term of B").isEqualTo(m);
      assertThat(term.value().numCols).as("the columns of a term of B").isEqualTo(n);
    }
    assertThat(problem.load().at(points().get(0)).length).as("the length of the load").isEqualTo(m);
    assertThat(problem.trialPoints().map(Points::size).orElse(n)).as("trial points").isEqualTo(n);
    assertThat(problem.testPoints().map(Points::size).orElse(m)).as("test points").isEqualTo(m);
  }

  private static int trialSize(Problem problem) {
    return problem.operator().terms().get(0).value().numCols;
  }

  private static double[] numbers(Problem problem, Parameters mu) {
    Stream<double[]> matrices =
        Stream.concat(
                Stream.of(problem.gram()),
                problem.operator().terms().stream().map(AffineSum.Term::value))
            .map(matrix -> Arrays.copyOf(matrix.nz_values, matrix.nz_length));
    return Stream.concat(matrices, Stream.of(problem.operator().thetas(mu), problem.load().at(mu)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double largest(DMatrixSparseCSC matrix) {
    return Arrays.stream(matrix.nz_values, 0, matrix.nz_length).map(Math::abs).max().orElse(0);
  }
}
