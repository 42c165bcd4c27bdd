package dev.riesz.internal.offline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.accuracy.Assessor;
import dev.riesz.internal.accuracy.Opinions;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.Fingerprint;
import dev.riesz.internal.system.PluginCalls;
import dev.riesz.internal.system.TrainingPoints;
import dev.riesz.internal.work.CellWork;
import dev.riesz.internal.work.QuietWork;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;

/** The offline stage, from a checked case to everything that a model file holds. */
public final class OfflineStage {
  private static final int LARGEST_FILE = Integer.MAX_VALUE - 16;

  /** Each term adds a core to every block, and a solve with G to every sketch. */
  private static final int MOST_TERMS_FOR_H = 64;

  /** Over all terms. Without a tensor product, H then takes tens of seconds and megabytes. */
  private static final int MOST_UNSTRUCTURED_ROWS = 20_000;

  private static final int OPINIONS_PER_AXIS = 8;

  private final PluginCatalog plugins;
  private final HierarchyBuilder builder;

  public OfflineStage(PluginCatalog plugins, HierarchyBuilder builder) {
    this.plugins = plugins;
    this.builder = builder;
  }

  public OfflineCells run(Configuration configuration, CaseFiles source, Work work) {
    for (Parameters corner : new TrainingPoints(configuration.space()).take(16)) {
      PluginCalls.run(
          configuration.family(), "checking a point", () -> configuration.family().check(corner));
    }
    OnlineChoices choices = OnlineChoices.of(configuration.settings(), plugins, true);
    Map<String, byte[]> files = new ConcurrentSkipListMap<>();
    OfflineCells offline = OfflineCells.untrained(configuration, recording(source, files), builder);
    BiFunction<Parameters, Work, Optional<double[]>> galerkin = offline.galerkin(choices);
    int count = offline.count(work);
    List<TrainedParts> cells = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Work share = count == 1 ? work : new CellWork(work, i, count);
      cells.add(train(offline.cell(i, work), choices, galerkin, share));
    }
    // A copy, so that the files of a variant of this case do not end up in this model.
    return offline.with(new TrainedModel(new TreeMap<>(files), cells, (index, system) -> {}, 0));
  }

  private TrainedParts train(
      Offline offline,
      OnlineChoices choices,
      BiFunction<Parameters, Work, Optional<double[]>> galerkin,
      Work work) {
    CheckedSystem system = offline.system(work);
    List<String> warnings = new ArrayList<>();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Solver for G", system.gramMethod(work));
    facts.put(
        "Preconditioner",
        offline.preconditioners(work).named(choices.preconditioner(), work).key());
    PatchTraining training = new PatchTraining(offline, choices, work);
    Patches patches = training.run();
    facts.put(ModelFacts.WARM_START, training.describe(patches));
    training.warning().ifPresent(warnings::add);
    OnlineChoices plain = choices.forOnePoint(List.of());
    OnlineSolver solver = offline.solver(plain, patches, work);
    Work quiet = new QuietWork(work);
    List<Parameters> points =
        new TrainingPoints(system.space())
            .take(1 + OPINIONS_PER_AXIS * Math.min(4, system.space().dimension()));
    Optional<Assessor> assessor = offline.assessor(galerkin, choices.settings(), work);
    Opinions opinions =
        assessor
            .map(own -> own.record(points, mu -> solver.solve(mu, quiet), quiet))
            .orElse(Opinions.NONE);
    Outlook outlook =
        Outlook.of(
            system.space(),
            patches,
            training.errorPerResidual(),
            offline.reducedSolver(0, plain, patches, work),
            solver,
            new Convergence(choices.tolerance()),
            solution ->
                assessor
                    .map(own -> own.assess(solution, true, quiet))
                    .orElse(solution)
                    .relativeErrorEstimate(),
            quiet);
    Optional<Hierarchy> hierarchy = hierarchy(system, choices, warnings, work);
    return new TrainedParts(
        Fingerprint.of(system),
        patches,
        offline.estimatorTables(work),
        Optional.of(outlook),
        opinions,
        facts,
        warnings,
        hierarchy.map(trained -> (unusedSystem, unusedWork) -> trained));
  }

  /**
   * H costs far more than the rest, so where it is costly it is trained only if the case asks for
   * it.
   */
  private Optional<Hierarchy> hierarchy(
      CheckedSystem system, OnlineChoices choices, List<String> warnings, Work work) {
    Settings settings = choices.settings();
    boolean askedFor = choices.hierarchical() || settings.has(CoreSettings.TRAIN_HIERARCHY);
    if (!settings.get(CoreSettings.TRAIN_HIERARCHY) || (!askedFor && isCostly(system))) {
      return Optional.empty();
    }
    if (!askedFor && system.terms().size() > MOST_TERMS_FOR_H) {
      warnings.add(
          "The model holds no H, since B has over %s terms. To train it anyway, set training.hierarchy = true."
              .formatted(MOST_TERMS_FOR_H));
      return Optional.empty();
    }
    try {
      return Optional.of(builder.train(system, settings, work));
    } catch (HierarchyTooLargeException e) {
      if (choices.hierarchical()) {
        throw e.asBadInput();
      }
      warnings.add(
          "The model holds no H, and solves with the factored operator. " + e.getMessage());
      return Optional.empty();
    }
  }

  private static boolean isCostly(CheckedSystem system) {
    Problem problem = system.problem();
    boolean unstructured = problem.evaluator().isPresent() && problem.axes().isEmpty();
    return problem.cells().all().size() > 1
        || (unstructured
            && (long) system.terms().size() * system.testSize() > MOST_UNSTRUCTURED_ROWS);
  }

  /** Keeps a copy of each file that the plugin opens, so that the model stands alone. */
  private static CaseFiles recording(CaseFiles source, Map<String, byte[]> files) {
    return path -> {
      byte[] bytes = files.get(path);
      if (bytes == null) {
        try (InputStream in = source.open(path)) {
          bytes = in.readNBytes(LARGEST_FILE);
        }
        if (bytes.length == LARGEST_FILE) {
          throw new BadInputException(
              "%s is over 2 GB, the limit for a file inside a model. Compress it with gzip."
                  .formatted(path));
        }
        files.put(path, bytes);
      }
      return new ByteArrayInputStream(bytes);
    };
  }
}
