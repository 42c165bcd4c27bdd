package dev.riesz.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A file that was checked before the work began, and is replaced whole or not at all. */
public final class OutputFile {
  /** Writes the content. */
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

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
      file.checkWritable();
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
    return List.of(".png", ".html").contains(extensionOf(path));
  }

  public void write(byte[] bytes) {
    writeBytes(out -> out.write(bytes));
  }

  /** Writes UTF-8. */
  public void writeText(Content<Writer> content) {
    writeBytes(
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          content.writeTo(writer);
          writer.flush();
        });
  }

  private void writeBytes(Content<OutputStream> content) {
    try {
      Path target = resolved(path);
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // Renaming over a pipe or a device would destroy it.
        try (OutputStream out = Files.newOutputStream(target)) {
          content.writeTo(out);
        }
        return;
      }
      Path draft = draftBeside(target);
      try {
        try (OutputStream out = Files.newOutputStream(draft)) {
          keepPermissions(target, draft);
          content.writeTo(out);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(e);
    } catch (UncheckedIOException e) {
      throw unwritable(Objects.requireNonNull(e.getCause()));
    }
  }

  private void checkWritable() {
    Path target = resolved(path);
    Path folder = target.getParent();
    if (Files.isDirectory(target)) {
      throw new BadInputException("'%s' is a folder. Give -o the name of a file.".formatted(path));
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(
          "Cannot write '%s': there is no folder '%s'. Create it, or give -o another place."
              .formatted(path, folder));
    }
    try {
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(path.toString());
      }
      // Only an attempt tells: permissions say nothing of read-only disks or of overlong names.
      if (Files.notExists(target) || Files.isRegularFile(target)) {
        Files.delete(draftBeside(target));
      } else {
        Files.readAttributes(target, "size");
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static Path draftBeside(Path target) throws IOException {
    Path draft =
        target.resolveSibling(
            ".riesz-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Files.createFile(draft).toFile().deleteOnExit();
    return draft;
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  private BadInputException unwritable(IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileSystemException failure
                ? failure.getReason()
                : cause.getMessage();
    return new BadInputException(
        "Cannot write '%s': %s. Give -o a place that you can write to and that has room."
            .formatted(path, Objects.requireNonNullElse(reason, "the folder takes no files")),
        cause);
  }

  private static String extensionOf(Path path) {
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
