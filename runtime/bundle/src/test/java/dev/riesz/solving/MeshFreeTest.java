package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Setup;
import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.internal.online.ReducedSolution;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.study.FieldStatistics;
import dev.riesz.study.Study;
import dev.riesz.study.StudyPoints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a trained model finds from small matrices, against the same found on the mesh. */
class MeshFreeTest {
  private static final Riesz RIESZ = Riesz.builder().plugin(new HeatedWall()).build();

  @TempDir Path folder;

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  /** A reaction with a strong boundary value that depends on μ. */
  private static final class HeatedWall implements ProblemFamily {
    @Override
    public String name() {
      return "heated-wall";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.log("rate", 1, 30), Parameter.linear("wall", 1, 3));
    }

    @Override
    public Problem build(ProblemRequest request) {
      WeakForm form = SplineSettings.of(6, 6).weakForm(request);
      return form.operator(Coefficient.ONE, BilinearForm.STIFFNESS)
          .operator(Coefficient.parameter("rate"), BilinearForm.MASS)
          .fix(Set.of(Side.LEFT), Coefficient.parameter("wall"), p -> Math.cos(2 * p[1]))
          .fix(Set.of(Side.RIGHT), Coefficient.ONE, p -> p[1])
          .gram(BilinearForm.STIFFNESS)
          .assemble()
          .build();
    }
  }

  /** A channel of this length, with values of this size. */
  private static Case channel(double length, double size) {
    return Case.of("advection-diffusion")
        .with("parameters.k", Map.of("min", 0.02, "max", 0.1, "scale", "log"))
        .with("parameters.height", Map.of("min", 1, "max", 2))
        .with("mesh.box", List.of(List.of(0, length), List.of(0, length)))
        .with("mesh.elements", 7)
        .with("equation.diffusion", "k*" + length)
        .with("equation.wind", List.of(1, 0.3))
        .with("equation.source", size / length)
        .with(
            "boundary",
            List.of(
                Map.of("sides", "left", "value", "height^2*" + size),
                Map.of("sides", "right", "value", 0)))
        .with(
            "quantity",
            List.of(
                Map.of("name", "inlet", "kind", "flux", "sides", List.of("left")),
                Map.of("name", "stock", "kind", "integral")))
        .with("training.hierarchy", false);
  }

  static Stream<Arguments> families() {
    Case strong =
        Case.of("eriksson-johnson")
            .with("mesh.elements", List.of(7, 6))
            .with("training.hierarchy", false);
    return Stream.of(
        Arguments.of(channel(1, 1), 1),
        Arguments.of(channel(1e-6, 1e12), 1e-6),
        Arguments.of(channel(1e5, 1e-12).with("method", "galerkin"), 1e5),
        Arguments.of(strong, 1),
        Arguments.of(Case.of("heated-wall").with("training.hierarchy", false), 1));
  }

  private static List<Parameters> points(Model model, int count) {
    Random random = new Random(5);
    int dimension = model.parameters().dimension();
    return Stream.generate(() -> model.parameters().fromUnit(random.doubles(dimension).toArray()))
        .limit(count)
        .toList();
  }

  private static boolean isMeshFree(Solution solution) {
    return ReducedSolution.behind(solution).isPresent();
  }

  @ParameterizedTest
  @MethodSource("families")
  void aSavedModelGivesThePlainSolvesFigures(Case given, double length) {
    RIESZ.train(given).save(folder.resolve("model.riesz"));
    Model trained = RIESZ.load(folder.resolve("model.riesz")).with("online.gradients", true);
    Model plain = RIESZ.prepare(given).with("online.gradients", true);
    ToDoubleFunction<Solution> probe = s -> s.probe(0.83 * length, 0.4 * length);
    for (Parameters mu : points(plain, 5)) {
      Solution quick = trained.solve(mu);
      Solution full = plain.solve(mu);
      assertThat(isMeshFree(quick)).isTrue();
      assertThat(DenseSaddlePoint.solve(plain.problem(), mu).distance(quick)).isLessThan(1e-7);
      assertThat(probe.applyAsDouble(quick))
          .isCloseTo(probe.applyAsDouble(full), withinPercentage(1e-5));
      assertClose(quick.quantities(), full.quantities(), 1e-7);
      assertThat(quick.errorEstimate().orElse(0))
          .isCloseTo(full.errorEstimate().orElse(0), withinPercentage(1e-3));
      assertThat(quick.relativeErrorEstimate().orElse(0))
          .isCloseTo(full.relativeErrorEstimate().orElse(0), withinPercentage(1e-3));
      assertThat(quick.warnings()).isEqualTo(full.warnings());
      assertClose(quick.gradient(probe), full.gradient(probe), 1e-4);
      full.gradients()
          .forEach((name, slopes) -> assertClose(quick.gradients().get(name), slopes, 1e-4));
    }
  }

  private static void assertClose(
      Map<String, Double> found, Map<String, Double> expected, double share) {
    assertThat(found).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (name, value) ->
            assertThat(found.get(name)).as(name).isCloseTo(value, withinPercentage(100 * share)));
  }

  @ParameterizedTest
  @MethodSource("families")
  void theResidualIsTheTrueOne(Case given, double unusedLength) {
    Model trained = RIESZ.train(given.with("solver.tolerance", 1e-6));
    for (Parameters mu : points(trained, 8)) {
      Solution quick = trained.solve(mu);
      assertThat(isMeshFree(quick)).isTrue();
      double residual = DenseSaddlePoint.residual(trained.problem(), mu, quick.coefficients());
      assertThat(quick.residual()).isCloseTo(residual, within(1e-3 * residual + 1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void fieldStatisticsComeFromTheMomentsOfCoordinates(Case given, double unusedLength) {
    Model trained = RIESZ.train(given);
    List<Parameters> points = new ArrayList<>(points(trained, 21));
    // Outside the trained box, so that its field is sampled on the mesh and merged with the rest.
    Parameter first = trained.parameters().parameters().get(0);
    points.add(7, points.get(0).with(first.name(), 1.1 * first.max()));
    FieldStatistics quick = statistics(trained, points);
    FieldStatistics full = statistics(RIESZ.prepare(given), points);
    double size = Dense.norm(full.mean().get(0)) / Math.sqrt(full.mean().get(0).length);
    assertThat(quick.mean().get(0)).containsExactly(full.mean().get(0), within(1e-7 * size));
    assertThat(quick.standardDeviation().get(0))
        .containsExactly(full.standardDeviation().get(0), within(1e-6 * size));
  }

  private static FieldStatistics statistics(Model model, List<Parameters> points) {
    return Study.of(model, StudyPoints.of(points))
        .withFields()
        .withoutErrorL2()
        .run()
        .fields()
        .get(0);
  }

  @Test
  void aPointThatFailsTheCheckIsSolvedOnTheMesh() {
    Model loose = RIESZ.train(channel(1, 1).with("solver.tolerance", 1e-3));
    Parameters mu = points(loose, 1).get(0);
    assertThat(isMeshFree(loose.solve(mu))).isTrue();
    Solution strict = loose.with("solver.tolerance", 1e-10).solve(mu);
    assertThat(isMeshFree(strict)).isFalse();
    assertThat(DenseSaddlePoint.solve(loose.problem(), mu).distance(strict)).isLessThan(1e-7);
  }

  @Test
  void aParameterThatTrainingHeldFixedStillGetsItsDerivative() {
    Case given = channel(1, 1).with("parameters.k.min", 0.05).with("parameters.k.max", 0.05);
    Parameters mu = Parameters.of("height", 1.4);
    assertClose(
        RIESZ.train(given).with("online.gradients", true).solve(mu).gradients().get("stock"),
        RIESZ.prepare(given).with("online.gradients", true).solve(mu).gradients().get("stock"),
        1e-6);
  }

  @Test
  void localSubspacesServeWhereOneIsTooSmallAndChangeNoAnswer() {
    Case turning =
        channel(1, 1)
            .with("parameters.angle", Map.of("min", 0.1, "max", 1.2))
            .with("parameters.k.max", 0.02)
            .with("equation.wind", List.of("cos(angle)", "sin(angle)"))
            .with("test.norm", "h1")
            .with("training.subspace-size", 17);
    Model single = RIESZ.train(turning.with("training.local-subspaces", 1));
    RIESZ.train(turning.with("training.local-subspaces", 16)).save(folder.resolve("local.riesz"));
    Model local = RIESZ.load(folder.resolve("local.riesz"));
    for (Parameters mu : points(local, 8)) {
      assertThat(isMeshFree(single.solve(mu))).isFalse();
      assertThat(isMeshFree(local.solve(mu))).isTrue();
      assertThat(DenseSaddlePoint.solve(local.problem(), mu).distance(local.solve(mu)))
          .isLessThan(1e-7);
    }
  }

  @Test
  void aLargeSubspacePassesWithoutTheMeshToo() {
    Case rich =
        channel(1, 1)
            .with("parameters.angle", Map.of("min", 0.1, "max", 1.2))
            .with("parameters.k.min", 0.002)
            .with("equation.wind", List.of("cos(angle)", "sin(angle)"))
            .with("mesh.elements", 10)
            .with("test.norm", "h1")
            .with("training.local-subspaces", 1);
    Model model = RIESZ.train(rich);
    for (Parameters mu : points(model, 8)) {
      assertThat(size(model.solve(mu))).isGreaterThan(64);
    }
  }

  @Test
  void theToleranceThatTrainingSuggestsBuysASmallerModelAndCostsLittleAccuracy() {
    Model strict = RIESZ.train(channel(1, 1));
    Map<String, String> facts = strict.report().facts();
    assertThat(facts.get("Unseen points"))
        .isEqualTo("100% pass the check at once, without the mesh");
    Matcher suggested =
        Pattern.compile("solver.tolerance = ([^,]+),").matcher(facts.get("Tolerance"));
    assertThat(suggested.find()).isTrue();
    Model loose =
        RIESZ.train(channel(1, 1).with("solver.tolerance", Double.parseDouble(suggested.group(1))));
    for (Parameters mu : points(loose, 5)) {
      Solution solution = loose.solve(mu);
      assertThat(size(solution)).isLessThan(size(strict.solve(mu)));
      assertThat(DenseSaddlePoint.solve(loose.problem(), mu).distance(solution))
          .isLessThan(0.1 * solution.relativeErrorEstimate().orElseThrow());
    }
  }

  private static int size(Solution reduced) {
    return ReducedSolution.behind(reduced).orElseThrow().solved().y().length;
  }

  @Test
  void aSetupServesOneLoadAfterAnother() {
    Model model = RIESZ.prepare(channel(1, 1));
    Setup setup = model.at(Parameters.of("k", 0.03));
    Random random = new Random(3);
    for (int i = 0; i < 3; i++) {
      double[] load = random.doubles(model.testSize()).toArray();
      Solution solution = setup.solve(load);
      assertThat(solution.converged()).isTrue();
      assertThat(
              DenseSaddlePoint.solve(model.problem(), setup.parameters(), load).distance(solution))
          .isLessThan(1e-7);
    }
    assertThat(setup.solve().quantities()).isEqualTo(model.solve(setup.parameters()).quantities());
  }
}
