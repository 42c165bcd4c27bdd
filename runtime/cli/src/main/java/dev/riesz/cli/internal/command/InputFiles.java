package dev.riesz.cli.internal.command;

import dev.riesz.api.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the files that a run reads, so that no output replaces one. */
public final class InputFiles {
  private InputFiles() {}

  /** The target if it is a file, and every file that its settings name. */
  public static List<Path> of(String target, Settings settings) {
    List<Path> files = new ArrayList<>();
    Path named = Path.of(target);
    Path location = Files.isDirectory(named) ? named.resolve("case.toml") : named;
    if (Files.isRegularFile(location)) {
      files.add(location);
    }
    collect(settings.asMap(), location, files);
    return files;
  }

  private static void collect(Object value, Path target, List<Path> files) {
    if (value instanceof Map<?, ?> table) {
      table.values().forEach(entry -> collect(entry, target, files));
    } else if (value instanceof List<?> list) {
      list.forEach(entry -> collect(entry, target, files));
    } else if (value instanceof String text) {
      // A File, unlike a Path, takes any text, and most of these are no file names at all.
      Stream.of(new File(text), new File(target.toAbsolutePath().toFile().getParentFile(), text))
          .filter(File::isFile)
          .map(File::toPath)
          .forEach(files::add);
    }
  }
}
