package dev.riesz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private final Riesz riesz = Riesz.open();

  @TempDir Path folder;

  @AfterEach
  void close() {
    riesz.close();
  }

  private Model small(String problem) {
    return riesz.prepare(Case.of(problem).with("mesh.elements", List.of(6, 5)));
  }

  private Model exported(Model model, Optional<Parameters> point) {
    point.ifPresentOrElse(mu -> model.export(folder, mu), () -> model.export(folder));
    return riesz.prepare(Case.read(folder.resolve("case.toml")));
  }

  private static void assertSame(Solution actual, Solution expected) {
    assertThat(actual.converged() && expected.converged()).isTrue();
    assertThat(actual.coefficients()).containsExactly(expected.coefficients(), within(1e-7));
  }

  @Test
  void anExportSolvesToTheSameCoefficientsAcrossTheRange() {
    Case strong =
        Case.of("eriksson-johnson")
            .with("mesh.elements", List.of(6, 5))
            .with("equation.boundary", "strong");
    for (Model model :
        List.of(
            small("eriksson-johnson"),
            riesz.prepare(strong),
            riesz.prepare(strong.with("method", "galerkin")),
            riesz.prepare(Case.of("advection-1d")))) {
      Model copy = exported(model, Optional.empty());
      assertThat(copy.parameters()).isEqualTo(model.parameters());
      assertThat(copy.problem().testPoints().orElseThrow().size()).isEqualTo(model.testSize());
      for (double epsilon : new double[] {1e-3, 0.3}) {
        Parameters mu = Parameters.of("epsilon", epsilon);
        assertSame(copy.solve(mu), model.solve(mu));
      }
    }
  }

  @Test
  void aPointAddsTheSummedSystemAndBecomesTheDefault() throws IOException {
    Model model = small("eriksson-johnson");
    Parameters mu = Parameters.of("epsilon", 0.02);
    assertSame(exported(model, Optional.of(mu)).solve(Parameters.none()), model.solve(mu));
    Path summed =
        Files.writeString(
            folder.resolve("summed.toml"),
            "problem = 'matrices'\nmatrices = { gram = 'G.mtx', operator = 'B.mtx', load = 'L.mtx' }");
    assertSame(riesz.prepare(Case.read(summed)).solve(Parameters.none()), model.solve(mu));
  }

  @Test
  void aLoadThatIsNotAffineNeedsAPoint() {
    Model model = small("helmholtz");
    assertThatThrownBy(() -> model.export(folder.resolve("new")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not affine", "-p kappa=");
    assertThat(folder).isEmptyDirectory();
    Parameters mu = Parameters.of("kappa", 2.5);
    Model copy = exported(model, Optional.of(mu));
    assertSame(copy.solve(Parameters.none()), model.solve(mu));
    assertThat(copy.solve(Parameters.of("kappa", 3)).warnings()).anyMatch(w -> w.contains("kappa"));
  }

  @Test
  void replacesAnEarlierExportAndNothingElse() throws IOException {
    Model model = riesz.prepare(Case.of("advection-1d"));
    model.export(folder, Parameters.none());
    assertThat(model.export(folder)).allMatch(Files::isRegularFile);
    assertThat(folder.resolve("B.mtx")).doesNotExist();

    Path mine = Files.writeString(folder.resolve("L.mtx"), "mine");
    assertThatThrownBy(() -> model.export(folder, Parameters.none()))
        .hasMessageContaining("L.mtx exists");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("case.toml")).exists();
    assertThatThrownBy(() -> model.export(mine)).hasMessageContaining("is a file");
  }
}
