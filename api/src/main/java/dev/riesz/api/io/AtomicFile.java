package dev.riesz.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a file whole or not at all. The content goes to a hidden draft in the same folder, which
 * is forced to the disk and then renamed. The file keeps its permissions, a link to it stays a
 * link, and a pipe or a device is written in place. A file under another's {@link FileClaim} is
 * refused.
 *
 * <pre>{@code
 * AtomicFile.writeText(path, out -> out.write(text));
 * }</pre>
 */
public final class AtomicFile implements Closeable {
  /**
   * Writes a file's content.
   *
   * @param <T> what it is written to
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes all of it. */
    void writeTo(T out) throws IOException;
  }

  private static final String DRAFT = ".tmp";

  private final Path path;
  private final Path target;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final Thread cleanUpOnExit = new Thread(this::deleteDraft);

  AtomicFile(Path path) throws IOException {
    this.path = path;
    target = Places.resolved(path);
    if (Places.isSpecial(target)) {
      draft = null;
      channel = FileChannel.open(target, StandardOpenOption.WRITE);
      return;
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = target.resolveSibling(draftPrefix(target) + unique + DRAFT);
    channel = Places.createLike(draft, target);
    try {
      Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
    } catch (IllegalStateException ignored) {
      // A host may save its results while the JVM stops.
    }
  }

  /** Starts a draft. Closing it without {@link #commit} leaves the file as it was. */
  public static AtomicFile begin(Path file) throws IOException {
    FileClaim.requireFree(file);
    return new AtomicFile(file);
  }

  /** Replaces a file with bytes. A failure is a {@link BadInputException} that names the file. */
  public static void write(Path file, Content<OutputStream> content) {
    try (AtomicFile atomic = begin(file)) {
      OutputStream out = new BufferedOutputStream(atomic.stream(), 1 << 16);
      content.writeTo(out);
      out.close();
      atomic.commit();
    } catch (IOException e) {
      throw Places.unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw Places.unwritable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Replaces a file with text in UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          content.writeTo(writer);
          writer.close();
        });
  }

  /** Refuses a file that could not be written now, so that no long work is done for nothing. */
  public static void checkWritable(Path file) {
    Path target = Places.resolved(file);
    Path folder = target.getParent();
    if (Files.isDirectory(target)) {
      throw new BadInputException("'%s' is a folder. Give the name of a file.".formatted(file));
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(
          "Cannot write '%s': there is no folder '%s'. Create it, or choose another place."
              .formatted(file, folder));
    }
    try {
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      // Only an attempt tells: permissions say nothing of read-only disks or of overlong names.
      if (Files.notExists(target) || Files.isRegularFile(target)) {
        begin(file).close();
      } else {
        Files.readAttributes(target, "size");
      }
    } catch (IOException e) {
      throw Places.unwritable(file, e);
    }
  }

  /** Deletes a file if it exists, and any draft of it that a killed process left behind. */
  public static void delete(Path file) throws IOException {
    Path target = Places.resolved(file);
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(
            Objects.requireNonNull(target.getParent()), draftPrefix(target) + "*" + DRAFT)) {
      for (Path abandoned : drafts) {
        Files.deleteIfExists(abandoned);
      }
    }
    Files.deleteIfExists(file);
  }

  /** The draft, for a format that is not written in order. It can be read, too. */
  public FileChannel channel() {
    return channel;
  }

  /** The draft as an unbuffered stream. Closing it frees the descriptor, and commits nothing. */
  public OutputStream stream() {
    return new FilterOutputStream(Channels.newOutputStream(channel)) {
      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        out.write(bytes, from, count);
      }

      @Override
      public void close() throws IOException {
        seal();
      }
    };
  }

  /** Puts the draft in the file's place. Once this returns, the file survives a power cut. */
  public void commit() throws IOException {
    FileClaim.requireFree(path);
    replace();
  }

  void replace() throws IOException {
    seal();
    if (draft != null) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      Places.syncFolderOf(target);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      deleteDraft();
      try {
        Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
      } catch (IllegalStateException ignored) {
        // The JVM is stopping.
      }
    }
  }

  private void seal() throws IOException {
    if (channel.isOpen() && draft != null) {
      channel.force(true);
    }
    channel.close();
  }

  private void deleteDraft() {
    try {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException ignored) {
      // A stray draft must not hide the outcome of the write.
    }
  }

  /** A hash, since the name itself may be as long as a name can be. */
  private static String draftPrefix(Path target) {
    return ".riesz-" + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
  }
}
