package dev.riesz.api.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.api.Parameters;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.mesh.TestMeshes;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFormTest {
  private static final Parameters NONE = Parameters.none();
  private static final Coefficient ONE = Coefficient.ONE;

  private static WeakForm form(Mesh mesh, Map<String, ?> settings) {
    return SmallProblems.form(SplineSettings.anyDimension(), mesh, settings);
  }

  private static double error(Problem problem, Field exact) {
    return problem
        .evaluator()
        .orElseThrow()
        .relativeErrorL2(NONE, SmallProblems.solve(problem, NONE), exact);
  }

  /**
   * Polynomials of the trial degree lie in the space on any straight cell, so they are found
   * exactly.
   */
  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, TRIANGLE, 1, 3",
    "TRIANGLE, TRIANGLE, 3, 3",
    "QUADRILATERAL, QUADRILATERAL, 2, 3",
    "TRIANGLE, QUADRILATERAL, 3, 3",
    "TETRAHEDRON, TETRAHEDRON, 2, 2",
    "TETRAHEDRON, TETRAHEDRON, 3, 1",
    "HEXAHEDRON, HEXAHEDRON, 2, 2"
  })
  void reproducesPolynomialsWithEveryKindOfSide(
      CellKind first, CellKind second, int degree, int count) {
    WeakForm form = form(TestMeshes.unitBox(count, first, second), Map.of("trial.degree", degree));
    double[] slope = Arrays.copyOf(new double[] {1, -0.5, 0.25}, form.dimension());
    Field linear = x -> 2 + IntStream.range(0, x.length).mapToDouble(d -> slope[d] * x[d]).sum();
    Field exact = x -> Math.pow(linear.at(x), degree);
    Field rise = x -> degree * Math.pow(linear.at(x), degree - 1);
    double square = Arrays.stream(slope).map(s -> s * s).sum();
    Field source =
        x -> 3 * rise.at(x) - square * degree * (degree - 1) * Math.pow(linear.at(x), degree - 2);
    Region free = form.boundary().minus(form.side("left")).minus(form.side("top"));
    Problem problem =
        form.operator(ONE, (u, v, p) -> u.gradDot(v) + 3 * u.dx() * v.value())
            .source(form.region("west"), mu -> source)
            .load(form.region("east"), ONE, (v, p) -> p.valueOf(source) * v.value())
            .fix(Set.of(Side.LEFT), ONE, exact)
            .weakValue(form.side("top"), ONE, exact)
            .load(
                free,
                ONE,
                (v, p) ->
                    p.valueOf(rise)
                        * (p.normal(0) - 0.5 * p.normal(1) + 0.25 * p.normal(2))
                        * v.value())
            .flowNorm(mu -> Flow.wind(p -> 3).diffusion(p -> 1))
            .assemble()
            .build();
    assertThat(error(problem, exact)).isLessThan(1e-10);
  }

  /** Two slabs in series and a Robin side conduct 1 / (0.5/1 + 0.5/4 + 1/2). */
  @Test
  void conductsThroughTwoMaterialsAndBalancesTheHeat() {
    List<Map<String, ?>> quantities =
        List.of(
            Map.of("name", "in", "kind", "flux", "sides", List.of("left")),
            Map.of("name", "out", "kind", "flux", "sides", List.of("2")),
            Map.of("name", "east", "kind", "mean", "regions", List.of("east")),
            Map.of("name", "middle", "kind", "value", "at", List.of(0.5, 0.3)));
    WeakForm form = form(TestMeshes.unitBox(4, CellKind.TRIANGLE), Map.of("quantity", quantities));
    Region east = form.region("east");
    Region right = form.side("right");
    Problem problem =
        form.operator(ONE, (u, v, p) -> (east.contains(p) ? 4 : 1) * u.gradDot(v))
            .operator(right, mu -> 2, BilinearForm.MASS)
            .weakValue(form.side("left"), ONE, x -> 1)
            .flux((sides, quantity) -> quantity.addBoundaryTerms(sides))
            .flowNorm(
                mu ->
                    Flow.wind().diffusion(p -> east.contains(p) ? 4 : 1).transferOn(right, p -> 2))
            .assemble()
            .build();
    double[] x = SmallProblems.solve(problem, NONE);
    double heat = 1 / 1.125;
    Map.of("in", -heat, "out", heat, "middle", 1 - heat / 2, "east", 1 - heat / 2 - heat / 16)
        .forEach(
            (name, value) ->
                assertThat(problem.quantities().get(name).at(NONE, x))
                    .as(name)
                    .isCloseTo(value, within(1e-9)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"disc.msh", "ball.msh"})
  void elementNormsAddUpToTheGramMatrix(String name) {
    WeakForm form = form(TestMeshes.read(TestMeshes.resource(name)), Map.of("trial.degree", 1));
    Problem problem =
        form.operator(ONE, BilinearForm.STIFFNESS)
            .weakValue(form.boundary(), ONE, x -> 0)
            .flowNorm(mu -> Flow.wind(Site::y, p -> p.x() * p.y()).diffusion(p -> 0.01))
            .assemble()
            .build();
    double[] v = new Random(1).doubles(problem.gram().numRows, -1, 1).toArray();
    assertThat(Arrays.stream(problem.elementNorms(NONE, v).orElseThrow()).map(x -> x * x).sum())
        .isCloseTo(SmallProblems.pairing(v, problem.gram(), v), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "QUADRILATERAL"})
  void integratesAPeakThatNoQuadraturePointSees(CellKind kind) {
    double width = 2e-3;
    WeakForm form = form(TestMeshes.unitBox(4, kind), Map.of());
    Problem problem =
        form.operator(ONE, BilinearForm.MASS)
            .load(
                ONE,
                (v, p) ->
                    Math.exp(
                            -(Math.pow(p.x() - 0.31, 2) + Math.pow(p.y() - 0.62, 2))
                                / (width * width))
                        * v.value())
            .pointSource(mu -> 1e-5, 0.7, 0.2)
            .assemble()
            .build();
    assertThat(Arrays.stream(problem.load().at(NONE)).sum())
        .isCloseTo(Math.PI * width * width + 1e-5, withinPercentage(0.01));
  }

  @Test
  void namesWhatIsWrong() {
    Mesh mesh = TestMeshes.unitBox(2, CellKind.TRIANGLE);
    WeakForm form = form(mesh, Map.of());
    assertThatThrownBy(() -> form.side("inlet"))
        .hasMessageContainingAll("no side 'inlet'", "left (1)", "west (1)");
    assertThatThrownBy(() -> form.fix(form.region("west"))).hasMessageContaining("made of cells");
    assertThatThrownBy(() -> form.pointSource(ONE, 2, 0))
        .hasMessageContaining("outside the domain");
    assertThatThrownBy(form::quadraturePoints).hasMessageContaining("grid of a box");
    assertThatThrownBy(() -> SmallProblems.form(SplineSettings.of(4, 4, 4), mesh, Map.of()))
        .hasMessageContaining("is 2D");
    assertThatThrownBy(() -> form(mesh, Map.of("test.degree", 1)))
        .hasMessageContaining("Raise test.degree");
    Tabulation west = form.tabulate(form.region("west"), x -> 1);
    assertThatThrownBy(
            () ->
                form.operator(ONE, BilinearForm.MASS)
                    .load(ONE, (v, p) -> west.at(p) * v.value())
                    .assemble())
        .hasMessageContaining("tabulated on region 'west'");
  }
}
