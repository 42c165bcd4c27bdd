package dev.riesz.api.io;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** What writing a file needs to know about the file system. */
final class Places {
  private static final int MOST_LINKS = 40;

  private Places() {}

  /** The file that writing to a path reaches, through all links, whether it exists yet or not. */
  static Path resolved(Path path) {
    Path place = path.toAbsolutePath();
    if (isSpecial(place)) {
      return place;
    }
    try {
      for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(place); links++) {
        place = place.resolveSibling(Files.readSymbolicLink(place));
      }
      return place.toRealPath();
    } catch (IOException missing) {
      try {
        Path folder = place.getParent();
        return folder == null ? place : folder.toRealPath().resolve(place.getFileName());
      } catch (IOException noFolder) {
        return place;
      }
    }
  }

  /** Whether it is a pipe or a device, which a rename would destroy. */
  static boolean isSpecial(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  /** Creates a file that is never open to more people than the one it will replace. */
  static FileChannel createLike(Path file, Path original) throws IOException {
    Set<StandardOpenOption> options =
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
    if (!Files.exists(original)
        || !original.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return FileChannel.open(file, options);
    }
    PosixFileAttributes old = Files.readAttributes(original, PosixFileAttributes.class);
    FileChannel channel =
        FileChannel.open(file, options, PosixFilePermissions.asFileAttribute(old.permissions()));
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      // The umask took part in the creation.
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException ignored) {
      // Only root can give a file away, and some shares have no permissions to set.
    }
    return channel;
  }

  /** A rename is on the disk only once its folder is. */
  static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(Objects.requireNonNull(file.getParent()))) {
      folder.force(true);
    } catch (IOException ignored) {
      // Windows and some network file systems cannot open or force a folder.
    }
  }

  static RuntimeException unwritable(Path file, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException("The thread was interrupted.");
    }
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileSystemException failure
                ? failure.getReason()
                : cause.getMessage();
    return new BadInputException(
        "Cannot write '%s': %s. Choose a place that you can write to and that has room."
            .formatted(
                file,
                Objects.requireNonNullElse(reason, "its folder is missing or takes no files")),
        cause);
  }
}
