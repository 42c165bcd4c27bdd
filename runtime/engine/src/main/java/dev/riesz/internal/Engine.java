package dev.riesz.internal;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.api.Work;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.offline.ModelCodec;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.offline.OfflineStage;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.storage.ModelFile;
import dev.riesz.internal.work.Workers;
import java.nio.file.Path;

/** Makes models from cases and files, with one runtime's plugins and threads. */
public final class Engine implements AutoCloseable {
  private final PluginCatalog plugins;
  private final HierarchyBuilder hierarchies;
  private final Workers workers;

  Engine(PluginCatalog plugins, HierarchyBuilder hierarchies, Workers workers) {
    this.plugins = plugins;
    this.hierarchies = hierarchies;
    this.workers = workers;
  }

  public PluginCatalog plugins() {
    return plugins;
  }

  public Model prepare(Case source) {
    workers.call(Monitor.NONE, true).checkCancelled();
    Configuration configuration = Configuration.of(source.settings(), plugins);
    OfflineCells given = OfflineCells.untrained(configuration, source.files(), hierarchies);
    return new EngineModel(configuration, given, plugins, workers).refinedOnFirstUse();
  }

  public Model train(Case source, Monitor monitor) {
    Work work = workers.call(monitor, false);
    Configuration configuration = Configuration.of(source.settings(), plugins);
    OfflineCells refined =
        new Adaptation(plugins, configuration.settings())
            .toRange(OfflineCells.untrained(configuration, source.files(), hierarchies), work);
    return model(
        refined.configuration(),
        new OfflineStage(plugins, hierarchies).run(refined.configuration(), refined.files(), work));
  }

  public Model load(Path path) {
    Work work = workers.call(Monitor.NONE, false);
    ModelFile file = ModelFile.open(path);
    Configuration configuration = ModelCodec.readConfiguration(file, plugins);
    return model(configuration, ModelCodec.readOffline(file, configuration, hierarchies, work));
  }

  @Override
  public void close() {
    workers.close();
    plugins.close();
  }

  private Model model(Configuration configuration, OfflineCells offline) {
    return new EngineModel(configuration, offline, plugins, workers);
  }
}
