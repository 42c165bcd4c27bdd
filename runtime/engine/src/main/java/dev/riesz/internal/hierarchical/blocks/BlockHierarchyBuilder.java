package dev.riesz.internal.hierarchical.blocks;

import com.google.inject.Inject;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;
import dev.riesz.internal.hierarchical.bases.BlockTree;
import dev.riesz.internal.hierarchical.bases.Limits;
import dev.riesz.internal.hierarchical.bases.TreeCodec;
import dev.riesz.internal.hierarchical.learning.SampleTable;
import dev.riesz.internal.hierarchical.learning.Training;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.CompressionSettings;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.system.DiscreteSystem;

/** Builds hierarchies of affine block bases. */
public final class BlockHierarchyBuilder implements HierarchyBuilder {
  private final PluginChoice choice;

  /** Takes its surrogates and compressors from the catalog. */
  @Inject
  public BlockHierarchyBuilder(PluginCatalog catalog) {
    this.choice = new PluginChoice(catalog);
  }

  @Override
  public Hierarchy prepare(DiscreteSystem system, Settings settings, Work work) {
    try {
      BlockTree tree = BlockTree.build(system, settings, work);
      return new BlockHierarchy(system, tree, settings, choice, null, Training.NONE);
    } catch (HierarchyTooLargeException e) {
      throw e.asBadInput();
    }
  }

  @Override
  public Hierarchy train(DiscreteSystem system, Settings settings, Work work) {
    BlockCompressor compressor = choice.compressor(settings);
    BlockTree tree = BlockTree.build(system, settings, work);
    SampleTable samples = BlockHierarchy.sample(system, tree, settings, work);
    Training training = Training.run(system, samples, choice.catalog(), compressor, settings, work);
    return new BlockHierarchy(system, tree, settings, choice, samples, training);
  }

  @Override
  public Hierarchy read(SectionReader in, DiscreteSystem system, Settings settings, Work work) {
    BlockTree tree = TreeCodec.read(in, system, Limits.of(settings));
    SampleTable samples =
        SampleTable.read(in, system, tree, settings.get(CompressionSettings.SEED));
    return new BlockHierarchy(system, tree, settings, choice, samples, Training.read(in));
  }
}
