package dev.riesz.cli.internal.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Probe;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.cli.internal.Tools;
import dev.riesz.output.SolveReport;
import dev.riesz.output.StudyReport;
import dev.riesz.study.Study;
import dev.riesz.study.StudyPoints;
import dev.riesz.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A vector and a scalar with known values, on a curved mesh with a hole. */
class SeveralFieldsTest {
  @TempDir static Path folder;
  private static Riesz riesz;
  private static Model model;
  private static Solution solution;

  @BeforeAll
  static void solve() throws IOException {
    riesz = Riesz.builder().plugin(new SwirlAndHeat()).build();
    model =
        riesz.prepare(
            Case.of("swirl-and-heat").with("mesh.file", Tools.annulus(folder).toString()));
    solution = model.solve(Parameters.of("k", 2));
  }

  @AfterAll
  static void close() {
    riesz.close();
  }

  @Test
  void probesAndErrorsGoByName() {
    assertThat(solution.probe("swirl.y", 1.5, 0.5)).isCloseTo(3, within(1e-6));
    assertThat(solution.probe("heat", 1.5, 0.5)).isCloseTo(5, within(1e-6));
    assertThat(solution.errorsL2().get("swirl"))
        .isEqualTo(solution.errorL2().orElseThrow())
        .isLessThan(1e-6);
    assertThat(solution.errorsL2().get("heat")).isCloseTo(0.2, within(1e-6));

    assertThatThrownBy(() -> solution.probe("swirl", 1.5, 0)).hasMessageContaining("swirl.x");
    assertThatThrownBy(() -> solution.probe("haet", 1.5, 0)).hasMessageContaining("mean 'heat'");
    assertThatThrownBy(() -> model.check(Probe.parse("heat@0,0"))).hasMessageContaining("hole");
  }

  @Test
  void aStudyHasColumnsAndStatisticsForEachComponent() throws Exception {
    Path file = folder.resolve("study.vtu");
    // So many points are solved in a trained subspace. Their mean is 2.
    StudyResult result =
        Study.of(model, StudyPoints.grid().values("k", "1:3:201"))
            .probe(1.5, 0)
            .withoutErrorL2()
            .output(file, StudyReport::write)
            .run();
    double deviation = 0.01 * Math.sqrt(201 * 202 / 12.0);
    assertThat(result.probes())
        .map(Probe::toString)
        .containsExactly("swirl.x(1.5, 0)", "swirl.y(1.5, 0)", "heat(1.5, 0)");
    assertThat(result.column("probe_2").mean()).isCloseTo(3, within(1e-6));
    assertThat(result.column("heat(1.5, 0)").standardDeviation())
        .isCloseTo(1.5 * deviation, within(1e-6));
    assertThat(
            Tools.meshio(
                file,
                """
        x, y, d = mesh.points[:, 0], mesh.points[:, 1], mesh.point_data
        print(abs(d["swirl_mean"][:, 0] + 2*y).max() < 1e-6, abs(d["heat_std_deviation"] - %s*abs(x + 2*y)).max() < 1e-6)
        """
                    .formatted(deviation)))
        .isEqualTo("True True");
  }

  @Test
  void theSummaryAndTheJsonNameEachField() {
    SolveReport report =
        SolveReport.of(model, solution)
            .probe(Probe.parse("1.5,0"))
            .probe(Probe.parse("heat@0,1.5"));
    JsonObject json =
        JsonParser.parseString(SolveJson.of(report, List.of(), List.of()).toString())
            .getAsJsonObject();

    assertThat(report.facts())
        .containsEntry("range of |swirl|", "2 to 4")
        .containsEntry("relative L2 error of heat", "0.2")
        .containsKeys("swirl.y(1.5, 0)", "heat(0, 1.5)");
    assertThat(json.getAsJsonArray("probes").asList())
        .map(
            probe ->
                probe.getAsJsonObject().get("field").getAsString()
                    + Math.round(probe.getAsJsonObject().get("value").getAsDouble()))
        .containsExactly("swirl.x0", "swirl.y3", "heat3", "heat6");
    assertThat(json.getAsJsonObject("fields").getAsJsonObject("heat").get("errorL2").getAsDouble())
        .isCloseTo(0.2, within(1e-6));
  }

  @Test
  void filesHoldEachFieldOnCellsThatFollowTheCurves() throws Exception {
    SolveReport report = SolveReport.of(model, solution);
    List.of("u.vtu", "u.csv", "u.svg").forEach(name -> report.write(folder.resolve(name)));

    assertThat(Files.readAllLines(folder.resolve("u.csv")).get(0))
        .startsWith("x,y,swirl.x,swirl.y,")
        .endsWith("heat,heat_exact,heat_error");
    assertThat(folder.resolve("u.svg"))
        .content(UTF_8)
        .contains(">swirl<", ">Exact heat<", "Error of heat (relative L²: 0.2)");
    String area =
        Tools.meshio(
            folder.resolve("u.vtu"),
            """
        x, y, z = mesh.points.T
        assert np.allclose(mesh.point_data["swirl"], 2 * np.c_[-y, x, z], atol=1e-6)
        assert np.allclose(mesh.point_data["heat_error"], -0.5 * (x + 2 * y), atol=1e-6)
        assert np.hypot(x, y).min() > 1 - 1e-9
        a, b, c = mesh.points[mesh.cells_dict["triangle"]].transpose(1, 0, 2)
        areas = np.cross(b - a, c - a)[:, 2] / 2
        assert areas.min() > 0
        print(areas.sum())
        """);
    assertThat(Double.parseDouble(area)).isCloseTo(3 * Math.PI, within(0.02));
  }
}
