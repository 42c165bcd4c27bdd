package dev.riesz.cli.internal.solve;

import static dev.riesz.cli.internal.Invocation.riesz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.cli.internal.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens our files in the programs that people will use. */
class ViewersTest {
  @TempDir Path folder;

  @Test
  void meshioFindsTheSolutionTheExactOneAndTheLayer() throws Exception {
    Path file = folder.resolve("u.vtu");
    double estimate =
        riesz("solve eriksson-johnson -p epsilon=0.05 --set mesh.elements=[16,6] --json -o", file)
            .exits(0)
            .json()
            .get("errorEstimate")
            .getAsDouble();
    String printed =
        Tools.meshio(
            file,
            """
        x, y, _ = mesh.points.T
        e = mesh.field_data["parameter_epsilon"][0]
        s = np.sqrt(1 + 4 * np.pi**2 * e**2)
        exact = np.exp(-2 * e * np.pi**2 * x / (1 + s)) * np.expm1(s * (x - 1) / e) / np.expm1(-s / e) * np.sin(np.pi * y)
        assert np.allclose(mesh.point_data["exact"], exact, atol=1e-12)
        assert np.allclose(mesh.point_data["solution"], exact, atol=0.05)
        assert mesh.field_data["converged"][0] == 1
        indicator = mesh.cell_data["error_indicator"][0]
        assert x[mesh.cells_dict["quad"][indicator.argmax()]].min() > 0.8
        print(np.sqrt((indicator**2).sum() * 16 * 6 / len(indicator)))
        """);
    assertThat(Double.parseDouble(printed)).isCloseTo(estimate, withinPercentage(1e-3));
  }

  @Test
  void matricesGiveAPointCloudWhoseIndicatorFindsTheLayerToo() throws Exception {
    Path file = folder.resolve("u.vtu");
    riesz("export eriksson-johnson --set mesh.elements=[16,6] -o", folder.resolve("ej")).exits(0);
    double estimate =
        riesz("solve -p epsilon=0.05 --json", folder.resolve("ej/case.toml"), "-o", file)
            .exits(0)
            .json()
            .get("errorEstimate")
            .getAsDouble();
    String printed =
        Tools.meshio(
            file,
            """
        assert len(mesh.cells_dict["vertex"]) == len(mesh.point_data["solution"]) == 18 * 8
        indicator = mesh.point_data["error_indicator"]
        assert mesh.points[indicator.argmax(), 0] > 0.8
        print(np.linalg.norm(indicator))
        """);
    assertThat(Double.parseDouble(printed)).isCloseTo(estimate, withinPercentage(5));
  }

  @Test
  void chromiumShowsMarkupInATitleAndAParameterAsText() throws Exception {
    String name = "<b id='x'>&amp;</b>";
    String title = "</title><script>document.body.remove()</script><img src=x>";
    Files.writeString(
        folder.resolve("B.mtx"),
        "%%MatrixMarket matrix array real general\n3 2\n1\n2\n0\n0\n1\n3\n");
    Files.writeString(
        folder.resolve("L.mtx"), "%%MatrixMarket matrix array real general\n3 1\n1\n1\n1\n");
    Path caseFile =
        Files.writeString(
            folder.resolve("case.toml"),
            """
        problem = "matrices"
        title = "%s"
        parameters."%s" = { min = 1, max = 2 }
        matrices.operator = [{ file = "B.mtx" }]
        matrices.load = [{ file = "L.mtx" }]
        """
                .formatted(title, name));
    Path page = folder.resolve("u.html");
    riesz("solve --set online.operator=hierarchical", caseFile, "-p", name + "=1.5", "-o", page)
        .exits(0);
    riesz("solve", caseFile, "-o", folder.resolve("u.vtu")).isRefused("coordinates");
    assertThat(page).content(UTF_8).doesNotContainPattern("(src|href)=\"(?!data:)");
    assertThat(Tools.chromium(page))
        .contains("<h1>" + asText(title + " at " + name + " = 1.5") + "</h1>")
        .contains(
            "<h2>Solution",
            "<h2>Convergence history",
            "<h2>Block tree",
            "riesz solve --set",
            "matrices.operator")
        .doesNotContainPattern("(?s)<script>[^\"]*</main>|<img src=\"x\"|<b id=\"x\"");
  }

  private static String asText(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
