package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
  @TempDir Path folder;

  private static Riesz with(TinyFamily family) {
    return Riesz.builder().plugin(family).build();
  }

  private Path tinyModel() {
    Path file = folder.resolve("tiny.riesz");
    try (Riesz riesz = with(TinyFamily.SOUND)) {
      riesz.train(Case.of("tiny").with("training.hierarchy", false)).save(file);
    }
    return file;
  }

  @Test
  void everyChangedByteAndEveryCutIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(tinyModel());
    Path damaged = folder.resolve("damaged.riesz");
    Random random = new Random(5);
    try (Riesz riesz = with(TinyFamily.SOUND)) {
      for (int i = 0; i < whole.length; i++) {
        byte[] changed = whole.clone();
        changed[i] = (byte) (changed[i] ^ (1 + random.nextInt(255)));
        Files.write(damaged, changed);
        assertThatThrownBy(() -> riesz.load(damaged))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining(i < 20 ? "damaged.riesz" : "is corrupt");
        Files.write(damaged, Arrays.copyOf(whole, i));
        assertThatThrownBy(() -> riesz.load(damaged))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("is truncated");
      }
    }
  }

  @Test
  void aNewerFormatSaysToUpgrade() throws IOException {
    Path file = tinyModel();
    byte[] bytes = Files.readAllBytes(file);
    bytes[8]++;
    Files.write(file, bytes);
    try (Riesz riesz = with(TinyFamily.SOUND)) {
      assertThatThrownBy(() -> riesz.load(file)).hasMessageContainingAll("too new", "Upgrade");
    }
  }

  @Test
  void aMissingPluginIsNamed() {
    Path file = tinyModel();
    try (Riesz riesz = Riesz.open()) {
      assertThatThrownBy(() -> riesz.load(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("'tiny'", "missing", "--plugins");
    }
  }

  @Test
  void aChangedPluginIsNoticedAndRoundingIsNot() {
    Path file = tinyModel();
    double[][] term = TinyFamily.SOUND.second();
    try (Riesz changed = with(TinyFamily.SOUND.withTerm(mu -> mu.get("a") * 1.000001, term));
        Riesz rounded = with(TinyFamily.SOUND.withTerm(mu -> Math.nextUp(mu.get("a")), term))) {
      assertThatThrownBy(() -> changed.load(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("'tiny'", "has changed", "train again");
      assertThat(rounded.load(file).solve(Parameters.none()).converged()).isTrue();
    }
  }

  @Test
  void theSameSeedGivesTheSameFileOnAnyThreadsAndItSavesAgainUnchanged() throws IOException {
    Case source = Case.of("eriksson-johnson").with("mesh.elements", List.of(6, 5));
    for (int threads : new int[] {1, 3}) {
      try (Riesz riesz = Riesz.builder().threads(threads).build()) {
        riesz.train(source).save(folder.resolve(threads + ".riesz"));
        riesz.load(folder.resolve("1.riesz")).save(folder.resolve("again.riesz"));
      }
    }
    assertThat(Files.mismatch(folder.resolve("1.riesz"), folder.resolve("3.riesz"))).isEqualTo(-1);
    assertThat(Files.mismatch(folder.resolve("1.riesz"), folder.resolve("again.riesz")))
        .isEqualTo(-1);
  }

  @Test
  void onlyOnlineSettingsChangeOnATrainedModel() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.train(Case.of("advection-1d").with("training.hierarchy", false));
      Map.of(
              "mesh.elements",
              List.of(11),
              "compression.rank",
              4,
              "method",
              "galerkin",
              "parameters.epsilon.max",
              2)
          .forEach(
              (key, value) ->
                  assertThatThrownBy(() -> model.with(key, value))
                      .hasMessageContaining("Train again"));
      Solution solution =
          model
              .with("compression.rank", 16)
              .with("solver.name", "cg")
              .with("parameters.epsilon.default", 0.25)
              .solve(Parameters.none());
      assertThat(solution.parameters().get("epsilon")).isEqualTo(0.25);
      assertThat(solution.converged()).isTrue();
    }
  }

  @Test
  void aCancelledSaveLeavesTheEarlierModelAndNothingElse() throws IOException {
    Path file = tinyModel();
    byte[] earlier = Files.readAllBytes(file);
    Monitor stopWhileWriting =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return folder.toFile().list().length > 1;
          }
        };
    try (Riesz riesz = Riesz.open()) {
      Model other = riesz.train(Case.of("advection-1d").with("training.hierarchy", false));
      assertThatThrownBy(() -> other.monitoredBy(stopWhileWriting).save(file))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(file).hasBinaryContent(earlier);
    assertThat(folder.toFile().list()).containsExactly("tiny.riesz");
  }
}
