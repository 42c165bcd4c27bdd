package dev.riesz;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Problem;
import dev.riesz.report.ModelReport;
import java.nio.file.Path;
import java.util.List;

/**
 * A problem that is ready to solve, trained or not. It is immutable and safe to share between
 * threads, and it works until its {@link Riesz} is closed. Hosts do not implement this.
 */
public interface Model {
  /** The name of the problem family. */
  String name();

  /** The parameters and their ranges. */
  ParameterSpace parameters();

  /** The settings that were given, as a case file would hold them. */
  Settings settings();

  /**
   * The case that this model was made from, with its online settings. A loaded model's case reads
   * its files from the model. Change it to prepare or train a variant.
   */
  default Case source() {
    return Case.of(name()).with(settings());
  }

  /** The matrices, and what else the family supplied. Each array that it gives is a new copy. */
  Problem problem();

  /** n, the length of a solution. */
  int trialSize();

  /** m, the length of a load. */
  int testSize();

  /** Whether the offline stage has been run. */
  boolean trained();

  /** This model with other online settings. One that the model was built from is refused. */
  Model with(Settings overrides);

  /** This model with one other online setting, such as {@code surrogate.name}. */
  default Model with(String key, Object value) {
    return with(Settings.none().with(key, value));
  }

  /** This model, with its solves watched and cancelled through a monitor. */
  Model monitoredBy(Monitor monitor);

  /**
   * Fills in a point's defaults, and refuses one that makes no sense, without assembling anything.
   */
  default Parameters check(Parameters point) {
    return parameters().complete(point);
  }

  /**
   * This model with its mesh refined for one point, as far as the {@code adapt} settings say.
   * Otherwise they refine one mesh for the whole parameter box. A trained model keeps its mesh.
   */
  default Model adaptedTo(Parameters point) {
    return this;
  }

  /** Splits a probe into one for each number that it reads; see {@link Probe#scalars}. */
  default List<Probe> check(Probe probe) {
    return probe.scalars(problem(), parameters().complete(Parameters.none()));
  }

  /** Solves at a point; missing values take their defaults. Check {@link Solution#converged()}. */
  Solution solve(Parameters point);

  /**
   * Solves at a point for each of some loads, in place of the problem's own. They share the set-up.
   * Strong boundary values still add to each field, unless {@code online.boundary-values} is false.
   */
  List<Solution> solve(Parameters point, List<double[]> loads);

  /** The set-up at one point, for loads that are not all known at once. */
  default Setup at(Parameters point) {
    throw new UnsupportedOperationException("Only the runtime's own models keep a set-up.");
  }

  /** Solves at every point, on all threads, and returns the solutions in order. */
  List<Solution> sweep(List<Parameters> points);

  /** What training found. Refuses a model that is not trained. */
  default ModelReport report() {
    throw new UnsupportedOperationException("Only the runtime's own models have a report.");
  }

  /**
   * Writes the matrices as Matrix Market files, with a case file that solves them. It replaces an
   * earlier export in the folder, and no other file.
   *
   * @return the files, the case last
   */
  default List<Path> export(Path folder) {
    throw new UnsupportedOperationException("Only the runtime's own models can be exported.");
  }

  /** The same, with B and L also summed at a point, which becomes the case's default. */
  default List<Path> export(Path folder, Parameters point) {
    throw new UnsupportedOperationException("Only the runtime's own models can be exported.");
  }

  /** Writes a trained model. An earlier file at the path stays whole until the new one is. */
  void save(Path file);
}
