package dev.riesz.api.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.api.Parameters;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.TestMeshes;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralFieldsTest {
  private static final Parameters NONE = Parameters.none();
  private static final Coefficient ONE = Coefficient.ONE;
  private static final Unknown U = Unknown.vector("velocity");
  private static final Unknown P = Unknown.scalar("pressure").withDegreeOffset(-1).withZeroMean();
  private static final Unknown A = Unknown.scalar("a");
  private static final Unknown B = Unknown.scalar("b").withDegreeOffset(1);

  private static WeakForm form(String where, Map<String, ?> given, Unknown... fields) {
    SplineSettings spaces = SplineSettings.anyDimension().withUnknowns(fields);
    Map<String, Object> settings = new HashMap<>(given);
    if (where.equals("mesh") || where.equals("solid")) {
      return SmallProblems.form(
          spaces,
          where.equals("mesh")
              ? TestMeshes.unitBox(3, CellKind.TRIANGLE, CellKind.QUADRILATERAL)
              : TestMeshes.unitBox(2, CellKind.TETRAHEDRON),
          settings);
    }
    settings.putAll(
        Map.of("mesh.elements", List.of(3, 4), "trial.continuity", 0, "test.degree", 3));
    return SmallProblems.form(
        spaces, settings, where.equals("galerkin") ? Method.GALERKIN : Method.OPTIMAL);
  }

  /** Poiseuille's flow lies in the spaces. Its pressure is found less its mean. */
  @ParameterizedTest
  @ValueSource(strings = {"box", "galerkin", "mesh", "solid"})
  void solvesAChannelFlowWithItsQuantities(String where) {
    List<Map<String, ?>> quantities =
        List.of(
            Map.of(
                "name",
                "discharge",
                "kind",
                "flux",
                "field",
                "velocity",
                "sides",
                List.of("right")),
            Map.of("name", "speed", "kind", "mean", "field", "velocity.x"),
            Map.of("name", "head", "kind", "mean", "field", "pressure", "sides", List.of("left")));
    WeakForm form = form(where, Map.of("quantity", quantities), U, P);
    Field parabola = x -> x[1] * (1 - x[1]);
    form.on(U).operator(ONE, BilinearForm.STIFFNESS).fix(form.boundary());
    form.on(U.component(0)).fix(form.boundary(), ONE, parabola);
    form.block(P, U).operator(ONE, (p, v, at) -> -p.value() * v.divergence());
    form.block(U, P).operator(ONE, (u, q, at) -> -u.divergence() * q.value());
    form.on(P).gram(BilinearForm.MASS);
    form.on(U)
        .quantity("both")
        .add(ONE, (u, at) -> u.component(0).value())
        .on(P)
        .add(ONE, (p, at) -> at.x() * p.value());
    Problem problem = form.assemble().build();
    double[] x = SmallProblems.solve(problem, NONE);
    Evaluator evaluator = problem.evaluator().orElseThrow();
    List<Field> velocity = List.<Field>of(parabola, at -> 0, at -> 0).subList(0, form.dimension());
    assertThat(evaluator.fields(NONE, x))
        .extracting(NamedField::name)
        .containsExactly("velocity", "pressure");
    assertThat(evaluator.relativeErrorL2(NONE, x, new NamedField("velocity", velocity)))
        .isLessThan(1e-9);
    assertThat(evaluator.relativeErrorL2(NONE, x, NamedField.of("pressure", at -> 7 - 2 * at[0])))
        .isLessThan(1e-9);
    assertThat(evaluator.relativeErrorL2(NONE, x, NamedField.of("pressure", at -> -at[0])))
        .isCloseTo(1, within(1e-9));
    Map.of("discharge", 1.0 / 6, "speed", 1.0 / 6, "head", 1.0, "both", 0.0)
        .forEach(
            (name, value) ->
                assertThat(problem.quantities().get(name).at(NONE, x))
                    .as(name)
                    .isCloseTo(value, within(1e-9)));
  }

  /** a′ = −2x and b′ = a, each with its own inflow value, degree and flow norm. */
  @ParameterizedTest
  @ValueSource(strings = {"box", "mesh"})
  void couplesSpeciesOfDifferentDegrees(String where) {
    WeakForm form = form(where, Map.of(), A, B);
    Region inlet = form.side("left");
    for (Unknown species : List.of(A, B)) {
      form.on(species)
          .operator(ONE, (u, v, p) -> u.dx() * v.value())
          .flowNorm(mu -> Flow.wind(p -> 1));
    }
    form.block(A, B).operator(ONE, (a, v, p) -> -a.value() * v.value());
    form.on(A)
        .source(mu -> x -> -2 * x[0])
        .operator(inlet, ONE, BilinearForm.MASS)
        .load(inlet, mu -> (v, p) -> v.value());
    form.on(B).fix(inlet, mu -> x -> x[1]);
    Problem problem = form.assemble().build();
    double[] x = SmallProblems.solve(problem, NONE);
    Evaluator evaluator = problem.evaluator().orElseThrow();
    assertThat(evaluator.relativeErrorL2(NONE, x, at -> 1 - at[0] * at[0])).isLessThan(1e-9);
    assertThat(
            evaluator.relativeErrorL2(
                NONE, x, NamedField.of("b", at -> at[1] + at[0] - Math.pow(at[0], 3) / 3)))
        .isLessThan(1e-9);
    double[] v = new Random(1).doubles(problem.gram().numRows, -1, 1).toArray();
    assertThat(Arrays.stream(problem.elementNorms(NONE, v).orElseThrow()).map(n -> n * n).sum())
        .isCloseTo(SmallProblems.pairing(v, problem.gram(), v), withinPercentage(1e-9));
  }

  @Test
  void namesWhatIsWrong() {
    WeakForm form =
        form("box", Map.of("quantity", List.of(Map.of("name", "m", "kind", "mean"))), U, P);
    assertThatThrownBy(() -> form.operator(ONE, BilinearForm.MASS))
        .hasMessageContaining("on(field)");
    assertThatThrownBy(() -> form.on(A)).hasMessageContainingAll("'a'", "pressure");
    assertThatThrownBy(() -> form.on(U).fix(form.boundary(), ONE, x -> 1))
        .hasMessageContaining("velocity.x");
    assertThatThrownBy(form::assemble).hasMessageContaining("velocity.x, velocity.y, pressure");
    assertThatThrownBy(
            () -> form("box", Map.of(), U, P).on(U).operator(ONE, BilinearForm.MASS).assemble())
        .hasMessageContaining("'pressure' is missing");
    assertThatThrownBy(
            () ->
                form("box", Map.of(), U).operator(ONE, (u, v, p) -> u.dx() * v.value()).assemble())
        .hasMessageContaining("is a vector");
  }
}
