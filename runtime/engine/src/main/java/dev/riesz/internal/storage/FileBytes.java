package dev.riesz.internal.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * A private copy of a file's bytes, so that what is read later is what was checked, whatever
 * happens to the file. A large copy is a mapped temporary file, whose unused sections cost no heap.
 */
final class FileBytes {
  /** The longest view. Chunks overlap by this much, so that a view never spans two. */
  static final int LONGEST_VIEW = 1 << 20;

  private static final int PIECE = 1 << 18;
  private static final long CHUNK = 1L << 30;
  private static final long LARGEST_ON_HEAP = 16L << 20;

  private final ByteBuffer[] chunks;
  private final long size;
  private final int checksum;

  /** Reads all of a channel, or maps it. */
  private FileBytes(FileChannel channel, boolean mapped) throws IOException {
    size = channel.size();
    chunks = new ByteBuffer[(int) (size / CHUNK) + 1];
    for (int i = 0; i < chunks.length; i++) {
      int length = (int) Math.min(CHUNK + LONGEST_VIEW, size - i * CHUNK);
      chunks[i] =
          mapped
              ? channel.map(FileChannel.MapMode.READ_ONLY, i * CHUNK, length)
              : fill(ByteBuffer.allocate(length), channel, i * CHUNK);
    }
    long end = size - Integer.BYTES;
    if (mapped) {
      checksum = checksum(channel, end);
    } else {
      CRC32C crc = new CRC32C();
      for (long at = ModelFile.HEADER_BYTES; at < end; at += PIECE) {
        crc.update(view(at, (int) Math.min(PIECE, end - at)));
      }
      checksum = (int) crc.getValue();
    }
  }

  static FileBytes of(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      if (channel.size() > LARGEST_ON_HEAP) {
        try {
          return ofTemporaryCopy(channel);
        } catch (ClosedByInterruptException e) {
          throw e;
        } catch (IOException ignored) {
          // The temporary folder is missing or full, so the heap has to do.
        }
      }
      return new FileBytes(channel, false);
    }
  }

  private static FileBytes ofTemporaryCopy(FileChannel original) throws IOException {
    try (FileChannel copy =
        FileChannel.open(
            Files.createTempFile("riesz-model", ".bin"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      long copied = 0;
      for (long step = 1; step > 0; copied += step) {
        step = original.transferTo(copied, CHUNK, copy);
      }
      return new FileBytes(copy, true);
    }
  }

  /**
   * The CRC-32C from the end of the header to a position. Reading is six times as fast as a
   * mapping.
   */
  static int checksum(FileChannel channel, long end) throws IOException {
    CRC32C crc = new CRC32C();
    ByteBuffer buffer =
        end > LARGEST_ON_HEAP ? ByteBuffer.allocateDirect(PIECE) : ByteBuffer.allocate(PIECE);
    for (long at = ModelFile.HEADER_BYTES; at < end; at += PIECE) {
      crc.update(fill(buffer.clear().limit((int) Math.min(PIECE, end - at)), channel, at));
    }
    return (int) crc.getValue();
  }

  long size() {
    return size;
  }

  /** What the file's last four bytes should be. */
  int checksum() {
    return checksum;
  }

  ByteBuffer view(long position, int length) {
    return chunks[(int) (position / CHUNK)]
        .slice((int) (position % CHUNK), length)
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer fill(ByteBuffer buffer, FileChannel channel, long position)
      throws IOException {
    // The JDK reads through a native buffer as large as the request, and keeps it.
    int end = buffer.limit();
    while (buffer.position() < end) {
      buffer.limit(Math.min(end, buffer.position() + LONGEST_VIEW));
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it shrank while it was read");
      }
    }
    return buffer.flip();
  }
}
