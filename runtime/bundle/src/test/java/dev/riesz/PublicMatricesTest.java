package dev.riesz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.api.Parameters;
import dev.riesz.api.io.MatrixMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems that other programs assembled and solved. */
class PublicMatricesTest {
  private static Path cases(String name) {
    Path folder = Path.of(System.getProperty("riesz.shared", "absent"), "cases", name);
    assumeTrue(Files.isDirectory(folder));
    return folder;
  }

  private static DMatrixRMaj solve(Model model, Parameters mu) {
    Solution solution = model.solve(mu);
    assertThat(solution.converged()).as("converged at %s", mu).isTrue();
    return new DMatrixRMaj(solution.coefficients());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hemkerMatchesFreeFem(boolean coordinates, @TempDir Path copy) throws IOException {
    Path hemker = cases("hemker");
    for (String file : List.of("G.mtx", "B0.mtx", "B1.mtx", "L0.mtx", "L1.mtx")) {
      Files.copy(hemker.resolve(file), copy.resolve(file));
    }
    Files.writeString(
        copy.resolve("case.toml"),
        Files.readString(hemker.resolve("case.toml")).replaceAll("(?m)^\\w+-points.*", ""));
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(Case.read((coordinates ? hemker : copy).resolve("case.toml")));
      assertThat(model.problem().trialPoints().isPresent()).isEqualTo(coordinates);
      for (String epsilon : List.of("1e-1", "1e-2", "1e-4")) {
        Path file = hemker.resolve("solution-epsilon-" + epsilon + ".mtx");
        DMatrixRMaj direct =
            new DMatrixRMaj(MatrixMarket.readSparse(Files.newInputStream(file), epsilon));
        DMatrixRMaj ours = solve(model, Parameters.of("epsilon", Double.parseDouble(epsilon)));
        assertThat(SpecializedOps_DDRM.diffNormF(ours, direct))
            .isLessThan(1e-6 * NormOps_DDRM.normF(direct));
      }
    }
  }

  @Test
  void cookiesMatchesDirectSolvesBeforeAndAfterAnExport(@TempDir Path export) {
    try (Riesz riesz = Riesz.open()) {
      Model cookies = riesz.prepare(Case.read(cases("cookies").resolve("case.toml")));
      cookies.export(export);
      for (Model model : List.of(cookies, riesz.prepare(Case.read(export.resolve("case.toml"))))) {
        assertThat(norm(model, 1, 1, 1, 1)).isCloseTo(20.41259874, within(1e-5));
        assertThat(norm(model, 0.1, 1, 10, 100)).isCloseTo(18.71489911, within(1e-5));
      }
    }
  }

  private static double norm(Model model, double k1, double k2, double k3, double k4) {
    return NormOps_DDRM.normF(
        solve(model, Parameters.of(Map.of("k1", k1, "k2", k2, "k3", k3, "k4", k4))));
  }
}
