package dev.riesz.meshes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Halving every cell of a mesh from Gmsh divides the error of a smooth solution by 2ᵖ⁺¹. */
class MeshRatesTest {
  private static final Riesz RIESZ = Riesz.open();

  /** Not a parallelogram, so that no quadrilateral or hexahedron has a constant Jacobian. */
  private static final String PLANE =
      """
      Point(1) = {0, 0, 0}; Point(2) = {1, 0.1, 0}; Point(3) = {0.9, 1.1, 0}; Point(4) = {-0.1, 0.8, 0};
      Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
      Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
      """;

  private static final String SOLID = PLANE + "Transfinite Curve{:} = 2; Transfinite Surface{1};\n";

  private static final Map<String, String> SCRIPTS =
      Map.of(
          "triangles", PLANE + "Transfinite Curve{:} = 4;",
          "quadrilaterals", PLANE + "Transfinite Curve{:} = 5; Recombine Surface{1};",
          "mixed",
              PLANE
                  + "Transfinite Curve{:} = 3; Recombine Surface{1}; Extrude {1, 0, 0} { Curve{2}; }",
          "tetrahedra", SOLID + "Extrude {0.1, 0, 1} { Surface{1}; Layers{1}; }",
          "hexahedra",
              SOLID
                  + "Recombine Surface{1}; Extrude {{0, 1, 0}, {3, 0, 0}, 0.4} { Surface{1}; Layers{1}; Recombine; }",
          "disc",
              "SetFactory(\"OpenCASCADE\"); Disk(1) = {0, 0, 0, 1}; Mesh.MeshSizeMin = 0.6; Mesh.MeshSizeMax = 0.6;");

  @TempDir static Path folder;

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @ParameterizedTest
  @CsvSource({
    "triangles, 1, 2",
    "triangles, 2, 1",
    "triangles, 3, 1",
    "quadrilaterals, 1, 1",
    "quadrilaterals, 2, 1",
    "quadrilaterals, 3, 0",
    "mixed, 1, 2",
    "mixed, 2, 1",
    "mixed, 3, 1",
    "tetrahedra, 1, 2",
    "tetrahedra, 2, 1",
    "tetrahedra, 3, 1",
    "hexahedra, 1, 2",
    "hexahedra, 2, 1",
    "hexahedra, 3, 1"
  })
  void convergesAtTheRateOfItsDegree(String kind, int degree, int level) throws Exception {
    boolean solid = kind.endsWith("hedra");
    String phase = solid ? "(x + 0.7*y - 0.5*z)" : "(x + 0.7*y)";
    Case source =
        equation(
                "sin" + phase,
                "%s*sin%s + 1.35*cos%2$s".formatted(solid ? 1.74 : 1.49, phase),
                "sin" + phase)
            .with("equation.wind", List.of(1, 0.5, 0).subList(0, solid ? 3 : 2))
            .with("trial.degree", degree);
    assertThat(rate(source, kind, level, 1)).isBetween(degree + 0.7, degree + 1.5);
  }

  /** The value is that of the true rim, so the error includes that of the geometry. */
  @Test
  void aCurvedWallNeedsCellsOfSecondOrder() throws Exception {
    Case source =
        equation("(1 - x^2 - y^2)*exp(x)", "(4 + 2*x)*exp(x)", "0")
            .with("equation.wind", List.of(1, 0));
    assertThat(rate(source, "disc", 1, 2)).isBetween(2.8, 3.5);
    assertThat(rate(source, "disc", 1, 1)).isBetween(1.8, 2.3);
  }

  private static Case equation(String exact, String source, String value) {
    return Case.of("advection-diffusion")
        .with("equation", Map.of("diffusion", 1, "source", source, "exact", exact))
        .with("boundary", List.of(Map.of("sides", "all", "value", value)));
  }

  private static double rate(Case source, String kind, int level, int order) throws Exception {
    double coarse = error(source, mesh(kind, level, order));
    return Math.log(coarse / error(source, mesh(kind, level + 1, order))) / Math.log(2);
  }

  private static double error(Case source, Path mesh) {
    Solution solution =
        RIESZ.prepare(source.with("mesh.file", mesh.toString())).solve(Parameters.none());
    assertThat(solution.converged()).isTrue();
    return solution.errorL2().orElseThrow();
  }

  private static Path mesh(String kind, int level, int order) throws Exception {
    Path file = folder.resolve("%s-%s-%s.msh".formatted(kind, level, order));
    if (!Files.exists(file)) {
      Gmsh.run(
          folder,
          "%s\nMesh 3; %s SetOrder %s; Save \"%s\";\n"
              .formatted(
                  SCRIPTS.get(kind), "RefineMesh;".repeat(level), order, file.getFileName()));
    }
    return file;
  }
}
