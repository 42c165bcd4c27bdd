package dev.riesz.internal.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** A file's bytes. Large files are mapped, so that sections that are never used cost no heap. */
final class FileBytes {
  /** The longest view. Chunks overlap by this much, so that a view never spans two. */
  static final int LONGEST_VIEW = 1 << 20;

  private static final int PIECE = 1 << 18;
  private static final long CHUNK = 1L << 30;
  private static final long LARGEST_COPY = 16L << 20;

  private final ByteBuffer[] chunks;
  private final long size;
  private final int checksum;

  private FileBytes(ByteBuffer[] chunks, long size, int checksum) {
    this.chunks = chunks;
    this.size = size;
    this.checksum = checksum;
  }

  static FileBytes of(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      long size = channel.size();
      ByteBuffer[] chunks = new ByteBuffer[(int) (size / CHUNK) + 1];
      for (int i = 0; i < chunks.length; i++) {
        chunks[i] =
            size <= LARGEST_COPY
                ? fill(ByteBuffer.allocate((int) size), channel, 0)
                : channel.map(
                    FileChannel.MapMode.READ_ONLY,
                    i * CHUNK,
                    Math.min(CHUNK + LONGEST_VIEW, size - i * CHUNK));
      }
      return new FileBytes(chunks, size, checksum(channel, size - Integer.BYTES));
    }
  }

  /**
   * The CRC-32C from the end of the header to a position. Reading is six times as fast as a
   * mapping.
   */
  static int checksum(FileChannel channel, long end) throws IOException {
    CRC32C crc = new CRC32C();
    ByteBuffer buffer =
        end > LARGEST_COPY ? ByteBuffer.allocateDirect(PIECE) : ByteBuffer.allocate(PIECE);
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
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it shrank while it was read");
      }
    }
    return buffer.flip();
  }
}
