package dev.riesz.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Probe;
import dev.riesz.Setup;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.export.Exporter;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.offline.ModelCodec;
import dev.riesz.internal.offline.ModelFacts;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.offline.OfflineStage;
import dev.riesz.internal.offline.TrainedModel;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.reduced.Coordinates;
import dev.riesz.internal.reduced.ReducedOutputs;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.Fingerprint;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.PerCell;
import dev.riesz.internal.work.QuietWork;
import dev.riesz.internal.work.Workers;
import dev.riesz.report.ModelReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/** One problem's offline data, seen through one choice of online settings. */
public final class EngineModel implements Model {
  private final Configuration configuration;

  /** The problem on the case's own mesh, or the trained one. */
  private final OfflineCells given;

  /** The problem that is solved, which differs only with adaptive refinement. */
  private final Lazy<OfflineCells> refined;

  private final PluginCatalog plugins;
  private final Workers workers;
  private final Lazy<CellSolvers> solver;
  private final Monitor monitor;
  private final boolean serial;

  EngineModel(
      Configuration configuration, OfflineCells offline, PluginCatalog plugins, Workers workers) {
    this(configuration, offline, new Lazy<>(work -> offline), plugins, workers);
  }

  private EngineModel(
      Configuration configuration,
      OfflineCells given,
      Lazy<OfflineCells> refined,
      PluginCatalog plugins,
      Workers workers) {
    this.configuration = configuration;
    this.given = given;
    this.refined = refined;
    this.plugins = plugins;
    this.workers = workers;
    solver =
        new Lazy<>(
            work ->
                new CellSolvers(
                    refined.get(work),
                    OnlineChoices.of(configuration.settings(), plugins, trained()),
                    work));
    monitor = Monitor.NONE;
    serial = false;
  }

  private EngineModel(EngineModel other, Monitor monitor, boolean serial) {
    configuration = other.configuration;
    given = other.given;
    refined = other.refined;
    plugins = other.plugins;
    workers = other.workers;
    solver = other.solver;
    this.monitor = monitor;
    this.serial = serial;
  }

  @Override
  public String name() {
    return configuration.family().name();
  }

  @Override
  public ParameterSpace parameters() {
    return configuration.space();
  }

  @Override
  public Settings settings() {
    return configuration.settings();
  }

  @Override
  public Problem problem() {
    return system().problem().guarded();
  }

  @Override
  public int trialSize() {
    return system().trialSize();
  }

  @Override
  public int testSize() {
    return system().testSize();
  }

  @Override
  public boolean trained() {
    return given.trained().isPresent();
  }

  @Override
  public Model with(Settings overrides) {
    if (overrides.asMap().isEmpty()) {
      return this;
    }
    String remedy =
        trained()
            ? "Train again with the new value."
            : "Prepare the case again with the new value.";
    Configuration changed = configuration.withOnline(overrides, plugins, remedy);
    return new EngineModel(
        new EngineModel(changed, given, refined, plugins, workers), monitor, serial);
  }

  @Override
  public Model monitoredBy(Monitor watcher) {
    return new EngineModel(this, watcher, serial);
  }

  @Override
  public Model adaptedTo(Parameters point) {
    Parameters mu = check(point);
    return refinedBy((adaptation, work) -> adaptation.toPoint(given, mu, work));
  }

  /** This model with the mesh that its settings ask for, over the whole parameter box. */
  Model refinedOnFirstUse() {
    return refinedBy((adaptation, work) -> adaptation.toRange(given, work));
  }

  private Model refinedBy(BiFunction<Adaptation, Work, OfflineCells> refinement) {
    if (trained() || !CoreSettings.adapts(settings())) {
      return this;
    }
    Adaptation adaptation = new Adaptation(plugins, settings());
    Lazy<OfflineCells> finer = new Lazy<>(work -> refinement.apply(adaptation, work));
    return new EngineModel(
        new EngineModel(configuration, given, finer, plugins, workers), monitor, serial);
  }

  @Override
  public List<Probe> check(Probe probe) {
    // The given mesh covers the same domain, so a bad probe need not wait for refinement.
    return probe.scalars(given.system(work()).problem(), parameters().complete(Parameters.none()));
  }

  @Override
  public Solution solve(Parameters point) {
    Parameters mu = check(point);
    Work work = work();
    return solverAt(mu, work).solve(mu, work);
  }

  @Override
  public List<Solution> solve(Parameters point, List<double[]> loads) {
    Parameters mu = check(point);
    Work work = work();
    return solverAt(mu, work).solve(mu, loads, work);
  }

  @Override
  public Setup at(Parameters point) {
    Parameters mu = check(point);
    return solverAt(mu, work()).at(mu, this::work);
  }

  @Override
  public List<Solution> sweep(List<Parameters> points) {
    List<Parameters> checked = points.stream().map(this::check).toList();
    Work work = work();

    Work quiet = new QuietWork(work);
    Solution[] solutions = new Solution[checked.size()];
    AtomicInteger done = new AtomicInteger();
    work.parallel(
        solutions.length,
        i -> {
          solutions[i] = solverAt(checked.get(i), quiet).solve(checked.get(i), quiet);
          work.progress("Sweeping", done.incrementAndGet(), solutions.length);
        });
    return List.of(solutions);
  }

  @Override
  public void save(Path file) {
    ModelCodec.write(file, configuration, given, requireTrained(), work());
  }

  @Override
  public Case source() {
    return Case.of(name()).with(settings()).withFiles(given.files());
  }

  @Override
  public List<Path> export(Path folder) {
    return Exporter.export(this, Optional.empty(), folder, work());
  }

  @Override
  public List<Path> export(Path folder, Parameters point) {
    Parameters mu = check(point);
    return Exporter.export(holdingAt(mu), Optional.of(mu), folder, work());
  }

  @Override
  public Parameters check(Parameters point) {
    Parameters mu = parameters().complete(point);
    PluginCalls.run(
        configuration.family(), "checking a point", () -> configuration.family().check(mu));
    return mu;
  }

  Model holdingAt(Parameters mu) {
    return system().holdsAt(mu)
        ? this
        : new EngineModel(
                configuration.fixedAt(mu), refined.get(work()).fixedAt(mu), plugins, workers)
            .monitoredBy(monitor);
  }

  /** Refuses a load that is not finite, or has the wrong length. */
  public static void checkLoad(double[] load, int testSize) {
    if (load.length != testSize) {
      throw new BadInputException(
          "The load has %s entries, and this problem has %s test functions. Give one for each, leaving out those fixed by strong boundary values."
              .formatted(load.length, testSize));
    } else if (!Vectors.isFinite(load)) {
      throw new BadInputException("The load has an entry that is not finite. Give numbers only.");
    }
  }

  /**
   * This model after the offline stage, with H only if its settings ask for it. Those settings win
   * over the {@code defaults}.
   */
  public Model trainedInMemory(Settings defaults) {
    if (trained()) {
      return this;
    }
    Work work = work();
    OfflineCells offline = refined.get(work);
    Map<String, Object> online = new TreeMap<>(settings().asMap());
    online.entrySet().removeAll(given.configuration().settings().asMap().entrySet());
    Configuration base = offline.configuration().withOnline(Settings.of(online), plugins, "");
    Settings wanted =
        defaults
            .with(CoreSettings.TRAIN_HIERARCHY.key(), OnlineChoices.hierarchical(settings()))
            .with(base.settings());
    Configuration training =
        new Configuration(base.family(), wanted, base.space(), base.generation());
    OfflineCells cells =
        new OfflineStage(plugins, offline.builder()).run(training, offline.files(), work);
    return new EngineModel(training, cells, plugins, workers).monitoredBy(monitor);
  }

  /** An untrained model as release 1 built it. A trained one keeps what it was trained with. */
  public Model inFirstGeneration() {
    Configuration first = Configuration.restored(settings(), configuration.family(), 1);
    return trained()
        ? this
        : new EngineModel(
                first,
                OfflineCells.untrained(first, given.files(), given.builder()),
                plugins,
                workers)
            .monitoredBy(monitor);
  }

  /** The threads and the monitor, for a call made by the current thread. */
  public Work work() {
    return workers.call(monitor, serial);
  }

  /** This model with its solves kept on the calling thread, for running many at once. */
  public Model serial() {
    return new EngineModel(this, monitor, true);
  }

  @Override
  public ModelReport report() {
    return ModelFacts.report(given, requireTrained(), work());
  }

  /** Forms the hierarchical matrix H without solving, so that benchmarks can time that alone. */
  public Hierarchy.Former former() {
    Work work = work();
    OfflineCells offline = refined.get(work);
    PerCell<Hierarchy.Former> formers =
        new PerCell<>(
            offline.count(work),
            (index, call) -> offline.cell(index, call).hierarchy(call).former(settings(), call));
    formers.get(offline.indexAt(check(Parameters.none()), work), work);
    return (mu, call) -> formers.get(offline.indexAt(mu, call), call).form(mu, call);
  }

  /** A hash of the settings, the matrices and the model file. */
  public String identity() {
    Map<String, Object> sorted = new TreeMap<>(settings().asMap());
    String description =
        Settings.of(sorted).toString()
            + given.trained().map(TrainedModel::checksum).map(String::valueOf).orElse("untrained")
            + (trained() && requireTrained().checksum() != 0
                ? ""
                : Fingerprint.of(system()).digest());
    return com.google.common.hash.Hashing.sha256().hashString(description, UTF_8).toString();
  }

  /** The functions that the coordinates of a reduced solution multiply, if it is this model's. */
  public Optional<ReducedOutputs> outputs(Coordinates.Basis basis) {
    Work work = work();
    return solver.get(work).outputs(basis, work);
  }

  private CellSolver solverAt(Parameters mu, Work work) {
    return solver.get(work).at(mu, work);
  }

  private CheckedSystem system() {
    Work work = work();
    return refined.get(work).system(work);
  }

  private TrainedModel requireTrained() {
    return given
        .trained()
        .orElseThrow(
            () -> new BadInputException("This model is not trained. Train its case first."));
  }
}
