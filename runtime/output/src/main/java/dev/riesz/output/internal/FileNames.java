package dev.riesz.output.internal;

import dev.riesz.api.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells a file's format from its name. */
public final class FileNames {
  private FileNames() {}

  /** In lower case, with its dot. Refuses one that is not among those known. */
  public static String extension(Path file, List<String> known) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name::endsWith)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "Cannot tell what to write to '%s'. End its name with one of %s."
                        .formatted(file, String.join(", ", known))));
  }
}
