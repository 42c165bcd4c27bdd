package dev.riesz;

import dev.riesz.api.Settings;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.internal.settings.FolderFiles;
import dev.riesz.internal.settings.SettingKeys;
import dev.riesz.internal.settings.TomlSettings;
import java.nio.file.Path;

/** An immutable description of what to solve: settings, and the files that they name. */
public final class Case {
  private final Settings settings;
  private final CaseFiles files;

  private Case(Settings settings, CaseFiles files) {
    this.settings = settings;
    this.files = files;
  }

  /** A problem family with its defaults. Paths are relative to the working directory. */
  public static Case of(String problem) {
    return new Case(Settings.none().with("problem", problem), filesIn(Path.of("")));
  }

  /** Reads a TOML case file. Paths are relative to its folder. */
  public static Case read(Path file) {
    return new Case(TomlSettings.read(file), filesIn(file.toAbsolutePath().resolveSibling("")));
  }

  /**
   * Reads {@code key=value} as a user types it: the value is TOML, or a bare word. The path of a
   * mesh starts from the working directory, and so does that of a refined mesh or a wind if the
   * file is there.
   */
  public static Settings parseSetting(String assignment) {
    return FolderFiles.fromWorkingDirectory(TomlSettings.assignment(assignment));
  }

  /** This case with one setting added or replaced. */
  public Case with(String key, Object value) {
    return with(Settings.none().with(key, value));
  }

  /** This case with some settings added or replaced. */
  public Case with(Settings overrides) {
    return new Case(SettingKeys.overridden(settings, overrides), files);
  }

  /** This case with its files taken from elsewhere, such as memory or the class path. */
  public Case withFiles(CaseFiles source) {
    return new Case(settings, source);
  }

  /** The settings that were given. They are checked when the case is prepared or trained. */
  public Settings settings() {
    return settings;
  }

  /** Where its files come from. */
  public CaseFiles files() {
    return files;
  }

  private static CaseFiles filesIn(Path folder) {
    return new FolderFiles(folder);
  }
}
