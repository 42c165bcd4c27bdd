package dev.riesz.internal;

import dev.riesz.Case;
import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.internal.offline.ModelCodec;
import dev.riesz.internal.storage.ModelFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells a problem's name, a case file and a model file apart. */
public final class Target {
  private Target() {}

  public static boolean isModel(String target) {
    return endsWith(target, ".riesz")
        || (!endsWith(target, ".toml") && ModelFile.hasMagic(path(target)));
  }

  public static Case caseOf(String target, List<PluginInfo> plugins) {
    if (isModel(target)) {
      return ModelCodec.readCase(ModelFile.open(path(target)));
    }
    if (plugins.stream()
        .anyMatch(
            info ->
                info.kind() == PluginKind.PROBLEM
                    && info.plugin().name().equalsIgnoreCase(target))) {
      return Case.of(target);
    }
    Path file = path(target);
    if (Files.isRegularFile(file.resolve("case.toml"))) {
      return Case.read(file.resolve("case.toml"));
    }
    return endsWith(target, ".toml") || Files.isRegularFile(file) || file.getNameCount() > 1
        ? Case.read(file)
        : Case.of(target);
  }

  public static Path path(String target) {
    try {
      return Path.of(target);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "'%s' cannot be a path here: %s. Rename the file, or use a UTF-8 locale."
              .formatted(target, e.getReason()),
          e);
    }
  }

  private static boolean endsWith(String target, String extension) {
    return target.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
