package dev.riesz.cli.internal.sweep;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.RieszException;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.cli.internal.command.CommonOptions;
import dev.riesz.internal.Internals;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.study.BatchResult;
import dev.riesz.internal.study.BatchSolver;
import dev.riesz.internal.study.Batches;
import dev.riesz.internal.study.Cluster;
import dev.riesz.internal.study.LocalRunner;
import dev.riesz.internal.study.Observables;
import dev.riesz.internal.study.PointSet;
import dev.riesz.internal.study.StudyRunner;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gets a model ready for a study, and runs the study here or on a cluster. */
final class Solving implements StudyRunner {
  /** From about so many points on, the warm start saves more time than training it takes. */
  private static final int POINTS_THAT_REPAY_TRAINING = 200;

  private final Riesz riesz;
  private final SweepCommand command;
  private final Model opened;
  private final long points;
  private final Monitor monitor;
  private final Optional<Cluster> cluster;
  private @Nullable Model ready;

  Solving(
      Riesz riesz,
      SweepCommand command,
      Model opened,
      long points,
      Optional<Cluster> cluster,
      Monitor monitor) {
    this.riesz = riesz;
    this.command = command;
    this.opened = opened;
    this.points = points;
    this.cluster = cluster;
    this.monitor = monitor;
  }

  /** The cluster of {@code --master}, or the one that {@code spark-submit} was given. */
  static Optional<Cluster> cluster(@Nullable String master) {
    if (master == null && !Boolean.getBoolean(Cluster.SUBMITTED)) {
      return Optional.empty();
    }
    Cluster cluster =
        ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--master needs Spark, which is not on the class path. The riesz shell script fetches it; elsewhere, run"
                            + " 'mvn package' and give runtime/spark/target/riesz-spark-*-submit.jar to spark-submit."));
    cluster.check(Objects.requireNonNullElse(master, ""));
    return Optional.of(cluster);
  }

  /** Refuses a study in which no point makes sense. A few such points are only failed rows. */
  static void requireSomeValidPoint(Model model, PointSet points) {
    for (long index = 0; index < Math.min(points.size(), 10_000); index++) {
      try {
        Internals.check(model, BatchSolver.parameters(points.names(), points.point(index)));
        return;
      } catch (BadInputException e) {
        if (index == points.size() - 1) {
          throw e;
        }
      }
    }
  }

  /**
   * The model to solve with, trained in memory on first need if that pays or it must be shipped.
   */
  Model model() {
    if (ready == null) {
      boolean train =
          !opened.trained() && (cluster.isPresent() || points >= POINTS_THAT_REPAY_TRAINING);
      ready = train ? train() : opened;
    }
    return ready;
  }

  private Model train() {
    Case source = riesz.caseOf(command.target).with(command.settings.overrides());
    if (!source.settings().has(CoreSettings.TRAIN_HIERARCHY)) {
      source = source.with(CoreSettings.TRAIN_HIERARCHY.key(), Internals.usesHierarchy(opened));
    }
    try {
      return riesz.train(source, monitor);
    } catch (RieszException e) {
      if (cluster.isPresent()) {
        throw e;
      }
      // Training visits the whole box, which may hold bad points that this study does not.
      command
          .common
          .terminal()
          .warn("Solving without a warm start, as training failed: " + e.getMessage());
      return opened;
    }
  }

  Work work() {
    return Internals.work(opened.monitoredBy(monitor));
  }

  @Override
  public void run(Observables observables, Batches batches, Consumer<BatchResult> results) {
    if (cluster.isEmpty()) {
      // With fewer points than threads, each solve can use the threads that are left.
      Work work = work();
      new LocalRunner(points < work.threads() ? model() : Internals.serial(model()), work)
          .run(observables, batches, results);
    } else if (opened.trained()) {
      onCluster(Path.of(command.target), command.settings.overrides())
          .run(observables, batches, results);
    } else {
      Model trained = model();
      File file = temporaryModelFile();
      trained.save(file.toPath());
      onCluster(file.toPath(), Settings.none()).run(observables, batches, results);
    }
  }

  private StudyRunner onCluster(Path modelFile, Settings overrides) {
    CommonOptions common = command.common;
    Cluster.Job job =
        new Cluster.Job(
            Objects.requireNonNullElse(command.master, ""),
            modelFile,
            overrides,
            common.pluginFolders(),
            common.arguments().contains("--debug"));
    return cluster.orElseThrow().runner(job, work(), common.terminal()::warn);
  }

  private static File temporaryModelFile() {
    try {
      File file = Files.createTempFile("study", ".riesz").toFile();
      file.deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot save the model in the temporary folder. Run 'riesz train', and sweep its file.",
          e);
    }
  }
}
