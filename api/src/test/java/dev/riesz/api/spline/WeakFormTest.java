package dev.riesz.api.spline;

import static dev.riesz.api.spline.SmallProblems.coordinate;
import static dev.riesz.api.spline.SmallProblems.dense;
import static dev.riesz.api.spline.SmallProblems.form;
import static dev.riesz.api.spline.SmallProblems.ones;
import static dev.riesz.api.spline.SmallProblems.pairing;
import static dev.riesz.api.spline.SmallProblems.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.TensorAxis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeakFormTest {
  private static final Coefficient A = Coefficient.parameter("a");
  private static final Parameters MU = Parameters.of("a", 1.7);

  /** Random degrees, continuities and breakpoints on [0, 1]ᵈ. */
  private static Map<String, Object> randomSpaces(int dimension, Random random) {
    int degree = 1 + random.nextInt(dimension == 3 ? 2 : 4);
    int continuity = random.nextInt(degree);
    List<List<Double>> grading = new ArrayList<>();
    for (int d = 0; d < dimension; d++) {
      double[] inner =
          random
              .ints(1 + random.nextInt(4 - dimension), 1, 10)
              .distinct()
              .mapToDouble(k -> k / 10.0)
              .toArray();
      grading.add(
          DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(inner))
              .sorted()
              .boxed()
              .toList());
    }
    return Map.of(
        "mesh.grading",
        grading,
        "trial.degree",
        degree,
        "trial.continuity",
        continuity,
        "test.degree",
        degree + random.nextInt(2),
        "test.continuity",
        random.nextInt(continuity + 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void reproducesALinearSolutionOnAnySpaces(int dimension) {
    Random random = new Random(dimension);
    Field exact = x -> 1 + 2 * x[0] - 3 * x[x.length - 1];
    double slope = dimension == 1 ? -1 : 2;
    for (int trial = 0; trial < 9; trial++) {
      WeakForm form =
          form(randomSpaces(dimension, random))
              .operator(A, BilinearForm.STIFFNESS)
              .operator(Coefficient.ONE, (u, v, p) -> (1 + p.x() * p.y()) * u.dx() * v.value())
              .load(Coefficient.ONE, (v, p) -> (1 + p.x() * p.y()) * slope * v.value());
      switch (trial % 3) {
        case 0 -> form.weakValue(form.sides(), A, exact);
        case 1 -> form.fix(form.sides(), Coefficient.ONE, exact);
        default -> form.fix(form.sides(), mu -> exact);
      }
      Problem problem = form.assemble().build();
      assertThat(problem.load().affine().isPresent()).isEqualTo(trial % 3 < 2);
      assertThat(problem.evaluator().orElseThrow().relativeErrorL2(MU, solve(problem, MU), exact))
          .isLessThan(1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void embeddingTurnsTheTestMassIntoTheTrialMass(int dimension) {
    Random random = new Random(dimension);
    for (int trial = 0; trial < 10; trial++) {
      WeakForm form = form(randomSpaces(dimension, random)).operator(A, BilinearForm.MASS);
      for (TensorAxis axis :
          form.fix(trial % 2 == 0 ? Set.of() : form.sides()).assemble().build().axes()) {
        DMatrixRMaj embedding = dense(axis.embedding().orElseThrow());
        DMatrixRMaj half = CommonOps_DDRM.mult(dense(axis.testMass()), embedding, null);
        assertThat(CommonOps_DDRM.multTransA(embedding, half, null).data)
            .containsExactly(dense(axis.trialMass()).data, within(1e-12));
      }
    }
  }

  @Test
  void hasNoEmbeddingInASmootherTestSpace() {
    Problem problem =
        form(Map.of("mesh.elements", List.of(4), "test.degree", 3, "test.continuity", 2))
            .operator(A, BilinearForm.MASS)
            .assemble()
            .build();
    assertThat(problem.axes().get(0).embedding()).isEmpty();
  }

  @Test
  void integratesACoefficientThatReadsAnAxisOnlyInPartOfTheBox() {
    Problem problem =
        form(Map.of("mesh.elements", List.of(2, 3, 4)))
            .operator(
                A,
                (u, v, p) ->
                    p.x() < 0.5 ? u.value() * v.value() : p.z() * p.z() * u.dy() * v.value())
            .assemble()
            .build();
    DMatrixSparseCSC matrix = problem.operator().terms().get(0).value();
    double[] y = coordinate(problem.trialPoints().orElseThrow(), 1);
    assertThat(pairing(ones(matrix.numRows), matrix, y)).isCloseTo(0.25 + 0.5 / 3, within(1e-13));
    assertThat(CommonOps_DSCC.checkStructure(matrix)).isTrue();
  }

  @Test
  void boundaryFormsObeyTheDivergenceTheorem() {
    WeakForm form =
        form(
            Map.of(
                "mesh.elements",
                List.of(2, 3, 2),
                "mesh.box",
                List.of(List.of(1, 2), List.of(-1, 2), List.of(0, 5))));
    Problem problem =
        form.operator(
                form.sides(),
                A,
                (u, v, p) ->
                    (p.x() * p.normal(0) + p.y() * p.normal(1) + p.z() * p.normal(2))
                        * u.value()
                        * v.value())
            .assemble()
            .build();
    DMatrixSparseCSC matrix = problem.operator().terms().get(0).value();
    assertThat(pairing(ones(matrix.numRows), matrix, ones(matrix.numCols)))
        .isCloseTo(3 * 15, within(1e-12));
    assertThat(matrix.nz_values).doesNotContain(0.0);
    assertThat(matrix.indicesSorted && CommonOps_DSCC.checkStructure(matrix)).isTrue();
  }

  @Test
  void loadsAgreeHoweverTheyAreWritten() {
    ProductField f = ProductField.of(Math::sin, Math::exp);
    LinearForm form = (v, p) -> p.valueOf(f) * v.value();
    Set<Side> top = Set.of(Side.TOP);
    Supplier<WeakForm> fresh =
        () -> form(Map.of("mesh.elements", List.of(3, 5))).operator(A, BilinearForm.MASS);
    double[] affine =
        fresh
            .get()
            .load(Coefficient.ONE, form)
            .load(top, Coefficient.ONE, form)
            .assemble()
            .build()
            .load()
            .at(MU);
    for (Field source : List.<Field>of(f, x -> f.at(x))) {
      assertThat(
              fresh
                  .get()
                  .source(mu -> source)
                  .load(top, mu -> form)
                  .assemble()
                  .build()
                  .load()
                  .at(MU))
          .containsExactly(affine, within(1e-14));
    }
    assertThat(Arrays.stream(affine).sum())
        .isCloseTo((1 - Math.cos(1)) * (2 * Math.E - 1), within(1e-12));
  }

  @Test
  void equalThetasShareATermAndLiftedValuesKeepTheirFormulas() {
    Problem problem =
        form(Map.of("mesh.elements", 3))
            .operator(Coefficient.parameter("a"), BilinearForm.STIFFNESS)
            .operator(Coefficient.parameter("a"), BilinearForm.MASS)
            .fix(Set.of(Side.LEFT), Coefficient.parameter("b"), x -> 1)
            .assemble()
            .build();
    assertThat(problem.operator().terms()).hasSize(1);
    Coefficient lifted = problem.load().affine().orElseThrow().terms().get(0).theta();
    assertThat(lifted.formula()).contains("(a) * (b)");
    assertThat(lifted.at(MU.with("b", 2))).isEqualTo(3.4);
  }

  @Test
  void galerkinTestsWithTheTrialSpace() {
    Problem problem =
        form(SplineSettings.of(4, 3), Map.of(), Method.GALERKIN)
            .operator(A, BilinearForm.MASS)
            .assemble()
            .build();
    assertThat(problem.gram().numRows)
        .isEqualTo(6 * 5)
        .isEqualTo(problem.operator().terms().get(0).value().numCols);
  }

  @Test
  void refusesMistakenForms() {
    Map<BilinearForm, String> mistakes =
        Map.of(
            (u, v, p) -> u.dx(),
            "not linear",
            (u, v, p) -> u.value() * u.value() * v.value(),
            "not linear",
            (u, v, p) -> Math.sqrt(p.x() - 0.5) * u.value() * v.value(),
            "NaN at",
            BilinearForm.WEAK_VALUE,
            "Give that form its sides");
    mistakes.forEach(
        (mistake, message) ->
            assertThatThrownBy(
                    () -> form(Map.of("mesh.elements", 2)).operator(A, mistake).assemble())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
    assertThatThrownBy(() -> form(Map.of()).fix(Set.of(Side.BACK)))
        .hasMessageContaining("no side 'back'");
    assertThatThrownBy(() -> form(Map.of()).assemble()).hasMessageContaining("no operator");
  }
}
