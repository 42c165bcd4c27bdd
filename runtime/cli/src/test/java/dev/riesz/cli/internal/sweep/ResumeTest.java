package dev.riesz.cli.internal.sweep;

import static dev.riesz.cli.internal.Invocation.riesz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.cli.internal.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  private static final String SMALL = "sweep advection-1d -p epsilon=0.01:1:6:log --probe 0.5";

  @TempDir Path folder;

  private static void cut(Path file, int bytes) throws IOException {
    try (RandomAccessFile data = new RandomAccessFile(file.toFile(), "rw")) {
      data.setLength(data.length() - bytes);
    }
  }

  @Test
  void aSweepKilledInTheMiddleOfARowResumesToTheSameRowsAndStatistics() throws Exception {
    String study = "sweep advection-1d --samples 8000 --probe 0.5 --json";
    Path rows = folder.resolve("runs.csv");
    Path field = folder.resolve("runs.vtu");
    Process process =
        Invocation.forked(List.of(), study, "-o", rows, "-o", field)
            .redirectErrorStream(true)
            .start();
    try {
      while (process.isAlive() && rows.toFile().length() < 10_000) {
        Thread.sleep(1);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    cut(rows, 17);
    cut(Path.of(rows + ".resume"), 17);
    byte[] torn = Files.readAllBytes(rows);

    riesz(study, "-o", rows, "-o", field).isRefused("unfinished", "--resume");
    riesz(study + " --resume --seed 1", "-o", rows).isRefused("different points");
    riesz(study + " --resume --set mesh.elements=[11]", "-o", rows).isRefused("different model");
    assertThat(rows).hasBinaryContent(torn);

    var resumed = riesz(study + " --resume --threads 3", "-o", rows, "-o", field).exits(0).json();
    var unbroken =
        riesz(
                study + " --threads 1",
                "-o",
                folder.resolve("whole.csv"),
                "-o",
                folder.resolve("whole.vtu"))
            .exits(0)
            .json();
    assertThat(resumed.get("resumedPoints").getAsInt()).isBetween(1, 7999);
    assertThat(resumed.get("probes")).isEqualTo(unbroken.get("probes"));
    assertThat(Rows.untimed(rows)).isEqualTo(Rows.untimed(folder.resolve("whole.csv")));
    assertThat(field).hasSameBinaryContentAs(folder.resolve("whole.vtu"));
    assertThat(folder.toFile().list())
        .containsOnly("runs.csv", "runs.vtu", "whole.csv", "whole.vtu");
  }

  @Test
  void aFullDiskLosesNothing() throws IOException {
    assumeTrue(Files.isWritable(Path.of("/dev/full")));
    Path rows = Files.createSymbolicLink(folder.resolve("runs.csv"), Path.of("/dev/full"));
    riesz(SMALL, "-o", rows).isRefused("runs.csv", "--resume");
    Files.delete(rows);
    assertThat(riesz(SMALL, "--resume", "-o", rows).exits(0).err())
        .contains("Resuming after 1 of 6");
    assertThat(Rows.numbers(Files.readString(rows), "epsilon"))
        .hasSize(6)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void resumingStartsANewStudyAndLeavesAFinishedOneAsItIs() throws IOException {
    Path rows = folder.resolve("runs.csv");
    assertThat(riesz(SMALL, "--resume", "-o", rows).exits(0).err())
        .contains("starts at its first point");
    String finished = Files.readString(rows);
    assertThat(riesz(SMALL, "--resume", "-o", rows).exits(0).err()).contains("already finished");
    riesz(SMALL.replace(":6:", ":7:"), "--resume", "-o", rows).isRefused("different points");
    riesz(SMALL + " --set mesh.elements=[11] --resume -o", rows).isRefused("different model");
    riesz(SMALL + " --probe 0.7 --resume -o", rows).isRefused("different columns");
    riesz(SMALL, "--resume", "-o", rows, "-o", folder.resolve("later.vtu")).exits(0);
    assertThat(rows).content(UTF_8).isEqualTo(finished);
    assertThat(folder.toFile().list()).containsOnly("runs.csv", "later.vtu");
  }

  /** The sample was written by release 1.0.0, and has a failed row. */
  @Test
  void aFrozenTableCutShortStillResumes() throws IOException {
    Path rows = folder.resolve("runs.csv");
    try (InputStream frozen = ResumeTest.class.getResourceAsStream("v1.csv")) {
      Files.copy(frozen, rows);
    }
    String whole = Files.readString(rows);
    cut(rows, 9);
    riesz("sweep advection-1d -p epsilon=1,-1,0.1,0.01 --probe 0.5 --resume -o", rows).exits(1);
    String resumed = Files.readString(rows);
    assertThat(resumed).hasLineCount(5).startsWith(whole.lines().findFirst().orElseThrow() + ",");
    assertThat(Rows.column(resumed, "failure")).isEqualTo(Rows.column(whole, "failure"));
    assertThat(Double.parseDouble(Rows.column(resumed, "probe_1").get(3)))
        .isCloseTo(Double.parseDouble(Rows.column(whole, "probe_1").get(3)), within(1e-8));
  }
}
