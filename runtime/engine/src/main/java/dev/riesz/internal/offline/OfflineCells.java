package dev.riesz.internal.offline;

import dev.riesz.Solution;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.RieszException;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Refinement;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.settings.SettingKeys;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.OfflineClock;
import dev.riesz.internal.work.PerCell;
import dev.riesz.internal.work.QuietWork;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The offline data of a whole problem: one assembly of B and the load, and for each cell of the
 * parameter box an {@link Offline} with its own G. Each part is made on first use.
 */
public final class OfflineCells {
  private final Configuration configuration;
  private final CaseFiles files;
  private final HierarchyBuilder builder;
  private final OfflineClock clock;
  private final Lazy<CheckedSystem> whole;
  private final Lazy<PerCell<Offline>> cells;
  private final Optional<TrainedModel> trained;

  public static OfflineCells untrained(
      Configuration configuration, CaseFiles files, HierarchyBuilder builder) {
    OfflineClock clock = new OfflineClock();
    Lazy<CheckedSystem> whole = clock.lazy(work -> new CheckedSystem(configuration, files, work));
    return new OfflineCells(
        configuration, files, builder, clock, whole, Optional.empty(), Optional.empty());
  }

  private OfflineCells(
      Configuration configuration,
      CaseFiles files,
      HierarchyBuilder builder,
      OfflineClock clock,
      Lazy<CheckedSystem> whole,
      Optional<TrainedModel> trained,
      Optional<OfflineCells> earlier) {
    this.configuration = configuration;
    this.files = files;
    this.builder = builder;
    this.clock = clock;
    this.whole = whole;
    this.trained = trained;
    cells =
        new Lazy<>(work -> new PerCell<>(count(work), (index, call) -> make(index, earlier, call)));
  }

  private Offline make(int index, Optional<OfflineCells> untrained, Work work) {
    if (untrained.isEmpty()) {
      CheckedSystem system = whole.get(work);
      return new Offline(
          clock.lazy(call -> system.inCell(index)), configuration.settings(), builder, clock);
    }
    Offline cell = untrained.get().cell(index, work);
    TrainedModel model = trained.orElseThrow();
    return cell.with(model.cells().get(index), system -> model.check().accept(index, system));
  }

  /** This problem with the results of training. */
  OfflineCells with(TrainedModel model) {
    // Training and opening are not part of the first solve's time.
    clock.claim();
    return new OfflineCells(
        configuration, files, builder, clock, whole, Optional.of(model), Optional.of(this));
  }

  public HierarchyBuilder builder() {
    return builder;
  }

  /** The files that the case names. */
  public CaseFiles files() {
    return files;
  }

  /** The problem over the whole parameter box, with the G of its default point. */
  public CheckedSystem system(Work work) {
    return whole.get(work);
  }

  public int count(Work work) {
    return system(work).problem().cells().all().size();
  }

  public int indexAt(Parameters mu, Work work) {
    return system(work).problem().cells().indexAt(mu);
  }

  public Offline cell(int index, Work work) {
    return cells.get(work).get(index, work);
  }

  public Optional<TrainedModel> trained() {
    return trained;
  }

  /** The same problem built for one point, at which this one's terms or test norms do not hold. */
  public OfflineCells fixedAt(Parameters mu) {
    return untrained(configuration.fixedAt(mu), files, builder);
  }

  /** The same problem built for other ranges. */
  public OfflineCells over(ParameterSpace space) {
    return untrained(
        new Configuration(
            configuration.family(), configuration.settings(), space, configuration.generation()),
        files,
        builder);
  }

  /** The same problem with a value of {@code method}. */
  public OfflineCells byMethod(String method) {
    return configuration.settings().get(CoreSettings.METHOD).equals(method)
        ? this
        : untrained(configuration.byMethod(method), files, builder);
  }

  /** The same problem on a finer mesh. */
  public OfflineCells refined(Refinement finer, PluginCatalog plugins) {
    Settings settings = SettingKeys.overridden(configuration.settings(), finer.settings());
    // Only the files are kept, so that the matrices of earlier rounds can be collected.
    CaseFiles earlier = files;
    Map<String, byte[]> added = finer.files();
    return untrained(
        Configuration.of(settings, plugins),
        path -> {
          byte[] bytes = added.get(path);
          return bytes == null ? earlier.open(path) : new ByteArrayInputStream(bytes);
        },
        builder);
  }

  /** Has the next solve report the time since a reading of the clock as offline work. */
  public OfflineCells preparedSince(long nanos) {
    clock.countSince(nanos);
    return this;
  }

  public Configuration configuration() {
    return configuration;
  }

  /** Galerkin's coefficients at a point, for a second opinion, unless that solve fails. */
  public BiFunction<Parameters, Work, Optional<double[]>> galerkin(OnlineChoices choices) {
    OfflineCells square = byMethod("galerkin");
    Lazy<OnlineSolver> solver =
        new Lazy<>(work -> square.cell(0, work).solver(choices.forSecondOpinion(), work));
    return (mu, work) -> {
      Work quiet = new QuietWork(work);
      try {
        return Optional.of(solver.get(quiet).solve(mu, quiet))
            .filter(Solution::converged)
            .map(Solution::coefficients);
      } catch (RieszException e) {
        // The answer that was asked for stands, with the larger estimate of an unconfirmed one.
        return Optional.empty();
      }
    };
  }
}
