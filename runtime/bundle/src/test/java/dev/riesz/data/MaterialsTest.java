package dev.riesz.data;

import static dev.riesz.data.Cases.quantity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions, transfer through sides, and diffusion that depends on the direction. */
class MaterialsTest {
  @TempDir Path folder;

  private Case on(String shape, int dimension, double width, Case given) {
    return shape.equals("box")
        ? given
            .with("mesh.box", Collections.nCopies(dimension, List.of(0, width)))
            .with("mesh.elements", 2)
        : given.with(
            "mesh.file", Meshes.cube(folder, dimension, shape.equals("simplex"), 2, width));
  }

  /**
   * With lengths in units of L, u = 1 + x² + x y, and K ∇u = L (4 x + 2 y + a x, a (2 x + y) + 3
   * x).
   */
  @ParameterizedTest
  @CsvSource({
    "box, 2, 1, optimal",
    "box, 3, 1e4, optimal",
    "simplex, 2, 1e-4, optimal",
    "simplex, 2, 1, galerkin",
    "simplex, 3, 1e3, optimal",
    "tensor, 2, 1e5, optimal",
    "tensor, 3, 1e-3, optimal"
  })
  void aQuadraticIsExactWithAFullMatrixAndEveryKindOfSide(
      String shape, int dimension, double unit, String method) {
    String toml =
        """
        parameters.a = { min = -1, max = 1, default = 0.7 }
        [equation]
        diffusion = %s
        wind = %s
        source = "2*X + Y - 2*X - (4 + 2*a)"
        exact = "1 + X^2 + X*Y"
        [[boundary]]
        sides = ["left", "top"]
        value = "1 + X^2 + X*Y"
        [[boundary]]
        sides = "bottom"
        flux = "-L*(a*(2*X + Y) + 3*X)"
        [[boundary]]
        sides = "right"
        transfer = "5*L"
        ambient = "1 + X^2 + X*Y + (4*X + 2*Y + a*X)/5"
        [[quantity]]
        name = "out"
        kind = "flux"
        sides = "all"
        [[quantity]]
        name = "lid"
        kind = "flux"
        sides = "top"
        """
            .formatted(
                dimension == 2
                    ? "[['2*L^2', 'a*L^2'], ['L^2*a', '3*L^2']]"
                    : "[['2*L^2', 'a*L^2', 0], ['L^2*a', '3*L^2', 0], [0, 0, 'L^2']]",
                dimension == 2 ? "['L', '-2*L']" : "['L', '-2*L', 0]")
            .replace("X", "(x/L)")
            .replace("Y", "(y/L)")
            .replace("L", Double.toString(unit));
    Solution solution =
        Cases.solve(on(shape, dimension, unit, Cases.of(toml)).with("method", method));
    double volume = Math.pow(unit, dimension);
    assertThat(solution.errorL2().orElseThrow()).isLessThan(1e-7);
    assertThat(quantity(solution, "out") / volume).isCloseTo(0.5 - 5.4, within(1e-6));
    assertThat(quantity(solution, "lid") / volume).isCloseTo(-11.0 / 3 - 2.9, within(1e-6));
  }

  /** The heat passes the resistances 1/2, 1/(2k) and 1/4 in turn. */
  @ParameterizedTest
  @CsvSource({"box, 1", "box, 2", "simplex, 2", "tensor, 3"})
  void layersInSeriesAddTheirResistances(String shape, int dimension) {
    Case wall =
        Cases.of(
            """
            parameters.k = { min = 1e-3, max = 1e3, scale = "log" }
            equation.diffusion = 1
            region = [{ names = "far", diffusion = "k" %s }]
            boundary = [{ sides = "left", value = 10 }, { sides = "right", transfer = 4, ambient = 3 }]
            quantity = [
              { name = "heat", kind = "flux", sides = "right" },
              { name = "outer", kind = "mean", regions = "far" },
            ]
            """
                .formatted(shape.equals("box") ? ", where = 'x > 0.5'" : ""));
    Model model = Cases.RIESZ.prepare(on(shape, dimension, 1, wall).with("mesh.elements", 6));
    for (double k : new double[] {1e-3, 0.3, 1e3}) {
      Solution solution = model.solve(Parameters.of("k", k));
      double heat = 7 / (0.5 + 0.5 / k + 0.25);
      assertThat(quantity(solution, "heat")).isCloseTo(heat, withinPercentage(1e-3));
      assertThat(quantity(solution, "outer"))
          .isCloseTo(3 + heat * (0.25 + 0.25 / k), withinPercentage(1e-3));
      assertThat(solution.warnings()).isEmpty();
    }
  }

  /** Along the wind, u′ = f/β, so the outlet has the sum of f/β times the lengths. */
  @Test
  void eachCoefficientComesFromTheLastRegionThatGivesIt() {
    Case belt =
        Cases.of(
                """
                equation = { diffusion = 0, wind = [1, 0], source = 1 }
                region = [
                  { names = [11, "FAR"], source = 8 },
                  { names = 12, wind = [4, 0] },
                  { names = "far", where = "x > 0.75", source = 32 },
                ]
                boundary = [{ sides = 1, value = 0 }]
                """)
            .with("mesh.file", Meshes.cube(folder, 2, true, 4, 1));
    assertThat(Cases.solve(belt).probe(1, 0.3)).isCloseTo(4 + 0.5 + 2, within(1e-6));
  }

  /** Diffusion across the wind alone damps sin(π y) as exp(−π² k x). */
  @Test
  void aListGivesEachAxisItsOwnDiffusion() {
    Case channel =
        Cases.of(
            """
            parameters.k = { min = 1e-4, max = 1, scale = "log" }
            mesh.elements = 12
            equation = { diffusion = [0, "k"], wind = [1, 0], exact = "exp(-pi^2*k*x)*sin(pi*y)" }
            boundary = [{ sides = ["left", "top", "bottom"], value = "sin(pi*y)" }]
            """);
    Model model = Cases.RIESZ.prepare(channel);
    assertThat(model.problem().cells().all()).hasSizeGreaterThan(1);
    for (double k : new double[] {1e-4, 1e-2, 0.3}) {
      assertThat(model.solve(Parameters.of("k", k)).errorL2().orElseThrow()).isLessThan(4e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFinGivesTheKnownTemperatureAndLosesAllItsHeat(boolean trained) {
    Case fin = Cases.named("thermal-fin.toml");
    Model model =
        trained
            ? Cases.RIESZ.train(
                fin.with("training.subspace-size", 4)
                    .with("training.local-subspaces", 1)
                    .with("training.hierarchy", false))
            : Cases.RIESZ.prepare(fin);
    Solution solution = model.with("online.gradients", true).solve(Parameters.none());
    assertThat(model.problem().cells().all()).hasSize(1);
    assertThat(quantity(solution, "root")).isCloseTo(1.7353, withinPercentage(0.2));
    assertThat(quantity(solution, "lost")).isCloseTo(1, withinPercentage(0.1));
    Map<String, Double> slopes = solution.gradient(near -> quantity(near, "root"));
    Map.of("k1", -0.3097, "k2", -0.0639, "k3", -0.0145, "k4", -0.0039, "biot", -5.660)
        .forEach(
            (name, slope) -> assertThat(slopes.get(name)).isCloseTo(slope, withinPercentage(2)));
  }

  /** The solution is x, and the region is far smaller than an element. */
  @Test
  void aQuantityFindsANarrowRegion() {
    Case spot =
        Cases.of(
            """
            mesh.elements = [4, 4]
            equation.diffusion = 1
            region = [{ names = "spot", where = "hypot(x - 0.41, y - 0.3) < 0.004" }]
            boundary = [{ sides = "all", value = "x" }]
            quantity = [{ name = "stock", kind = "integral", regions = "spot" }]
            """);
    assertThat(quantity(Cases.solve(spot), "stock"))
        .isCloseTo(0.41 * Math.PI * 16e-6, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({"box, 1", "box, 1e5", "simplex, 1e-4"})
  void anInflowThatNothingHoldsIsWarnedOf(String shape, double unit) {
    Case open =
        Cases.of(
            """
            parameters = { k = { min = 0, max = 1 }, h = { min = 0, max = 1 }, s = { min = -1, max = 1 } }
            equation = { diffusion = "k*%s", wind = ["s", 0], reaction = "1/%<s" }
            boundary = [{ sides = "left", transfer = "h" }, { sides = "right", value = 0 }]
            """
                .formatted(unit));
    Model model = Cases.RIESZ.prepare(on(shape, 2, unit, open));
    Parameters faint = Parameters.of("k", 1e-6).with("h", 1e-6).with("s", 1);
    assertThat(model.problem().warnings(faint))
        .singleElement()
        .asString()
        .contains("blows in on side 'left'");
    for (Parameters held : List.of(faint.with("k", 0.1), faint.with("h", 1), faint.with("s", -1))) {
      assertThat(model.problem().warnings(held)).isEmpty();
    }
  }

  /** The flux k u′ is 1 − x in every layer. */
  @ParameterizedTest
  @CsvSource({"2, optimal", "3, optimal", "4, galerkin"})
  void splinesOfAnyDegreeKinkAtEachInterface(int degree, String method) {
    Case layers =
        Cases.of(
            """
            mesh.grading = [[0, 0.1, 0.3, 0.31, 0.6, 0.8, 1], [0, 0.4, 1]]
            equation = { diffusion = 1, source = 1 }
            region = [{ where = "0.3 < x < 0.31", diffusion = 1e-3 }, { where = "x > 0.8", diffusion = 9 }]
            boundary = [{ sides = "left", value = 0 }]
            """);
    Solution solution = Cases.solve(layers.with("trial.degree", degree).with("method", method));
    assertThat(solution.coefficients()).hasSize((6 + degree + 3 * (degree - 1)) * (2 + degree));
    assertThat(solution.probe(1, 0.7))
        .isCloseTo(0.48 + 999 * 0.01 * 0.695 + 0.02 / 9, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"x > 2, does nothing", "abs(x - 0.41) < 0.02, too narrow"})
  void aRegionThatTheMeshCannotSeeIsWarnedOf(String where, String message) {
    Case unseen =
        Cases.of(
            """
            mesh.elements = [4]
            equation = { diffusion = 1, reaction = 1 }
            region = [{ where = "%s", diffusion = 2 }]
            """
                .formatted(where));
    assertThat(Cases.solve(unseen).warnings())
        .singleElement()
        .asString()
        .contains("region entry 1", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "box; equation.diffusion=[1, 2, 3]; a list of 2",
        "box; equation.diffusion=[[1, 0], 1]; symmetric matrix of 2 rows",
        "box; equation.diffusion=[1, -2]; is -2 at",
        "box; equation.diffusion=[[1, 0.5], [0, 1]]; Give a symmetric matrix",
        "box; equation.diffusion=[[1, '3*x'], ['3*x', 1]]; no negative eigenvalue",
        "box; region=[{ names = 'far', diffusion = 2 }]; A box has no named groups",
        "box; region=[{ where = 'x > 0.5', difusion = 2 }]; 'diffusion'",
        "box; quantity=[{ name = 'q', kind = 'mean', regions = 'far' }]; no named regions",
        "box; boundary=[{ sides = 'left', transfer = -1 }]; The transfer on side 'left' is -1",
        "box; boundary=[{ sides = 'left', ambient = 1 }]; only through a 'transfer'",
        "box; boundary=[{ sides = 'left', value = 1, transfer = 1 }]; both a value and a transfer",
        "box; boundary=[{ sides = 'left', transfer = 0 }]; not unique",
        "simplex; region=[{ diffusion = 2 }]; Nothing says where",
        "simplex; region=[{ names = 'far', diffusion = -2 }]; 'diffusion' of region entry 1 is -2",
        "simplex; region=[{ names = 'far', diffusion = 0 }]; all zero in region 'far'",
        "simplex; region=[{ names = 'left', source = 1 }]; near (11), far (12)",
        "simplex; boundary=[{ sides = 'inlet', value = 1 }]; left (1), right (2)",
        "simplex; boundary=[{ sides = 'all', value = 1 }, { sides = 4, flux = 1 }]; side 'top'"
      })
  void aSlipIsRefusedByName(String shape, String setting, String message) {
    Case sound = Cases.of("equation.diffusion = 1\nboundary = [{ sides = 'left', value = 1 }]");
    Case bad = on(shape, 2, 1, sound).with(Case.parseSetting(setting));
    assertThatThrownBy(() -> Cases.solve(bad))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
