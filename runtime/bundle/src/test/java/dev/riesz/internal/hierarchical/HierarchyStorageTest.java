package dev.riesz.internal.hierarchical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.Monitor;
import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Samples;
import dev.riesz.internal.hierarchical.blocks.BlockHierarchyBuilder;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.plugins.PluginDiscovery;
import dev.riesz.internal.storage.ModelFile;
import dev.riesz.internal.storage.ModelFileWriter;
import dev.riesz.internal.work.Workers;
import dev.riesz.report.ModelReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What training keeps, and what a later run does with it. */
class HierarchyStorageTest {
  private static final PlainSystem SYSTEM = PlainSystem.of("eriksson-johnson", 12);
  private static final Parameters MU = Parameters.of("epsilon", 3e-5);
  private static final Settings FEW = Settings.none().with("training.samples", 5);

  @TempDir Path folder;
  private final List<String> calls = Collections.synchronizedList(new ArrayList<>());

  @Test
  void theBytesDependOnTheSeedAndNotOnTheThreads() throws IOException {
    HierarchyBuilder builder = new BlockHierarchyBuilder(PlainSystem.BUILT_IN);
    byte[] serial = Files.readAllBytes(save(builder.train(SYSTEM, FEW, Work.SERIAL)));
    try (Workers workers = new Workers(Optional.empty(), 3)) {
      Work work = workers.call(Monitor.NONE, false);
      assertThat(save(builder.train(SYSTEM, FEW, work))).hasBinaryContent(serial);
    }
    Settings reseeded = FEW.with("training.seed", 2);
    assertThat(Files.readAllBytes(save(builder().train(SYSTEM, reseeded, Work.SERIAL))))
        .isNotEqualTo(Files.readAllBytes(save(builder().train(SYSTEM, FEW, Work.SERIAL))));
  }

  @Test
  void onlyThePluginInUseIsRestoredAndOnlyOnce() {
    HierarchyBuilder builder = builder(new Probe("a"), new Probe("b"));
    Hierarchy trained = builder.train(SYSTEM, FEW, Work.SERIAL);
    Hierarchy loaded = read(builder, save(trained), SYSTEM);
    assertThat(calls).containsExactly("fit a to 5", "fit b to 5");
    calls.clear();

    Settings b = FEW.with("surrogate.name", "b");
    double[] product = product(loaded, b);
    assertThat(product(loaded, b)).isEqualTo(product);
    assertThat(calls).containsExactly("restore b");
    assertThat(product(trained, b)).isEqualTo(product);
  }

  @Test
  void aNewOrDifferentlySetPluginIsFittedFromTheSamples() {
    Path file = save(builder(new Probe("a")).train(SYSTEM, FEW, Work.SERIAL));
    Hierarchy loaded = read(builder(new Probe("a"), new Probe("later")), file, SYSTEM);
    calls.clear();
    product(loaded, FEW.with("surrogate.name", "later"));
    product(loaded, FEW.with("surrogate.a.depth", 2));
    product(loaded, FEW.with("surrogate.a.depth", 1));
    assertThat(calls).containsExactly("fit later to 5", "fit a to 5", "restore a");
  }

  @Test
  void withoutTrainingOnlyTheNamedLearnerIsFitted() {
    Hierarchy prepared = builder(new Probe("a"), new Probe("b")).prepare(SYSTEM, FEW, Work.SERIAL);
    product(prepared, FEW);
    assertThat(prepared.report().facts()).containsEntry("Samples", "0");
    product(prepared, FEW.with("surrogate.name", "b"));
    assertThat(calls).containsExactly("fit b to 5");
  }

  @Test
  void aSurrogateThatCannotBeTrainedIsAWarning() {
    HierarchyBuilder builder = builder(new Saboteurs.Unfittable(), new Probe("a"));
    ModelReport report =
        read(builder, save(builder.train(SYSTEM, FEW, Work.SERIAL)), SYSTEM).report();
    assertThat(report.warnings()).singleElement().asString().contains("'unfittable'", "diverged");
    assertThat(report.bestSurrogate()).contains("a");
    assertThat(report.surrogates().get(0).agreement()).isLessThan(0.5);
  }

  @Test
  void anotherSystemsSectionIsRefused() {
    Path file = save(builder().train(SYSTEM, FEW, Work.SERIAL));
    assertThatThrownBy(() -> read(builder(), file, PlainSystem.of("eriksson-johnson", 11)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cluster tree");
  }

  private Path save(Hierarchy hierarchy) {
    Path file = folder.resolve("model.riesz");
    ModelFileWriter.write(file, Map.of("h", hierarchy::write), Work.SERIAL);
    return file;
  }

  private static Hierarchy read(HierarchyBuilder builder, Path file, PlainSystem system) {
    return builder.read(ModelFile.open(file).section("h"), system, FEW, Work.SERIAL);
  }

  private static double[] product(Hierarchy hierarchy, Settings settings) {
    double[] y = new double[SYSTEM.testSize()];
    double[] x = new Random(1).doubles(SYSTEM.trialSize()).toArray();
    hierarchy.former(settings, Work.SERIAL).form(MU, Work.SERIAL).multiply(x, y);
    return y;
  }

  /** With these surrogates in place of the built-in learners. */
  private static HierarchyBuilder builder(Plugin... surrogates) {
    PluginCatalog all = PluginDiscovery.discover(List.of(), List.of(surrogates));
    return new BlockHierarchyBuilder(
        new PluginCatalog() {
          @Override
          public List<PluginInfo> all() {
            return all.all().stream()
                .filter(
                    info -> !Set.of("lookup", "tribuo", "neural").contains(info.plugin().name()))
                .toList();
          }

          @Override
          public PluginInfo require(PluginKind kind, String name) {
            return all.require(kind, name);
          }

          @Override
          public List<String> warnings() {
            return all.warnings();
          }

          @Override
          public void close() {
            all.close();
          }
        });
  }

  /** Calls no block admissible, and notes how it was set up. */
  private final class Probe implements AdmissibilitySurrogate, AdmissibilitySurrogate.Predictor {
    private final String name;

    Probe(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(Setting.integer("surrogate." + name + ".depth", 1, 9, "").withDefault(1));
    }

    @Override
    public Predictor fit(Samples samples, Settings settings, Work work) {
      calls.add("fit " + name + " to " + samples.points().size());
      return this;
    }

    @Override
    public Predictor restore(byte[] saved, Samples samples, Settings settings, Work work) {
      calls.add("restore " + new String(saved, UTF_8));
      return this;
    }

    @Override
    public byte[] save() {
      return name.getBytes(UTF_8);
    }

    @Override
    public Prediction at(Parameters mu) {
      return block -> DoubleStream.generate(() -> 1).limit(17).toArray();
    }
  }
}
