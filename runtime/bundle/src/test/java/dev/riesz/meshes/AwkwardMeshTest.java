package dev.riesz.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AwkwardMeshTest {
  private static final Riesz RIESZ = Riesz.open();

  @TempDir Path folder;

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  /** The same outflow layer in micrometres, and in map coordinates far from the origin. */
  @Test
  void theErrorDoesNotDependOnTheUnitsOrTheOrigin() throws Exception {
    Solution plain = layer(1, 0, 0, 1, 1e-2);
    for (Solution other : List.of(layer(1e-6, 0, 0, 1, 1e-2), layer(300, 5e6, 0, 1, 1e-2))) {
      assertThat(other.errorL2().orElseThrow())
          .isCloseTo(plain.errorL2().orElseThrow(), withinPercentage(0.1));
      assertThat(other.relativeErrorEstimate().orElseThrow())
          .isCloseTo(plain.relativeErrorEstimate().orElseThrow(), withinPercentage(1));
    }
  }

  /**
   * Cells that are thousands of times longer than wide resolve a layer, whichever way they point.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6})
  void thinCellsResolveALayer(double angle) throws Exception {
    Solution solution = layer(1, 0, angle, 0.5, 1e-4);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.errorL2().orElseThrow()).isLessThan(2e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5, '', true",
    "1, 0.3, '', true",
    "0.8, 0.3, '', true",
    "1.01, 0.3, '', false",
    "1, 0.3, Coherence;, false"
  })
  void shapesThatAreNotJoinedGetAWarning(double start, double size, String joining, boolean warned)
      throws Exception {
    Gmsh.run(
        folder,
        """
        SetFactory("OpenCASCADE");
        Rectangle(1) = {0, 0, 0, 1, 1}; Rectangle(2) = {%s, 0, 0, 1, 1};
        MeshSize{1:4} = 0.5; MeshSize{5:8} = %s; %s
        Mesh 2; Save "a.msh";
        """
            .formatted(start, size, joining));
    Case source = onMesh().with("equation", Map.of("diffusion", 1, "reaction", 1, "source", 1));
    assertThat(
            RIESZ
                .prepare(source)
                .solve(Parameters.none())
                .warnings()
                .toString()
                .contains("BooleanFragments"))
        .isEqualTo(warned);
  }

  private Case onMesh() {
    return Case.of("advection-diffusion").with("mesh.file", folder.resolve("a.msh").toString());
  }

  /** A turned and moved square of triangles, each column narrower than the last by a factor. */
  private Solution layer(double length, double origin, double angle, double factor, double width)
      throws Exception {
    Gmsh.run(
        folder,
        """
        c = %s; s = %s; o = %s;
        Point(1) = {o, o, 0}; Point(2) = {o + c, o + s, 0};
        Point(3) = {o + c - s, o + s + c, 0}; Point(4) = {o - s, o + c, 0};
        Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {4, 3}; Line(4) = {1, 4};
        Curve Loop(1) = {1, 2, -3, -4}; Plane Surface(1) = {1};
        Transfinite Curve{1, 3} = 16 Using Progression %s; Transfinite Curve{2, 4} = 5; Transfinite Surface{1};
        Mesh 2; Save "a.msh";
        """
            .formatted(length * Math.cos(angle), length * Math.sin(angle), origin, factor));
    String along =
        "((x - %1$s)*%2$s + (y - %1$s)*%3$s)/%4$s"
            .formatted(origin, Math.cos(angle), Math.sin(angle), length);
    String exact = "1 - exp((%s - 1)/%s)".formatted(along, width);
    return RIESZ
        .prepare(
            onMesh()
                .with(
                    "equation",
                    Map.of(
                        "diffusion",
                        width * length,
                        "wind",
                        List.of(Math.cos(angle), Math.sin(angle)),
                        "exact",
                        exact))
                .with("boundary", List.of(Map.of("sides", "all", "value", exact))))
        .solve(Parameters.none());
  }
}
