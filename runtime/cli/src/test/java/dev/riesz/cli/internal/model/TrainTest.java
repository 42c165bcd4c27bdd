package dev.riesz.cli.internal.model;

import static dev.riesz.cli.internal.Invocation.riesz;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import dev.riesz.cli.internal.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainTest {
  private static final String CASE = "eriksson-johnson --set mesh.elements=[8,8]";

  private static final String BRIEFLY =
      " --set surrogate.epochs=50 --set training.samples=9 --set training.subspace-size=8";

  @TempDir static Path shared;
  private static Path model;
  private static JsonObject trained;

  @TempDir Path folder;

  @BeforeAll
  static void train() {
    model = shared.resolve("ej.riesz");
    trained = riesz("train " + CASE + BRIEFLY + " --json -o", model).exits(0).json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact-svd", "lookup", "tribuo", "neural"})
  void everySurrogateGivesTheUntrainedAnswer(String surrogate) {
    String point = " -p epsilon=3e-5 --json";
    JsonObject json = riesz("solve --surrogate " + surrogate + point, model).exits(0).json();
    assertThat(json.getAsJsonObject("compression").get("surrogate").getAsString())
        .isEqualTo(surrogate);
    assertThat(json.get("max").getAsDouble())
        .isCloseTo(riesz("solve " + CASE + point).json().get("max").getAsDouble(), within(1e-6));
  }

  @Test
  void aParameterWithoutARangeIsCalledFixed() {
    Path fixed = folder.resolve("fixed.riesz");
    assertThat(
            riesz(
                    "train advection-1d --set parameters.epsilon.min=0.5 --set parameters.epsilon.max=0.5 --set training.hierarchy=false -o",
                    fixed)
                .exits(0)
                .out())
        .contains("fixed at 0.5");
    assertThat(riesz("sweep --samples 2 --json", fixed).exits(0).out()).contains("epsilon at 0.5");
  }

  @Test
  void comparedSurrogatesShowTheirCosts() {
    String out =
        riesz("solve --surrogate lookup --compare surrogate.name=exact-svd", model).exits(0).out();
    assertThat(out)
        .containsPattern("online +forming H +stored +SVDs")
        .containsPattern("= exact-svd .* s +[\\d.]+% +[1-9]\\d*\\R")
        .containsPattern("= lookup .* s +[\\d.]+% +0\\R");
  }

  @Test
  void aBoxHasNoMeshToSave() {
    riesz("train " + CASE, "-o", folder.resolve("m.riesz"), "-o", folder.resolve("m.msh"))
        .isRefused("Gmsh mesh");
    riesz("train " + CASE, "-o", folder.resolve("m.msh")).isRefused("FILE.riesz");
    riesz("solve " + CASE, "-o", folder.resolve("m.msh")).isRefused("Gmsh mesh");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void trainingAgainKeepsAPrivateModelPrivate() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.createFile(folder.resolve("private.riesz"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    riesz("train advection-1d --set training.hierarchy=false -o", file).exits(0);
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void inspectRepeatsWhatTrainingReportedAndDrawsIt() {
    JsonObject json =
        riesz("inspect --json", model, "-o", folder.resolve("m.html")).exits(0).json();
    assertThat(json.get("facts")).isEqualTo(trained.get("facts"));
    assertThat(json.get("surrogates")).isEqualTo(trained.get("surrogates"));
    assertThat(folder.resolve("m.html"))
        .content(UTF_8)
        .contains("coloured by rank", "Predicted against true", "after each epoch");
    assertThat(riesz("inspect", model, "-o", folder.resolve("m.png")).exits(0).out())
        .contains("lookup", "neural", "(best)", "A default solve uses no surrogate");
    assertThat(folder.resolve("m.png")).isNotEmptyFile();
  }

  @Test
  void aModelKeepsWhatItWasBuiltFrom() {
    riesz("solve --set mesh.elements=[9,9]", model).isRefused("mesh.elements", "again");
    riesz("train", model, "-o", model).isRefused("overwrite an input");
  }

  @Test
  void aChangedByteOrAShortFileIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(model);
    Path damaged = folder.resolve("damaged.riesz");
    int[] places =
        IntStream.concat(
                IntStream.of(0, 9, 13, bytes.length - 1), new Random(7).ints(8, 0, bytes.length))
            .toArray();
    for (int place : places) {
      byte[] changed = bytes.clone();
      changed[place] ^= 0x10;
      riesz("solve", Files.write(damaged, changed)).isRefused("damaged.riesz");
      riesz("inspect", Files.write(damaged, Arrays.copyOf(bytes, place)))
          .isRefused("damaged.riesz");
    }
  }

  @Test
  @Timeout(300)
  void aTrainingKilledAsItWritesLeavesAWholeModel() throws Exception {
    Path target = Files.copy(model, folder.resolve("ej.riesz"));
    try (WatchService watch = folder.getFileSystem().newWatchService()) {
      folder.register(watch, StandardWatchEventKinds.ENTRY_MODIFY);
      Process process =
          Invocation.forked(List.of(), "train advection-1d" + BRIEFLY + " -o", target)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        WatchKey firstBytes = null;
        while (firstBytes == null && process.isAlive()) {
          firstBytes = watch.poll(1, TimeUnit.SECONDS);
        }
      } finally {
        process.destroyForcibly().waitFor();
      }
      assertThat(process.exitValue()).as("it did not fail by itself").isNotIn(1, 2);
    }
    // The kill may come just after the rename.
    if (Files.mismatch(target, model) >= 0) {
      assertThat(riesz("inspect --json", target).exits(0).json().get("problem").getAsString())
          .isEqualTo("advection-1d");
    }
    riesz("solve", target).exits(0);
  }
}
