package dev.riesz.internal;

import dev.riesz.Model;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.settings.OnlineChoices;

/** What the command line, the studies and the benchmarks need beyond the public API. */
public final class Internals {
  private Internals() {}

  /** Fills in defaults and refuses a point that makes no sense, without assembling anything. */
  public static Parameters check(Model model, Parameters point) {
    return ((EngineModel) model).check(point);
  }

  /** The model, or else its problem built for a point at which its terms do not hold. */
  public static Model holdingAt(Model model, Parameters mu) {
    return ((EngineModel) model).holdingAt(mu);
  }

  /** The model's threads and monitor, for a call made by the current thread. */
  public static Work work(Model model) {
    return ((EngineModel) model).work();
  }

  /** The model with its solves kept on the calling thread, for running many at once. */
  public static Model serial(Model model) {
    return ((EngineModel) model).serial();
  }

  /** Whether the settings send solves through H. */
  public static boolean usesHierarchy(Model model) {
    return OnlineChoices.hierarchical(model.settings());
  }

  /** A hash of the settings, the matrices and the model file. */
  public static String identity(Model model) {
    return ((EngineModel) model).identity();
  }
}
