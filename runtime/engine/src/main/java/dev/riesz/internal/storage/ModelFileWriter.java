package dev.riesz.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.api.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a model beside its path, and moves it there only when it is whole and on disk. */
public final class ModelFileWriter implements SectionWriter {
  private final FileChannel channel;
  private final Work work;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(FileBytes.LONGEST_VIEW).order(ByteOrder.LITTLE_ENDIAN);
  private long flushed;

  private ModelFileWriter(FileChannel channel, Work work) {
    this.channel = channel;
    this.work = work;
  }

  /** Writes the sections in order. */
  public static void write(Path path, Map<String, Consumer<SectionWriter>> sections, Work work) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("it is not an ordinary file");
      }
      try (AtomicFile file = AtomicFile.begin(path)) {
        new ModelFileWriter(file.channel(), work).writeAll(sections);
        file.commit();
      }
    } catch (IOException | UncheckedIOException e) {
      work.checkCancelled();
      throw new BadInputException(
          "Cannot write the model %s (%s). Choose a folder that exists, is writable and has room."
              .formatted(path, e instanceof UncheckedIOException ? e.getCause() : e),
          e);
    }
  }

  private void writeAll(Map<String, Consumer<SectionWriter>> sections) throws IOException {
    buffer.put(ModelFile.MAGIC).putInt(ModelFile.VERSION).putLong(0);
    for (Map.Entry<String, Consumer<SectionWriter>> section : sections.entrySet()) {
      writeString(section.getKey());
      writeLong(0);
      long start = flush();
      section.getValue().accept(this);
      patch(start - Long.BYTES, flush() - start);
    }
    long end = flush();
    patch(ModelFile.LENGTH_OFFSET, end + Integer.BYTES);
    writeInt(FileBytes.checksum(channel, end));
    flush();
  }

  @Override
  public void writeInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  @Override
  public void writeLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  @Override
  public void writeDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  @Override
  public void writeString(String value) {
    writeBytes(value.getBytes(UTF_8));
  }

  @Override
  public void writeBytes(byte[] values) {
    inPieces(values.length, 1, (to, from, count) -> to.put(to.position(), values, from, count));
  }

  @Override
  public void writeInts(int[] values) {
    inPieces(
        values.length,
        Integer.BYTES,
        (to, from, count) -> to.asIntBuffer().put(values, from, count));
  }

  @Override
  public void writeFloats(float[] values) {
    inPieces(
        values.length,
        Float.BYTES,
        (to, from, count) -> to.asFloatBuffer().put(values, from, count));
  }

  @Override
  public void writeDoubles(double[] values) {
    inPieces(
        values.length,
        Double.BYTES,
        (to, from, count) -> to.asDoubleBuffer().put(values, from, count));
  }

  private void inPieces(int length, int width, ArrayPiece piece) {
    writeInt(length);
    int from = 0;
    while (from < length) {
      int count = Math.min(length - from, room(width).remaining() / width);
      piece.copy(buffer, from, count);
      buffer.position(buffer.position() + count * width);
      from += count;
    }
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  /** Returns the length so far. */
  private long flush() {
    work.checkCancelled();
    flushed = writeAt(flushed, buffer.flip());
    buffer.clear();
    return flushed;
  }

  private void patch(long position, long value) {
    writeAt(
        position, ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(0, value));
  }

  private long writeAt(long position, ByteBuffer bytes) {
    long at = position;
    try {
      while (bytes.hasRemaining()) {
        at += channel.write(bytes, at);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return at;
  }
}
