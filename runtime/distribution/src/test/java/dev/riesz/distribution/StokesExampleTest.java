package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StokesExampleTest {
  private static final Riesz RIESZ =
      Riesz.builder().pluginFolder(Projects.plugins("10-stokes")).build();

  @AfterAll
  static void close() {
    RIESZ.close();
  }

  @ParameterizedTest
  @CsvSource({"false, 0.001, 2.8", "false, 1, 2.8", "true, 0.001, 1.8", "true, 1, 1.8"})
  void convergesInVelocityAndPressure(boolean triangles, double viscosity, double pressureRate) {
    Parameters mu = Parameters.of("viscosity", viscosity);
    Map<String, Double> coarse = RIESZ.prepare(square(triangles, 6)).solve(mu).errorsL2();
    Map<String, Double> fine = RIESZ.prepare(square(triangles, 12)).solve(mu).errorsL2();
    assertThat(coarse.get("velocity") / fine.get("velocity")).isGreaterThan(Math.pow(2, 2.8));
    assertThat(coarse.get("pressure") / fine.get("pressure"))
        .isGreaterThan(Math.pow(2, pressureRate));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePressureOscillatesOnlyWithGalerkin(boolean triangles) {
    double coarse = largestPressureError(square(triangles, 6));
    double fine = largestPressureError(square(triangles, 12));
    assertThat(fine).isLessThan(coarse / 3);
    assertThat(largestPressureError(square(triangles, 12).with("method", "galerkin")))
        .isGreaterThan(10 * fine);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSavedModelSweepsOverTheViscosity(boolean triangles, @TempDir Path folder) {
    Case source =
        square(triangles, 6)
            .with(
                "quantity",
                List.of(
                    Map.of(
                        "name",
                        "u",
                        "kind",
                        "value",
                        "field",
                        "velocity.x",
                        "at",
                        List.of(0.5, 0.25))));
    RIESZ.train(source).save(folder.resolve("stokes.riesz"));
    Model plain = RIESZ.prepare(source);
    List<Parameters> points =
        DoubleStream.of(0.0013, 0.04, 0.7).mapToObj(nu -> Parameters.of("viscosity", nu)).toList();
    for (Solution solution : RIESZ.load(folder.resolve("stokes.riesz")).sweep(points)) {
      double exact = 0.25 + Math.sqrt(0.5) / solution.parameters().get("viscosity");
      assertThat(solution.converged()).isTrue();
      assertThat(solution.quantities().get("u")).isCloseTo(exact, within(0.01 * exact));
      assertThat(solution.probe("pressure", 0.2, 0.3))
          .isCloseTo(plain.solve(solution.parameters()).probe("pressure", 0.2, 0.3), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 0.001", "false, 1", "true, 0.001", "true, 1"})
  void theEstimateIsThatOfTheVelocity(boolean triangles, double viscosity) {
    Solution solution =
        RIESZ.prepare(square(triangles, 6)).solve(Parameters.of("viscosity", viscosity));
    assertThat(solution.warnings()).isEmpty();
    assertThat(solution.relativeErrorEstimate().orElseThrow() / solution.errorsL2().get("velocity"))
        .isBetween(0.3, 10.0);
  }

  private static double largestPressureError(Case source) {
    Solution solution = RIESZ.prepare(source).solve(Parameters.none());
    double largest = 0;
    for (int i = 0; i < 25 * 25; i++) {
      double x = i % 25 / 24.0;
      double y = Math.floorDiv(i, 25) / 24.0;
      double exact = Math.cos(Math.PI * x) * Math.cos(Math.PI * y);
      largest = Math.max(largest, Math.abs(solution.probe("pressure", x, y) - exact));
    }
    return largest;
  }

  /** The unit square as a box, or as a Gmsh file in which each element is cut in two. */
  private static Case square(boolean triangles, int count) {
    if (!triangles) {
      return Case.of("stokes").with("mesh.elements", count);
    }
    int row = count + 1;
    StringBuilder text =
        new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + row * row + "\n");
    for (int k = 0; k < row * row; k++) {
      text.append(
          "%s %s %s 0\n"
              .formatted(
                  k + 1, (double) (k % row) / count, (double) Math.floorDiv(k, row) / count));
    }
    text.append("$EndNodes\n$Elements\n" + 2 * count * count + "\n");
    for (int k = 0; k < 2 * count * count; k++) {
      int first = k / 2 + k / 2 / count + 1;
      text.append(
          "%s 2 0 %s %s %s\n"
              .formatted(k + 1, first, first + (k % 2 == 0 ? 1 : row), first + row + 1));
    }
    byte[] bytes = text.append("$EndElements\n").toString().getBytes(StandardCharsets.UTF_8);
    return Case.of("stokes")
        .with("mesh.file", "square.msh")
        .withFiles(path -> new ByteArrayInputStream(bytes));
  }
}
