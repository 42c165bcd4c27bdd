package dev.riesz.internal.study;

import dev.riesz.api.io.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The field's statistics so far, in a file beside the journal that is replaced atomically. */
final class FieldCheckpoint {
  private final Path file;
  private final byte[] header;

  /** Its header is the journal's, followed by a hash of the grid. */
  FieldCheckpoint(Path journal, Plan plan) {
    file = journal.resolveSibling(journal.getFileName() + "-field");
    header =
        Wire.bytes(
            out -> out.put(JournalHeader.of(plan)).put(JournalHeader.hash(plan.sampler().axes())));
  }

  void save(MomentTree field) {
    byte[] bytes =
        Wire.bytes(
            out -> {
              field.write(out.put(header));
              out.putInt(0);
            });
    int end = bytes.length - Integer.BYTES;
    ByteBuffer.wrap(bytes).putInt(end, Wire.checksum(bytes, end));
    AtomicFile.write(file, out -> out.write(bytes));
  }

  /** Empty if the file is missing, damaged or another study's. Solving again makes up for it. */
  Optional<MomentTree> load() throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    byte[] bytes = Files.readAllBytes(file);
    int end = bytes.length - Integer.BYTES;
    boolean sound =
        end > header.length
            && Arrays.equals(bytes, 0, header.length, header, 0, header.length)
            && ByteBuffer.wrap(bytes).getInt(end) == Wire.checksum(bytes, end);
    return sound
        ? Optional.of(MomentTree.read(ByteBuffer.wrap(bytes, header.length, end - header.length)))
        : Optional.empty();
  }

  void delete() throws IOException {
    // Release 1 gave its draft this name.
    Files.deleteIfExists(file.resolveSibling(file.getFileName() + ".tmp"));
    AtomicFile.delete(file);
  }
}
