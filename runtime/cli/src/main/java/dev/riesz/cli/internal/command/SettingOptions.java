package dev.riesz.cli.internal.command;

import dev.riesz.Case;
import dev.riesz.api.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override a case's settings. */
public final class SettingOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 50,
      description =
          "Change a setting, as in 'mesh.elements=[64,32]'; repeatable. 'riesz describe' lists them.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--surrogate",
      paramLabel = "NAME",
      order = 51,
      description =
          "Compress the test functions, and let this surrogate choose their blocks (surrogate.name). A default solve uses none.")
  @Nullable String surrogate;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 52,
      description = "The Krylov solver, such as gmres or cg (solver.name).")
  @Nullable String solver;

  /** The settings given. The last {@code --set} of a key wins, and a short form wins over it. */
  public Settings overrides() {
    Settings settings = Settings.none();
    for (String assignment : assignments) {
      settings = settings.with(Case.parseSetting(assignment));
    }
    settings = surrogate == null ? settings : settings.with("surrogate.name", surrogate);
    return solver == null ? settings : settings.with("solver.name", solver);
  }
}
