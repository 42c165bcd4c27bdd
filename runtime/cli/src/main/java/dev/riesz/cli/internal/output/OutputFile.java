package dev.riesz.cli.internal.output;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.output.picture.Figure;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** A file that was checked before the work began, and is replaced whole or not at all. */
public final class OutputFile {
  private final Path path;
  private final String extension;

  private OutputFile(Path path) {
    this.path = path;
    extension = extensionOf(path);
  }

  /**
   * Refuses an unknown extension, a file named twice, one of the inputs, and a place that cannot be
   * written. Extensions are given as {@code ".png"}.
   */
  public static List<OutputFile> checked(
      List<Path> paths, List<String> extensions, Collection<Path> inputs) {
    List<OutputFile> files = new ArrayList<>();
    for (Path path : paths) {
      OutputFile file = new OutputFile(path);
      if (!extensions.contains(file.extension)) {
        throw new BadInputException(
            "Cannot tell what to write to '%s'. End its name with %s."
                .formatted(
                    path,
                    (extensions.size() > 1 ? "one of " : "") + String.join(", ", extensions)));
      }
      if (files.stream().anyMatch(other -> sameFile(other.path, path))) {
        throw new BadInputException(
            "'%s' is given as an output twice. Give each file once.".formatted(path));
      }
      refuseInput(path, inputs);
      AtomicFile.checkWritable(path);
      files.add(file);
    }
    return files;
  }

  /** Refuses an output that is one of the inputs, under any name. */
  public static void refuseInput(Path output, Collection<Path> inputs) {
    if (inputs.stream().anyMatch(input -> sameFile(input, output))) {
      throw new BadInputException(
          "Writing '%s' would overwrite an input of this run. Give -o another name."
              .formatted(output));
    }
  }

  public Path path() {
    return path;
  }

  /** In lower case, with its dot. */
  public String extension() {
    return extension;
  }

  /** Whether writing it draws text. */
  public boolean isPicture() {
    return namesPicture(path);
  }

  /** Whether writing a file of this name would draw text. */
  public static boolean namesPicture(Path path) {
    return namesPage(path) || Figure.EXTENSIONS.contains(extensionOf(path));
  }

  public static boolean namesPage(Path path) {
    return extensionOf(path).equals(".html");
  }

  public void write(byte[] bytes) {
    AtomicFile.write(path, out -> out.write(bytes));
  }

  /** Writes UTF-8. */
  public void writeText(AtomicFile.Content<Writer> content) {
    AtomicFile.writeText(path, content);
  }

  /** In lower case, with its dot; empty if it has none. */
  public static String extensionOf(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  private static boolean sameFile(Path one, Path other) {
    try {
      return resolved(one).equals(resolved(other)) || Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  /** Follows links as far as the path exists, so that a link stays a link. */
  private static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : resolved(parent).resolve(absolute.getFileName());
    }
  }
}
