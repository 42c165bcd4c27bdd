package dev.riesz.cli.internal.solve;

import static dev.riesz.cli.internal.Invocation.riesz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.riesz.cli.internal.Invocation;
import dev.riesz.cli.internal.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user gets from a time-dependent case. */
class TimeTest {
  /** Reads every file that a series lists, and checks it against u = t (1 + x). */
  private static final String READ_SERIES =
      """
      import os, xml.etree.ElementTree as xml
      folder = os.path.dirname(os.path.dirname(sys.argv[1]))
      times = []
      for entry in xml.parse(folder + "/u.pvd").iter("DataSet"):
          mesh = meshio.read(os.path.join(folder, entry.get("file")))
          t = float(entry.get("timestep"))
          assert np.allclose(mesh.point_data["solution"], t * (1 + mesh.points[:, 0]), atol=1e-8)
          times.append(t)
      print(times)
      """;

  @TempDir Path folder;
  private Path ramp;

  @BeforeEach
  void writeCase() throws IOException {
    ramp =
        Files.writeString(
            folder.resolve("ramp.toml"),
            """
            problem = "advection-diffusion"
            parameters.k = { min = 0.1, max = 1, default = 1 }
            mesh.elements = [3, 3]
            time = { end = 2, steps = 20 }
            equation = { diffusion = "k", source = "1 + x", exact = "t*(1 + x)" }
            boundary = [{ sides = ["left", "right"], value = "t*(1 + x)" }]
            quantity = [{ name = "=total", kind = "integral" }]
            """);
  }

  @Test
  void reportsTheEndTimeAndWritesEveryStepToCsv() throws IOException {
    Path table = folder.resolve("u.csv");
    JsonObject json = riesz("solve --json --probe 0.25,0.5", ramp, "-o", table).exits(0).json();
    assertThat(json.get("parameters").getAsJsonObject().keySet()).containsExactly("k");
    assertThat(json.get("time").getAsJsonObject().get("steps").getAsInt()).isEqualTo(20);
    assertThat(json.get("max").getAsDouble()).isCloseTo(4, within(1e-8));
    assertThat(json.get("errorL2").getAsDouble()).isLessThan(1e-9);
    assertThat(json.get("quantities").getAsJsonObject().get("=total").getAsDouble())
        .isCloseTo(3, within(1e-8));
    List<String> rows = Files.readAllLines(table);
    assertThat(rows).hasSize(22).first().isEqualTo("t,\"u(0.25, 0.5)\",'=total,converged");
    String[] middle = rows.get(11).split(",", -1);
    assertThat(Double.parseDouble(middle[0])).isEqualTo(1);
    assertThat(Double.parseDouble(middle[1])).isCloseTo(1.25, within(1e-8));
    assertThat(Double.parseDouble(middle[2])).isCloseTo(1.5, within(1e-8));
  }

  @Test
  void thePictureHasTheCurvesAgainstTime() {
    Path picture = folder.resolve("u.svg");
    riesz("solve --probe 0.25,0.5 --probe 1,1", ramp, "-o", picture).exits(0);
    assertThat(picture).content(UTF_8).contains(">u(0.25, 0.5)<", ">u(1, 1)<", ">=total<", ">t<");
  }

  @Test
  void meshioReadsASeriesThatReplacesALongerOne() throws Exception {
    riesz("solve", ramp, "-o", folder.resolve("u.pvd")).exits(0);
    riesz("solve --snapshots 4", ramp, "-o", folder.resolve("u.pvd")).exits(0);
    assertThat(folder.resolve("u_series").toFile().list()).hasSize(5);
    assertThat(Tools.meshio(folder.resolve("u_series/snapshot_0000.vtu"), READ_SERIES))
        .isEqualTo("[0.0, 0.5, 1.0, 1.5, 2.0]");
  }

  @Test
  void aKilledRunLeavesItsSnapshotsAndRowsReadable() throws Exception {
    Path table = folder.resolve("u.csv");
    Process run =
        Invocation.forked(
                List.of(),
                "solve --set time.steps=10000000 --snapshots 1000000",
                ramp,
                "-o",
                folder.resolve("u.pvd"),
                "-o",
                table)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      Instant limit = Instant.now().plus(Duration.ofMinutes(2));
      while (!Files.exists(folder.resolve("u_series/snapshot_0000004.vtu"))) {
        assertThat(run.isAlive() && Instant.now().isBefore(limit)).as("the run goes on").isTrue();
        Thread.sleep(20);
      }
    } finally {
      run.destroyForcibly().waitFor();
    }
    assertThat(Tools.meshio(folder.resolve("u_series/snapshot_0000000.vtu"), READ_SERIES))
        .startsWith("[0.0, 2e-06, 4e-06, 6e-06");
    assertThat(Files.readAllLines(table)).hasSizeGreaterThan(40).last().asString().endsWith("true");
  }

  @Test
  void theSliderChangesThePictureInChromium() throws Exception {
    Path page = folder.resolve("u.html");
    riesz("solve --snapshots 4", ramp, "-o", page).exits(0);
    // The page's own policy and script stay as they are; the driver comes before the policy.
    String driver =
        """
        <head><script>addEventListener('load', () => {
          const slider = document.querySelector('input[type=range]');
          const seen = [];
          for (let i = 0; i < 5; i++) {
            const shown = [...document.querySelectorAll('.slider img')].filter(img => img.offsetHeight > 0);
            seen.push([document.querySelector('output').textContent, shown.length, shown[0].src]);
            slider.stepUp();
            slider.dispatchEvent(new Event('input'));
          }
          document.body.textContent = seen.map(one => one[0] + ' shows ' + one[1]).join(', ')
            + '; ' + new Set(seen.map(one => one[2])).size + ' pictures';
        })</script>""";
    Files.writeString(page, Files.readString(page).replace("<head>", driver));
    assertThat(Tools.chromium(page))
        .contains(
            "t = 0 shows 1, t = 0.5 shows 1, t = 1 shows 1, t = 1.5 shows 1, t = 2 shows 1; 5 pictures");
  }

  @Test
  void comparesRunsAtTheirEnd() {
    assertThat(riesz("solve --compare time.steps=5", ramp).exits(0).out())
        .contains("time.steps = 5", "time.steps = 20");
  }

  @Test
  void besideTheStepsWarningThatOfTheMeshSaysItIsOnlyAPart() {
    Path rotation = Path.of(System.getProperty("riesz.root"), "examples/01-formulas/rotation.toml");
    assertThat(riesz("solve --set mesh.elements=8 --set time.steps=20", rotation).exits(0).err())
        .contains("The time steps are too long", "For the mesh alone: The estimated");
  }

  @Test
  void refusesWhatDoesNotApply() {
    riesz("train", ramp, "-o", folder.resolve("m.riesz")).isRefused("time-dependent", "training");
    riesz("export", ramp, "-o", folder.resolve("out")).isRefused("time-dependent");
    riesz("solve --load L.mtx", ramp).isRefused("--load", "time-dependent");
    riesz("solve --set adapt.tolerance=0.1", ramp).isRefused("adapt", "time-dependent");
    riesz("solve --gradient", ramp).isRefused("time-dependent");
    riesz("inspect", ramp).isRefused("time-dependent");
    riesz("solve -p t=1", ramp).isRefused("time.end");
    riesz("solve --snapshots 0", ramp).isRefused("snapshots");
    riesz("solve helmholtz --snapshots 3").isRefused("steady");
    riesz("solve helmholtz -o", folder.resolve("u.pvd")).isRefused("steady", ".vtu");
  }
}
