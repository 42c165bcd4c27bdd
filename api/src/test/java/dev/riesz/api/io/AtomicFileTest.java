package dev.riesz.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.txt", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("a.txt");
  }

  @Test
  void permissionsAndLinksAreKept() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = folder.resolve("a.txt");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file.getFileName());
    AtomicFile.writeText(link, out -> out.write("through a dangling link"));
    for (String mode : List.of("rw-------", "rw-rw-rw-")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
      AtomicFile.writeText(link, out -> out.write(mode));
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo(mode);
      assertThat(file).hasContent(mode);
    }
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aClaimedFileIsWrittenOnlyByTheClaimingThread() {
    Path file = folder.resolve("a.txt");
    Runnable write = () -> AtomicFile.writeText(folder.resolve("./a.txt"), out -> out.write("x"));
    try (FileClaim unused = FileClaim.of(file)) {
      assertThatThrownBy(CompletableFuture.runAsync(write)::join)
          .hasMessageContaining("Another run");
      assertThat(file).doesNotExist();
      FileClaim.of(file).close();
      write.run();
      assertThatThrownBy(CompletableFuture.supplyAsync(() -> FileClaim.of(file))::join)
          .hasMessageContaining("Another run");
    }
    CompletableFuture.runAsync(write).join();
    assertThat(folder.toFile().list()).containsOnly("a.txt");
  }

  @Test
  void anyThreadMayStreamToAClaimedFile() throws Exception {
    Path file = Files.writeString(folder.resolve("a.txt"), "old rows");
    try (FileClaim claim = FileClaim.of(file)) {
      FutureTask<OutputStream> opening = new FutureTask<>(claim::overwrite);
      new Thread(opening).start();
      try (OutputStream out = opening.get()) {
        out.write('1');
      }
    }
    assertThat(file).hasContent("1");
  }

  @Test
  void deletingAFileRemovesItsAbandonedDraftsAndNoOthers() throws IOException {
    try (AtomicFile unused = AtomicFile.begin(folder.resolve("a"));
        AtomicFile other = AtomicFile.begin(folder.resolve("b"))) {
      AtomicFile.delete(folder.resolve("a"));
      other.commit();
      assertThat(folder.toFile().list()).containsOnly("b");
    }
  }
}
