package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reserves an output for a long run. While the claim is open, other threads and processes can
 * neither claim the file nor replace it through {@link AtomicFile}, under any name that links to
 * it. The claiming thread can do both.
 *
 * <p>The claim is a lock on a hidden file, {@code .NAME.lock}, so the output need not exist yet and
 * anyone can read it. The system frees the lock when its process dies. Where a file system has no
 * locks, a claim holds only within this process.
 */
public final class FileClaim implements AutoCloseable {
  /**
   * The claims of this process. A second channel on a lock file must never be opened, since closing
   * it would free the lock.
   */
  private static final Map<Path, Thread> OWNERS = new HashMap<>();

  private final Path file;
  private @Nullable Path target;
  private @Nullable FileChannel lock;

  private FileClaim(Path file, @Nullable Path target, @Nullable FileChannel lock) {
    this.file = file;
    this.target = target;
    this.lock = lock;
  }

  /** Claims a file, or throws a {@link BadInputException} if another run has. */
  public static FileClaim of(Path file) {
    Path target = Places.resolved(file);
    synchronized (OWNERS) {
      if (Places.isSpecial(target) || isOwn(file, target)) {
        return new FileClaim(file, null, null);
      }
      FileClaim claim = new FileClaim(file, target, lock(file, lockFile(target)));
      OWNERS.put(target, Thread.currentThread());
      return claim;
    }
  }

  static void requireFree(Path file) {
    Path target = Places.resolved(file);
    synchronized (OWNERS) {
      if (isOwn(file, target)) {
        return;
      }
      try (FileChannel channel = FileChannel.open(lockFile(target))) {
        if (channel.tryLock(0, Long.MAX_VALUE, true) == null) {
          throw taken(file);
        }
      } catch (OverlappingFileLockException e) {
        throw taken(file);
      } catch (IOException ignored) {
        // There is no lock file, or the file system has no locks.
      }
    }
  }

  /** The file, as it was named. */
  public Path file() {
    return file;
  }

  /**
   * Empties the file and opens it for a stream of output. Any thread may call this. The file is a
   * new one, which no hard link shares, and every write goes to its end, so that there is no hole
   * even if another program truncates it.
   */
  public FileOutputStream overwrite() throws IOException {
    if (!Places.isSpecial(file)) {
      try (AtomicFile empty = new AtomicFile(file)) {
        empty.replace();
      }
    }
    return new FileOutputStream(file.toFile(), true);
  }

  /** Gives the file up. */
  @Override
  public void close() {
    synchronized (OWNERS) {
      if (target == null) {
        return;
      }
      try (FileChannel held = lock) {
        if (held != null) {
          Files.deleteIfExists(lockFile(target));
        }
      } catch (IOException ignored) {
        // A lock file without its lock stops nobody.
      }
      OWNERS.remove(target);
      target = null;
      lock = null;
    }
  }

  private static boolean isOwn(Path file, Path target) {
    Thread owner = OWNERS.get(target);
    if (owner != null && !owner.equals(Thread.currentThread())) {
      throw taken(file);
    }
    return owner != null;
  }

  private static @Nullable FileChannel lock(Path file, Path lockFile) {
    FileChannel channel;
    try {
      channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      // It may be another user's. If the folder takes no files, the write itself will say so.
      requireFree(file);
      return null;
    }
    try {
      // A run that ends deletes its lock file, and a lock on a deleted file would guard nothing.
      Object before = key(lockFile);
      if (channel.tryLock() != null && Objects.equals(before, key(lockFile))) {
        return channel;
      }
    } catch (OverlappingFileLockException | NoSuchFileException expected) {
      // Another run has the lock, or had it a moment ago.
    } catch (IOException noLocks) {
      return channel;
    }
    try {
      channel.close();
    } catch (IOException ignored) {
      // Nothing was written to it.
    }
    throw taken(file);
  }

  private static @Nullable Object key(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  private static Path lockFile(Path target) {
    return target.resolveSibling("." + target.getFileName() + ".lock");
  }

  private static BadInputException taken(Path file) {
    return new BadInputException(
        "Another run is writing '%s'. Wait for it, or choose another output.".formatted(file));
  }
}
