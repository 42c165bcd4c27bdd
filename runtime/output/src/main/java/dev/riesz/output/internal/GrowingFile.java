package dev.riesz.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/**
 * A text file that is complete after each addition. An addition and the file's closing lines go out
 * in one write, so a process that is killed leaves no half of either.
 */
public final class GrowingFile {
  private final Path file;
  private final String tail;
  private long length;

  public GrowingFile(Path file, String tail) {
    this.file = file;
    this.tail = tail;
  }

  /** The first addition replaces an earlier file. */
  public void append(String text) {
    byte[] bytes = (text + tail).getBytes(UTF_8);
    if (length == 0) {
      AtomicFile.write(file, out -> out.write(bytes));
    } else {
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.seek(length);
        out.write(bytes);
      } catch (IOException e) {
        throw new BadInputException(
            "Cannot write '%s': %s. Check the space on its disk.".formatted(file, e.getMessage()),
            e);
      }
    }
    length += text.getBytes(UTF_8).length;
  }
}
