package dev.riesz;

import com.google.inject.Module;
import dev.riesz.api.Plugin;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.internal.Engine;
import dev.riesz.internal.EngineModule;
import dev.riesz.internal.Target;
import dev.riesz.internal.plugins.PluginModule;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.work.WorkModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The runtime: its plugins and its threads. Safe to share between threads. Closing it stops the
 * calls that are running, and ends the use of its models.
 *
 * <pre>{@code
 * try (Riesz riesz = Riesz.open()) {
 *   Model model = riesz.train(Case.of("eriksson-johnson"));
 *   double value = model.solve(Parameters.of("epsilon", 1e-6)).probe(0.5, 0.5);
 * }
 * }</pre>
 */
public final class Riesz implements AutoCloseable {
  private final Engine engine;

  private Riesz(Engine engine) {
    this.engine = engine;
  }

  /** A runtime with the plugins on the class path, that uses all cores. */
  public static Riesz open() {
    return builder().build();
  }

  /** Starts a runtime with further plugins or other threads. */
  public static Builder builder() {
    return new Builder();
  }

  /** Checks a case's settings. Each solve then does only the offline work that it needs. */
  public Model prepare(Case source) {
    return engine.prepare(source);
  }

  /** Whether a case is time-dependent, so that it needs {@link #prepareTransient}. */
  public boolean isTransient(Case source) {
    return engine.isTransient(source);
  }

  /** The same for what {@link #model} takes. A model file is always steady. */
  public boolean isTransient(String target, Settings overrides) {
    return !Target.isModel(target) && isTransient(caseOf(target).with(overrides));
  }

  /** Checks the settings of a time-dependent case, which the other methods refuse. */
  public TransientModel prepareTransient(Case source) {
    return engine.prepareTransient(source);
  }

  /** Runs the offline stage, after which solves are fast and the model can be saved. */
  public Model train(Case source) {
    return train(source, Monitor.NONE);
  }

  /** Runs the offline stage under a monitor. The model's solves are not monitored. */
  public Model train(Case source, Monitor monitor) {
    return engine.train(source, monitor);
  }

  /** Opens a saved model, and checks it against its problem plugin. */
  public Model load(Path file) {
    return engine.load(file);
  }

  /**
   * Opens what a user names: a model file, which is loaded, or else anything that {@link #caseOf}
   * takes, which is prepared.
   */
  public Model model(String target, Settings overrides) {
    return Target.isModel(target)
        ? load(Target.path(target)).with(overrides)
        : prepare(caseOf(target).with(overrides));
  }

  /**
   * The case of a problem's name, a case file, a folder that holds {@code case.toml}, or a model
   * file. A model's matrices are not read.
   */
  public Case caseOf(String target) {
    return Target.caseOf(target, plugins());
  }

  /** The settings that every case takes. Each plugin lists its own. */
  public List<Setting<?>> sharedSettings() {
    return CoreSettings.ALL;
  }

  /** Every plugin that loaded. */
  public List<PluginInfo> plugins() {
    return engine.plugins().all();
  }

  /** A line for each jar or plugin that could not be loaded, with the remedy. */
  public List<String> warnings() {
    return engine.plugins().warnings();
  }

  /** Ends the runtime's own threads and releases the plugins. A host's executor is left running. */
  @Override
  public void close() {
    engine.close();
  }

  /** Collects a runtime's options. */
  public static final class Builder {
    private final List<Path> folders = new ArrayList<>();
    private final List<Plugin> instances = new ArrayList<>();
    private final List<Module> modules = new ArrayList<>();
    private @Nullable Executor executor;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    /** Loads each jar, and each subfolder of jars, in a folder. Plugins are trusted code. */
    public Builder pluginFolder(Path folder) {
      folders.add(Objects.requireNonNull(folder));
      return this;
    }

    /** Registers a plugin without a jar. */
    public Builder plugin(Plugin instance) {
      instances.add(Objects.requireNonNull(instance));
      return this;
    }

    /** Runs parallel work on the calling thread and this executor, so that no thread is started. */
    public Builder executor(Executor value) {
      executor = Objects.requireNonNull(value);
      return this;
    }

    /** The most threads that one call uses, counting the caller's. All cores by default. */
    public Builder threads(int count) {
      threads = WorkModule.checked(count);
      return this;
    }

    /**
     * Adds a Guice module, whose bindings win over the runtime's. A plugin is bound to its
     * interface, annotated {@code @Named} with its name. The threads are the {@code Executor} and
     * the {@code Integer} named {@code riesz.threads}.
     */
    public Builder module(Module module) {
      modules.add(Objects.requireNonNull(module));
      return this;
    }

    /** Finds the plugins and starts the runtime. */
    public Riesz build() {
      return new Riesz(
          EngineModule.start(
              new PluginModule(folders, instances),
              new WorkModule(Optional.ofNullable(executor), threads),
              modules));
    }
  }
}
