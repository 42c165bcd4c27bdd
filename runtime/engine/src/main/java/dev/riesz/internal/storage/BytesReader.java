package dev.riesz.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Reads a range of a model file. */
final class BytesReader implements SectionReader {
  private final Path path;
  private final FileBytes bytes;
  private final long end;
  private long position;

  BytesReader(Path path, FileBytes bytes, long start, long end) {
    this.path = path;
    this.bytes = bytes;
    this.end = end;
    position = start;
  }

  long position() {
    return position;
  }

  void skip(long length) {
    require(length >= 0 && length <= end - position, "a section ends too soon");
    position += length;
  }

  @Override
  public int readInt() {
    return take(Integer.BYTES).getInt();
  }

  @Override
  public int readCount() {
    return readLength(1);
  }

  @Override
  public long readLong() {
    return take(Long.BYTES).getLong();
  }

  @Override
  public double readDouble() {
    return take(Double.BYTES).getDouble();
  }

  @Override
  public String readString() {
    return new String(readBytes(), UTF_8);
  }

  @Override
  public byte[] readBytes() {
    byte[] values = new byte[readLength(1)];
    inPieces(values.length, 1, (view, from, count) -> view.get(values, from, count));
    return values;
  }

  @Override
  public int[] readInts() {
    int[] values = new int[readLength(Integer.BYTES)];
    inPieces(
        values.length,
        Integer.BYTES,
        (view, from, count) -> view.asIntBuffer().get(values, from, count));
    return values;
  }

  @Override
  public float[] readFloats() {
    float[] values = new float[readLength(Float.BYTES)];
    inPieces(
        values.length,
        Float.BYTES,
        (view, from, count) -> view.asFloatBuffer().get(values, from, count));
    return values;
  }

  @Override
  public double[] readDoubles() {
    double[] values = new double[readLength(Double.BYTES)];
    inPieces(
        values.length,
        Double.BYTES,
        (view, from, count) -> view.asDoubleBuffer().get(values, from, count));
    return values;
  }

  @Override
  public void require(boolean consistent, String what) {
    if (!consistent) {
      throw ModelFile.corrupt(path, what);
    }
  }

  private int readLength(int width) {
    int length = readInt();
    require(length >= 0 && (long) length * width <= end - position, "a length is out of range");
    return length;
  }

  private void inPieces(int length, int width, ArrayPiece piece) {
    int from = 0;
    while (from < length) {
      int count = Math.min(length - from, FileBytes.LONGEST_VIEW / width);
      piece.copy(take(count * width), from, count);
      from += count;
    }
  }

  private ByteBuffer take(int length) {
    skip(length);
    return bytes.view(position - length, length);
  }
}
