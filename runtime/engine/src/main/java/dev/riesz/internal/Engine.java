package dev.riesz.internal;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.TransientModel;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.offline.ModelCodec;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.offline.OfflineStage;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.storage.ModelFile;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.time.Stages;
import dev.riesz.internal.work.Workers;
import java.nio.file.Path;
import java.util.Optional;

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
    Configuration configuration =
        steady(
            source,
            "this needs a steady one. Use 'riesz solve' or 'riesz sweep', or in Java prepareTransient");
    OfflineCells given = OfflineCells.untrained(configuration, source.files(), hierarchies);
    return new EngineModel(configuration, given, plugins, workers).refinedOnFirstUse();
  }

  public boolean isTransient(Case source) {
    return time(Configuration.of(source.settings(), plugins)).isPresent();
  }

  public TransientModel prepareTransient(Case source) {
    workers.call(Monitor.NONE, true).checkCancelled();
    Configuration configuration = Configuration.of(source.settings(), plugins);
    TimeSteps time =
        time(configuration)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The case is steady. Give it time.end and time.steps, or use prepare."));
    if (CoreSettings.adapts(configuration.settings())) {
      throw new BadInputException(
          "The adapt settings refine a mesh for one solution, and that of a time-dependent case moves. Remove them, and give a finer mesh.");
    }
    if (configuration.settings().get(CoreSettings.GRADIENTS)) {
      throw new BadInputException(
          "Gradients differentiate one steady solve, and this case is time-dependent. Leave out --gradient, and sweep over nearby points instead.");
    }
    OnlineChoices choices = OnlineChoices.of(configuration.settings(), plugins, false);
    Stages stages = new Stages(configuration, time, source.files(), choices, hierarchies);
    return new EngineTransientModel(
        configuration.space(), stages, model(stages.offline().configuration(), stages.offline()));
  }

  public Model train(Case source, Monitor monitor) {
    Work work = workers.call(monitor, false);
    Configuration configuration =
        steady(
            source,
            "training speeds up single solves, while a run shares one set-up among all its steps already. Solve or sweep the case itself");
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

  private Configuration steady(Case source, String reason) {
    Configuration configuration = Configuration.of(source.settings(), plugins);
    if (time(configuration).isPresent()) {
      throw new BadInputException("The case is time-dependent, and %s.".formatted(reason));
    }
    return configuration;
  }

  private static Optional<TimeSteps> time(Configuration configuration) {
    ProblemFamily family = configuration.family();
    return PluginCalls.call(
        family, "reading the time steps", () -> family.time(configuration.settings()));
  }

  private Model model(Configuration configuration, OfflineCells offline) {
    return new EngineModel(configuration, offline, plugins, workers);
  }
}
