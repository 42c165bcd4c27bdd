package dev.riesz.api.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.internal.gmsh.GmshWriter;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.mesh.TestMeshes;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.Refinement;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefinementTest {
  private static WeakForm form(Settings settings, Map<String, byte[]> files) {
    return SplineSettings.anyDimension()
        .weakForm(
            new ProblemRequest(
                settings,
                ParameterSpace.of(),
                Method.OPTIMAL,
                path -> new ByteArrayInputStream(files.get(path)),
                Work.SERIAL));
  }

  private static Problem problem(WeakForm form) {
    return form.operator(Coefficient.ONE, BilinearForm.MASS)
        .fix(form.side("left"))
        .assemble()
        .build();
  }

  /** Refines for errors that lie in the elements at x = 1. */
  private static Optional<Refinement> refine(WeakForm form, int limit) {
    Domain domain = form.geometry();
    double[] errors = new double[domain.elementCount()];
    Arrays.setAll(errors, e -> domain.centre(e)[0] > 0.75 ? 1 : 1e-3);
    return problem(form).evaluator().orElseThrow().refine(errors, limit);
  }

  @Test
  void aBoxIsCutOnlyAcrossItsLayer() {
    Settings settings = Settings.none().with("mesh.elements", List.of(4, 6));
    WeakForm finer =
        form(
            settings.with(refine(form(settings, Map.of()), 1000).orElseThrow().settings()),
            Map.of());
    assertThat(finer.breakpoints(0)).containsExactly(0, 0.25, 0.5, 0.75, 0.875, 1);
    assertThat(finer.breakpoints(1)).hasSize(7);
    assertThat(refine(form(settings, Map.of()), 47)).isEmpty();
    assertThat(refine(form(settings, Map.of()), 48)).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"TRIANGLE, 100000", "TRIANGLE, 90", "TETRAHEDRON, 100000", "TETRAHEDRON, 800"})
  void aMeshKeepsItsLimitAndTheDataAtItsFirstNodes(CellKind kind, int limit) {
    Mesh mesh = TestMeshes.unitBox(4, kind);
    Settings settings = Settings.none().with("mesh.file", "a.msh");
    Map<String, byte[]> files = new HashMap<>(Map.of("a.msh", GmshWriter.bytes(mesh)));
    Refinement refinement = refine(form(settings, files), limit).orElseThrow();
    files.putAll(refinement.files());
    WeakForm finer = form(settings.with(refinement.settings()), files);
    assertThat(finer.geometry().elementCount()).isGreaterThan(mesh.cells().size());
    assertThat(problem(finer).trialPoints().orElseThrow().size()).isLessThanOrEqualTo(limit);
    Field y =
        finer
            .nodes()
            .orElseThrow()
            .interpolate("table", mesh.nodes(), List.of(SmallProblems.coordinate(mesh.nodes(), 1)))
            .get(0);
    assertThat(y.at(Arrays.copyOf(new double[] {0.93, 0.41, 0.2}, kind.dimension())))
        .isCloseTo(0.41, within(1e-12));
  }

  @Test
  void quadrilateralsAreRefusedByName() {
    Map<String, byte[]> files =
        Map.of("a.msh", GmshWriter.bytes(TestMeshes.unitBox(2, CellKind.QUADRILATERAL)));
    assertThatThrownBy(() -> refine(form(Settings.none().with("mesh.file", "a.msh"), files), 1000))
        .hasMessageContainingAll("quadrilateral", "Recombine");
  }
}
