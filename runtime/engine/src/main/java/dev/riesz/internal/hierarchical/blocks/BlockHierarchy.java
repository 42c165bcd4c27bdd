package dev.riesz.internal.hierarchical.blocks;

import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;
import dev.riesz.internal.hierarchical.bases.BlockTree;
import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.internal.hierarchical.bases.ParameterBox;
import dev.riesz.internal.hierarchical.bases.TreeCodec;
import dev.riesz.internal.hierarchical.forming.Named;
import dev.riesz.internal.hierarchical.forming.TreeFormer;
import dev.riesz.internal.hierarchical.learning.FittedPlugins;
import dev.riesz.internal.hierarchical.learning.SampleTable;
import dev.riesz.internal.hierarchical.learning.Training;
import dev.riesz.internal.settings.CompressionSettings;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.report.ModelReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block tree with its samples and its fitted plugins. */
final class BlockHierarchy implements Hierarchy {
  private final DiscreteSystem system;
  private final BlockTree tree;

  private final PluginChoice choice;
  private final Training training;
  private final FittedPlugins plugins;
  private final Lazy<SampleTable> samples;
  private volatile int sampleCount;

  /** Without samples, they are recorded when a plugin first needs them. */
  BlockHierarchy(
      DiscreteSystem system,
      BlockTree tree,
      Settings settings,
      PluginChoice choice,
      @Nullable SampleTable recorded,
      Training training) {
    this.system = system;
    this.tree = tree;
    this.choice = choice;
    this.training = training;
    sampleCount = recorded == null ? 0 : recorded.points().size();
    samples = new Lazy<>(work -> recorded != null ? recorded : sampleLate(settings, work));
    plugins =
        new FittedPlugins(
            SampleTable.empty(system, tree, settings.get(CompressionSettings.SEED)),
            samples,
            training);
  }

  static SampleTable sample(DiscreteSystem system, BlockTree tree, Settings settings, Work work) {
    ParameterBox box = new ParameterBox(system);
    List<Parameters> points =
        box.spread(settings.find(CompressionSettings.SAMPLES).orElse(box.usualSamples()));
    return SampleTable.record(
        system,
        tree,
        settings.get(CompressionSettings.SEED),
        points,
        "Sampling singular values",
        work);
  }

  @Override
  public Former former(Settings settings, Work work) {
    AdmissibilitySurrogate surrogate = choice.surrogate(settings, training.ranking());
    BlockCompressor compressor = choice.compressor(settings);
    return new TreeFormer(
        system,
        tree,
        new Named<>(surrogate.name(), plugins.predictor(surrogate, settings, work)),
        new Named<>(compressor.name(), plugins.factoriser(compressor, settings, work)));
  }

  @Override
  public ModelReport report() {
    long based = tree.asked().stream().filter(node -> node.kind() == Node.Kind.BASED).count();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Blocks",
        "%s on %s levels, %s with bases, %s MB"
            .formatted(
                tree.asked().size(),
                tree.clustering().depth() + 1,
                based,
                Numbers.rounded(tree.keptBytes() / 1e6, 3)));
    facts.put("Samples", String.valueOf(sampleCount));
    return new ModelReport(
        facts, training.reports(), training.ranking().stream().findFirst(), training.warnings());
  }

  @Override
  public void write(SectionWriter out) {
    TreeCodec.write(tree, out);
    samples.get(Work.SERIAL).write(out);
    training.write(out);
  }

  private SampleTable sampleLate(Settings settings, Work work) {
    try {
      SampleTable recorded = sample(system, tree, settings, work);
      sampleCount = recorded.points().size();
      return recorded;
    } catch (HierarchyTooLargeException e) {
      throw e.asBadInput();
    }
  }
}
