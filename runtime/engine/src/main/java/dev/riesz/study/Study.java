package dev.riesz.study;

import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Probe;
import dev.riesz.TransientModel;
import dev.riesz.internal.study.Cluster;
import dev.riesz.internal.study.Listeners;
import dev.riesz.internal.study.Observables;
import dev.riesz.internal.study.PointChoice;
import dev.riesz.internal.study.SteadySubject;
import dev.riesz.internal.study.StudyFiles;
import dev.riesz.internal.study.StudyRun;
import dev.riesz.internal.study.Subject;
import dev.riesz.internal.study.TransientSubject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Many solves of one model, in memory that does not grow with their number. A point that is invalid
 * or does not converge becomes a row with its reason, and the rest go on. An untrained model is
 * first trained in memory if that pays. Set a study up on one thread, and then {@link #run} it.
 *
 * <pre>{@code
 * StudyResult result =
 *     Study.of(model, StudyPoints.sampled(10_000)).csv(Path.of("runs.csv")).resume().run();
 * double mean = result.column("flux").mean();
 * }</pre>
 */
public final class Study {
  private final StudyPoints points;
  private final List<Probe> probes = new ArrayList<>();
  private final List<double[]> loads = new ArrayList<>();
  private final List<Path> tables = new ArrayList<>();
  private final Map<Path, BiConsumer<StudyResult, Path>> outputs = new LinkedHashMap<>();
  private final List<Consumer<String>> printers = new ArrayList<>();
  private final List<Consumer<StudyRow>> listeners = new ArrayList<>();
  private Subject subject;
  private Optional<Consumer<String>> warnings = Optional.empty();
  private Optional<Cluster.Address> cluster = Optional.empty();
  private Monitor monitor = Monitor.NONE;
  private boolean fields;
  private boolean errorL2 = true;
  private boolean resume;

  private Study(Subject subject, StudyPoints points) {
    this.subject = subject;
    this.points = points;
  }

  /** A study that records each of the model's quantities. */
  public static Study of(Model model, StudyPoints points) {
    return new Study(new SteadySubject(model), points);
  }

  /**
   * A study in time. Each probe and quantity has its value at the end time, and the columns {@code
   * NAME_peak} and {@code NAME_peak_time}: its greatest value, and when that came.
   */
  public static Study of(TransientModel model, StudyPoints points) {
    return new Study(new TransientSubject(model), points);
  }

  /** Also records the solution at a position, as the column {@code probe_1}, and so on. */
  public Study probe(double... position) {
    return probe(Probe.at(position));
  }

  /** The same, with a column for each number that the probe reads. */
  public Study probe(Probe probe) {
    probes.add(probe);
    return this;
  }

  /** Solves for these loads in place of the problem's own. Each gives a row at each point. */
  public Study loads(List<double[]> vectors) {
    vectors.forEach(load -> loads.add(load.clone()));
    return this;
  }

  /** Also gathers the mean and the standard deviation of the solution itself. */
  public Study withFields() {
    fields = true;
    return this;
  }

  /**
   * Also records the derivative of each probe and quantity with respect to each parameter, in
   * columns such as {@code d_flux_d_k}. A study in time refuses it.
   */
  public Study withGradients() {
    subject = subject.withGradients();
    return this;
  }

  /** Leaves out the error against the exact solution, which takes a pass over the mesh. */
  public Study withoutErrorL2() {
    errorL2 = false;
    return this;
  }

  /** Writes the rows to a file as they finish, with a journal beside it until the study ends. */
  public Study csv(Path file) {
    tables.add(file);
    return this;
  }

  /**
   * Has a file written from the result, which then holds the fields' statistics. The journal is
   * kept until the file is complete, and a resumed study writes it only if it is missing or
   * outdated.
   */
  public Study output(Path file, BiConsumer<StudyResult, Path> writer) {
    outputs.put(file, writer);
    return this;
  }

  /** Goes on from what an earlier run of this study left in its files, if there is anything. */
  public Study resume() {
    resume = true;
    return this;
  }

  /** Passes on every row, those of an earlier run too, in order and from one thread at a time. */
  public Study onRow(Consumer<StudyRow> listener) {
    listeners.add(listener);
    return this;
  }

  /** The same as CSV text, in pieces that hold whole lines. */
  public Study onCsv(Consumer<String> listener) {
    printers.add(listener);
    return this;
  }

  /** Passes on warnings about the study itself at once, instead of keeping them for the result. */
  public Study onWarning(Consumer<String> listener) {
    warnings = Optional.of(listener);
    return this;
  }

  /** Lets a monitor watch and cancel the study. A cancelled one can be resumed. */
  public Study monitoredBy(Monitor watcher) {
    monitor = watcher;
    return this;
  }

  /**
   * Solves on Spark, which needs {@code riesz-spark} on the class path.
   *
   * @param master its address; empty under {@code spark-submit}
   * @param pluginFolders the plugins that the executors need
   * @param verbose whether to show Spark's own log
   */
  public Study onSpark(String master, List<Path> pluginFolders, boolean verbose) {
    cluster = Optional.of(new Cluster.Address(master, List.copyOf(pluginFolders), verbose));
    return this;
  }

  /** Solves every point. It refuses a study in which no point is valid. */
  public StudyResult run() {
    Listeners heard = new Listeners(monitor, listeners, printers, warnings);
    try (StudyFiles files = new StudyFiles(tables, outputs, resume);
        PointChoice choice = new PointChoice(subject.parameters())) {
      points.chooseIn(choice);
      return new StudyRun(subject, files, heard, cluster)
          .run(choice, new Observables(probes, loads, fields, errorL2));
    }
  }
}
