package dev.riesz.cli.internal.model;

import static dev.riesz.cli.internal.Invocation.riesz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.Parameters;
import dev.riesz.cli.internal.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model on a ring, whose solution log₂ r is the same for any diffusion and swirl. */
class MeshModelTest {
  private static final String MARKUP = "<img src=x>&";
  private static final String CASE =
      """
      problem = "advection-diffusion"
      parameters.k = { min = 0.5, max = 1 }
      mesh.file = "annulus.msh"
      equation = { diffusion = "k", wind = ["-y", "x"] }
      boundary = [{ sides = ["outer"], value = 1 }, { sides = ["%1$s"], value = 0 }]
      quantity = [{ name = "inward", kind = "flux", sides = ["%1$s"] }]
      """
          .formatted(MARKUP);

  @TempDir static Path folder;
  private static Path model;

  @BeforeAll
  static void train() throws IOException {
    Path mesh = Tools.annulus(folder);
    model = folder.resolve("m.riesz");
    riesz(
            "train --set training.hierarchy=true --set training.samples=5",
            Files.writeString(folder.resolve("case.toml"), CASE),
            "-o",
            model)
        .exits(0);
    Files.delete(mesh);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact-svd", "lookup", "neural", "tribuo"})
  void everySurrogateSolvesOnTheMeshInside(String surrogate) {
    JsonObject json =
        riesz(
                "solve --json -p k=0.7 --probe 0,1.5 --set online.warm-start=false --surrogate",
                surrogate,
                model)
            .exits(0)
            .json();

    assertThat(json.getAsJsonObject("compression").get("surrogate").getAsString())
        .isEqualTo(surrogate);
    assertThat(json.getAsJsonArray("probes").get(0).getAsJsonObject().get("value").getAsDouble())
        .isCloseTo(Math.log(1.5) / Math.log(2), within(5e-3));
  }

  @Test
  void inspectGivesTheMeshBackWithItsNames() throws IOException {
    Path again = Files.createDirectory(folder.resolve("again"));
    Path page = again.resolve("m.html");
    assertThat(
            riesz("inspect", model, "-o", again.resolve("annulus.msh"), "-o", page).exits(0).out())
        .contains("63 second-order triangles");

    assertThat(page)
        .content(UTF_8)
        .contains("<h2>Mesh", "&lt;img src=x&gt;&amp;")
        .doesNotContain(MARKUP);
    assertThat(flux(Files.writeString(again.resolve("case.toml"), CASE)))
        .isCloseTo(flux(model), within(1e-6));
  }

  @Test
  void anExportKeepsTheFlux() {
    riesz("export", model, "-o", folder.resolve("matrices")).exits(0);

    assertThat(flux(folder.resolve("matrices")))
        .isCloseTo(flux(model), within(1e-6))
        .isCloseTo(0.7 * 2 * Math.PI / Math.log(2), within(0.03));
  }

  @Test
  void aLoadedModelsCaseCanBeChangedWithoutItsMeshFile() {
    try (Riesz riesz = Riesz.open()) {
      Model loaded = riesz.load(model);
      Model cubic = riesz.prepare(loaded.source().with("trial.degree", 3));

      assertThat(cubic.trialSize()).isGreaterThan(2 * loaded.trialSize());
      assertThat(cubic.solve(Parameters.of("k", 0.7)).probe(0, 1.5))
          .isCloseTo(Math.log(1.5) / Math.log(2), within(1e-3));
    }
  }

  private static double flux(Path target) {
    return riesz("solve --json -p k=0.7", target)
        .exits(0)
        .json()
        .getAsJsonObject("quantities")
        .get("inward")
        .getAsDouble();
  }
}
