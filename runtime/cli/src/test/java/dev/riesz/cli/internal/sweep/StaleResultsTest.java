package dev.riesz.cli.internal.sweep;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.cli.internal.Invocation;
import dev.riesz.cli.internal.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --resume} does with results that the case no longer gives. */
class StaleResultsTest {
  private static final String STUDY = "sweep -p k=0.01:1:4:log --resume";
  private static final String CASE =
      """
      problem = "advection-diffusion"
      [parameters]
      k = { min = 0.01, max = 1 }
      [mesh]
      elements = [4, 4]
      [equation]
      diffusion = "k"
      wind = [1, 0]
      source = 1
      [[boundary]]
      sides = ["left"]
      value = 0
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double meanOfField(Path file) throws Exception {
    return Double.parseDouble(Tools.meshio(file, "print(mesh.point_data['mean'].mean())"));
  }

  @Test
  void anEditThatNoColumnShowsStillReachesTheField() throws Exception {
    Path target = write("case.toml", CASE);
    Path rows = folder.resolve("runs.csv");
    Path field = folder.resolve("f.vtu");
    riesz(STUDY, target, "-o", rows, "-o", field).exits(0);
    double before = meanOfField(field);
    write("case.toml", CASE.replace("value = 0", "value = 20"));
    assertThat(riesz(STUDY, target, "-o", rows, "-o", field).exits(0).err())
        .contains("solved again")
        .doesNotContain("already finished");
    assertThat(meanOfField(field)).isCloseTo(before + 20, within(1e-6));
  }

  @Test
  void anEditBetweenTheFirstAndTheLastPointReachesTheRows() throws IOException {
    Path target = write("case.toml", CASE);
    Path rows = folder.resolve("runs.csv");
    String study = "sweep -p k=0.25,0.5,0.75 --probe 0.5,0.5 --resume";
    riesz(study, target, "-o", rows).exits(0);
    double[] before = Rows.numbers(Files.readString(rows), "probe_1");
    write("case.toml", CASE.replace("value = 0", "value = \"16*(k - 0.25)*(0.75 - k)\""));
    riesz(study, target, "-o", rows).exits(0);
    assertThat(Rows.numbers(Files.readString(rows), "probe_1"))
        .containsExactly(new double[] {before[0], before[1] + 1, before[2]}, within(1e-6));
  }

  @Test
  void anotherStudysRowsCopiedOverTheFileAreNotKept() throws IOException {
    Path rows = folder.resolve("runs.csv");
    Path other = folder.resolve("other.csv");
    String study = STUDY + " --probe 0.5,0.5";
    riesz(study, write("other.toml", CASE.replace("value = 0", "value = 1")), "-o", other).exits(0);
    riesz(study, write("case.toml", CASE), "-o", rows).exits(0);
    Files.write(rows, Files.readAllBytes(other));
    riesz(study, folder.resolve("case.toml"), "-o", rows).isRefused("different model");
    assertThat(rows).hasSameBinaryContentAs(other);
  }

  @Test
  void aSmallEditInAFileBesideALargeEntryIsSeen() throws IOException {
    String header = "%%MatrixMarket matrix array real general\n";
    write("B.mtx", header + "2 2\n1e30\n0\n0\n1\n");
    write("L.mtx", header + "2 1\n1e30\n1\n");
    Path target =
        write(
            "case.toml",
            """
            problem = "matrices"
            parameters.k = { min = 0.01, max = 1 }
            matrices.operator = [{ file = "B.mtx", theta = "k" }]
            matrices.load = [{ file = "L.mtx" }]
            """);
    Path rows = folder.resolve("runs.csv");
    riesz(STUDY, target, "-o", rows).exits(0);
    assertThat(riesz(STUDY, target, "-o", rows).exits(0).err()).contains("already finished");
    write("L.mtx", header + "2 1\n1e30\n2\n");
    assertThat(riesz(STUDY, target, "-o", rows).exits(0).err()).contains("solved again");
  }

  @Test
  void aTruncatedFieldIsWrittenAgainAndAWholeOneIsLeft() throws IOException {
    Path target = write("case.toml", CASE);
    Path rows = folder.resolve("runs.csv");
    Path field = folder.resolve("f.vtu");
    riesz(STUDY, target, "-o", rows, "-o", field).exits(0);
    byte[] whole = Files.readAllBytes(field);
    assertThat(riesz(STUDY, target, "-o", rows, "-o", field).exits(0).err())
        .contains("already finished");
    Files.write(field, Arrays.copyOf(whole, whole.length / 2));
    riesz(STUDY, target, "-o", rows, "-o", field).exits(0);
    assertThat(field).hasBinaryContent(whole);
  }

  /** The journal and the values are those of release 1.0.0, whose default norm was h1. */
  @Test
  void aStudyThatReleaseOneBeganEndsInItsNorm() throws IOException {
    Path rows = folder.resolve("runs.csv");
    try (InputStream frozen =
        StaleResultsTest.class.getResourceAsStream("v1-formulas.csv.resume")) {
      Files.copy(frozen, Path.of(rows + ".resume"));
    }
    String study = STUDY + " --probe 0.5,0.5";
    riesz(study, write("case.toml", CASE.replace("source = 1", "source = 2")), "-o", rows)
        .isRefused("different model");
    Invocation run = riesz(study, write("case.toml", CASE), "-o", rows).exits(0);
    assertThat(run.err()).contains("Resuming after 1 of 4").containsOnlyOnce("more accurate");
    assertThat(Rows.numbers(Files.readString(rows), "probe_1"))
        .containsExactly(
            new double[] {0.49936594486, 0.49808275319, 0.48084961295, 0.26135275326},
            within(1e-8));
    // Its rows are not those of today's norm, so no later run adds to them.
    riesz(study, folder.resolve("case.toml"), "-o", rows).isRefused("different model");
  }
}
