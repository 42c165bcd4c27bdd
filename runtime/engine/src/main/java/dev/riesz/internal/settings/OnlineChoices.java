package dev.riesz.internal.settings;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.internal.plugins.PluginCatalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How the settings say to solve.
 *
 * @param solver the Krylov solver
 * @param settings holds the solver's own settings
 * @param tolerance on the true residual
 * @param maxIterations over all corrections
 * @param preconditioner its name
 * @param hierarchical whether to replace the optimal test functions W = G⁻¹B by their compressed
 *     form H
 * @param paperForm whether to solve with BᵀH in place of HᵀB
 * @param warmStart whether to start from the trained subspace, if there is one
 * @param warnings a line for each given setting that has no effect
 */
public record OnlineChoices(
    KrylovSolver solver,
    Settings settings,
    double tolerance,
    int maxIterations,
    String preconditioner,
    boolean hierarchical,
    boolean paperForm,
    boolean warmStart,
    List<String> warnings) {

  public static OnlineChoices of(Settings settings, PluginCatalog plugins, boolean trained) {
    KrylovSolver solver =
        (KrylovSolver)
            Configuration.plugin(plugins, PluginKind.SOLVER, settings.get(CoreSettings.SOLVER));
    solver.settings().forEach(settings::find);
    List<String> asking = keysThatAskForH(settings);
    boolean hierarchical = hierarchical(settings);
    boolean warmStart =
        settings.has(CoreSettings.WARM_START)
            ? settings.get(CoreSettings.WARM_START)
            : asking.isEmpty();
    List<String> warnings = new ArrayList<>();
    if (!hierarchical && !asking.isEmpty()) {
      warnings.add(
          "With online.operator = \"factored\", H is not formed, so this solve does not use %s."
              .formatted(String.join(", ", asking)));
    }
    if (!trained && warmStart && settings.has(CoreSettings.WARM_START)) {
      warnings.add(
          "online.warm-start has no effect without a trained model. Run 'riesz train' first.");
    }
    warnUnread(settings, plugins, PluginKind.SOLVER, CoreSettings.SOLVER, warnings);
    warnUnread(settings, plugins, PluginKind.SURROGATE, CompressionSettings.SURROGATE, warnings);
    warnUnread(settings, plugins, PluginKind.COMPRESSOR, CompressionSettings.COMPRESSOR, warnings);
    return new OnlineChoices(
        solver,
        settings,
        settings.get(CoreSettings.TOLERANCE),
        settings.get(CoreSettings.MAX_ITERATIONS),
        settings.get(CoreSettings.PRECONDITIONER),
        hierarchical,
        settings.get(CoreSettings.FORM).equals("paper"),
        warmStart,
        List.copyOf(warnings));
  }

  /** These choices for a problem that was built for one point, where H and training cannot pay. */
  public OnlineChoices forOnePoint(List<String> reasons) {
    return new OnlineChoices(
        solver, settings, tolerance, maxIterations, preconditioner, false, false, false, reasons);
  }

  /** These choices for a solve that only has to show roughly where another method ends. */
  public OnlineChoices forSecondOpinion() {
    return new OnlineChoices(solver, settings, 1e-6, 200, "auto", false, false, false, List.of());
  }

  /** These choices for the solutions that training collects. */
  public OnlineChoices forTraining(double aim) {
    return new OnlineChoices(solver, settings, aim, 300, "auto", false, false, true, List.of());
  }

  /** The value of {@code online.operator} that is in effect. */
  public String operatorName() {
    return hierarchical ? "hierarchical" : "factored";
  }

  /**
   * Whether the settings ask for H, by online.operator or by giving any setting that only H uses.
   */
  public static boolean hierarchical(Settings settings) {
    return settings.has(CoreSettings.OPERATOR)
        ? settings.get(CoreSettings.OPERATOR).equals("hierarchical")
        : !keysThatAskForH(settings).isEmpty();
  }

  private static List<String> keysThatAskForH(Settings settings) {
    boolean paper = settings.get(CoreSettings.FORM).equals("paper");
    return settings.asMap().keySet().stream()
        .filter(
            key ->
                key.startsWith("compression.")
                    || key.startsWith("surrogate.")
                    || (paper && key.equals(CoreSettings.FORM.key())))
        .toList();
  }

  /** Warns of each key that only a plugin other than the chosen one reads. */
  private static void warnUnread(
      Settings settings,
      PluginCatalog plugins,
      PluginKind kind,
      Setting<String> choice,
      List<String> warnings) {
    String chosen = settings.find(choice).orElse("");
    Map<String, String> readerOf = new LinkedHashMap<>();
    for (PluginInfo info : plugins.all()) {
      String name = info.plugin().name();
      for (Setting<?> setting : info.plugin().settings()) {
        if (info.kind() == kind && settings.has(setting)) {
          readerOf.merge(
              setting.key(), name, (first, other) -> other.equals(chosen) ? other : first);
        }
      }
    }
    readerOf.forEach(
        (key, reader) -> {
          if (!reader.equals(chosen)) {
            warnings.add(
                "%s belongs to the %s '%s'. To use it, set %s = \"%s\"."
                    .formatted(key, kind, reader, choice.key(), reader));
          }
        });
  }
}
