package dev.riesz.internal.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** A file's bytes. Large files are mapped, so that sections that are never used cost no heap. */
final class FileBytes {
  /** The longest view. Chunks overlap by this much, so that a view never spans two. */
  static final int LONGEST_VIEW = 1 << 20;

  private static final long CHUNK = 1L << 30;
  private static final long LARGEST_COPY = 16L << 20;

  private final ByteBuffer[] chunks;
  private final long size;

  private FileBytes(ByteBuffer[] chunks, long size) {
    this.chunks = chunks;
    this.size = size;
  }

  static FileBytes of(Path path) throws IOException {
    if (Files.size(path) <= LARGEST_COPY) {
      byte[] all = Files.readAllBytes(path);
      return new FileBytes(new ByteBuffer[] {ByteBuffer.wrap(all)}, all.length);
    }
    try (FileChannel channel = FileChannel.open(path)) {
      long size = channel.size();
      ByteBuffer[] chunks = new ByteBuffer[(int) (size / CHUNK) + 1];
      for (int i = 0; i < chunks.length; i++) {
        chunks[i] =
            channel.map(
                FileChannel.MapMode.READ_ONLY,
                i * CHUNK,
                Math.min(CHUNK + LONGEST_VIEW, size - i * CHUNK));
      }
      return new FileBytes(chunks, size);
    }
  }

  long size() {
    return size;
  }

  ByteBuffer view(long position, int length) {
    return chunks[(int) (position / CHUNK)]
        .slice((int) (position % CHUNK), length)
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The CRC-32C of the bytes from the end of the header to a position. */
  int checksum(long end) {
    CRC32C crc = new CRC32C();
    for (long at = ModelFile.HEADER_BYTES; at < end; at += LONGEST_VIEW) {
      crc.update(view(at, (int) Math.min(LONGEST_VIEW, end - at)));
    }
    return (int) crc.getValue();
  }
}
