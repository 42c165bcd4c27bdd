package dev.riesz.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Records which study wrote a file, without changing the file: in an extended attribute, or on a
 * file system that has none in a hidden file beside it. A stamp only saves work. Where it is
 * missing or differs, the results are computed again, so nothing here is an error.
 */
final class Stamps {
  private static final String ATTRIBUTE = "riesz.study";

  private Stamps() {}

  static void put(Path file, String stamp) {
    if (stamp.isEmpty()) {
      return;
    }
    try {
      try {
        attributes(file).write(ATTRIBUTE, UTF_8.encode(stamp));
        Files.deleteIfExists(beside(file));
      } catch (IOException unsupported) {
        Files.writeString(beside(file), stamp);
      }
    } catch (IOException ignored) {
      // The file stays without a stamp.
    }
  }

  static boolean has(Path file, String stamp) {
    try {
      try {
        ByteBuffer found = ByteBuffer.allocate(attributes(file).size(ATTRIBUTE));
        attributes(file).read(ATTRIBUTE, found);
        return found.flip().equals(UTF_8.encode(stamp));
      } catch (IOException absent) {
        return Files.isRegularFile(file) && Files.readString(beside(file)).equals(stamp);
      }
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * A stamp for a table that may grow or be cut short. It holds while the file keeps its first row,
   * whose timings no other run repeats.
   */
  static String ofFirstRow(Path file, String stamp) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (Stream<String> lines = Files.lines(file, UTF_8)) {
      return stamp
          + " "
          + Hashing.crc32c().hashString(lines.limit(2).collect(Collectors.joining()), UTF_8);
    } catch (IOException | UncheckedIOException unreadable) {
      return "";
    }
  }

  /** A stamp that holds only while the file keeps its present content. */
  static String ofContent(Path file, String stamp) {
    try {
      return Files.isRegularFile(file)
          ? stamp + " " + MoreFiles.asByteSource(file).hash(Hashing.crc32c())
          : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static UserDefinedFileAttributeView attributes(Path file) throws IOException {
    UserDefinedFileAttributeView view =
        Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    if (view == null) {
      throw new IOException("The file system has no extended attributes.");
    }
    return view;
  }

  private static Path beside(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".study");
  }
}
