package dev.riesz.internal;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.report.ModelReport;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.settings.TomlSettings;
import java.util.List;

/** What the command line, the studies and the benchmarks need beyond the public API. */
public final class Internals {
  private Internals() {}

  /** Opens a problem name, a case file or a model file. */
  public static Model open(Riesz riesz, String target, Settings overrides) {
    return Target.isModel(target)
        ? riesz.load(Target.path(target)).with(overrides)
        : riesz.prepare(caseOf(riesz, target, overrides));
  }

  /** The case of a problem name, a case file or a model file. */
  public static Case caseOf(Riesz riesz, String target, Settings overrides) {
    return Target.caseOf(target, riesz.plugins()).with(overrides);
  }

  /** Reads {@code key=value}, where the value is TOML and a bare word is a string. */
  public static Settings assignment(String text) {
    return TomlSettings.assignment(text);
  }

  /** The settings that belong to no plugin. */
  public static List<Setting<?>> coreSettings() {
    return CoreSettings.ALL;
  }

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

  /** What training found. */
  public static ModelReport report(Model model) {
    return ((EngineModel) model).report();
  }

  /** The model with its solves kept on the calling thread, for running many at once. */
  public static Model serial(Model model) {
    return ((EngineModel) model).serial();
  }

  /** Forms H with the surrogate and the compressor that the model's settings choose. */
  public static Hierarchy.Former former(Model model) {
    return ((EngineModel) model).former();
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
