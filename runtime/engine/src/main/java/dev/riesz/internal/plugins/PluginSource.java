package dev.riesz.internal.plugins;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * The jars that share one class loader.
 *
 * @param path a jar, or a subfolder of jars
 * @param jars the readable jars there
 */
record PluginSource(Path path, List<Path> jars) {
  /** What Maven leaves beside X.jar: original-X.jar, X-sources.jar and the like. */
  private static final Pattern BY_PRODUCT =
      Pattern.compile("^original-|-(sources|test-sources|javadoc|tests)(?=\\.jar$)");

  /** Files that someone meant as a plugin. Others, such as notes, are passed over in silence. */
  private static final Pattern MEANT_AS_PLUGIN = Pattern.compile("(?i)[^.].*\\.(jar|zip)");

  /** Each jar and each subfolder of jars in some folders, once, in order of name. */
  static List<PluginSource> in(List<Path> folders, Consumer<String> warnings) {
    Set<Path> seen = new HashSet<>();
    List<PluginSource> sources = new ArrayList<>();
    for (Path folder : folders) {
      for (Path entry : entries(folder)) {
        try {
          List<Path> jars = new ArrayList<>();
          for (Path file : Files.isDirectory(entry) ? list(entry) : List.of(entry)) {
            if (isCandidate(file) && seen.add(identity(file)) && isJar(file, warnings)) {
              jars.add(file);
            }
          }
          if (!jars.isEmpty()) {
            sources.add(new PluginSource(entry, jars));
          }
        } catch (IOException e) {
          warnings.accept("Skipped %s: it cannot be read. Check its permissions.".formatted(entry));
        }
      }
    }
    return sources;
  }

  /** The jar at a class's location, or else this source's path. */
  Path jarAt(Optional<Path> location) {
    return location.filter(jars::contains).orElse(path);
  }

  @Override
  public String toString() {
    return jars.size() == 1
        ? jars.get(0).toString()
        : jars.stream()
            .map(jar -> jar.getFileName().toString())
            .collect(Collectors.joining(", ", path + " (", ")"));
  }

  private static List<Path> entries(Path given) {
    Path folder = given.toAbsolutePath();
    if (Files.isRegularFile(folder) && isCandidate(folder)) {
      return List.of(folder);
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          "There is no plugin folder %s. Give a folder that holds jars, such as a built project's target folder."
              .formatted(given));
    }
    try {
      return list(folder.toRealPath());
    } catch (IOException e) {
      throw new BadInputException(
          "The plugin folder %s cannot be read. Check its permissions.".formatted(given), e);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(e -> !e.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  private static boolean isCandidate(Path file) {
    String name = file.getFileName().toString();
    Matcher byProduct = BY_PRODUCT.matcher(name);
    return MEANT_AS_PLUGIN.matcher(name).matches()
        && !Files.isDirectory(file)
        && !(byProduct.find() && Files.exists(file.resolveSibling(byProduct.replaceFirst(""))));
  }

  private static Path identity(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file;
  }

  private static boolean isJar(Path file, Consumer<String> warnings) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      warnings.accept(
          "Skipped %s: it cannot be read. Check its permissions, and its target if it is a link."
              .formatted(file));
      return false;
    }
    try {
      new ZipFile(file.toFile()).close();
      return true;
    } catch (IOException e) {
      warnings.accept(
          "Skipped %s: it is not a jar, or it is damaged. Build or copy the jar again, or remove the file."
              .formatted(file));
      return false;
    }
  }
}
