package dev.riesz.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;

/** The big-endian encoding that journals and cluster messages share. Lengths come first. */
final class Wire {
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  static byte[] bytes(Consumer<Wire> content) {
    Wire out = new Wire();
    content.accept(out);
    return Arrays.copyOf(out.buffer.array(), out.buffer.position());
  }

  Wire put(byte[] bytes) {
    room(bytes.length).put(bytes);
    return this;
  }

  Wire putFlag(boolean flag) {
    room(1).put((byte) (flag ? 1 : 0));
    return this;
  }

  Wire putInt(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  Wire putLong(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  Wire putDouble(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  Wire putDoubles(double[] values) {
    ByteBuffer out = putInt(values.length).room(Math.multiplyExact(values.length, Double.BYTES));
    for (double value : values) {
      out.putDouble(value);
    }
    return this;
  }

  Wire putText(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return putInt(bytes.length).put(bytes);
  }

  <T> Wire putList(List<T> items, Consumer<T> encoder) {
    putInt(items.size());
    items.forEach(encoder);
    return this;
  }

  /** Puts some content after its length and its checksum. */
  void putFramed(Runnable content) {
    int start = putInt(0).putInt(0).buffer.position();
    content.run();
    int length = buffer.position() - start;
    buffer.putInt(start - 2 * Integer.BYTES, length);
    buffer.putInt(start - Integer.BYTES, checksum(buffer.array(), start, length));
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      int needed = Math.addExact(buffer.position(), bytes);
      buffer = ByteBuffer.allocate(Math.max(needed, 2 * buffer.capacity())).put(buffer.flip());
    }
    return buffer;
  }

  static double[] readDoubles(ByteBuffer in) {
    double[] values = new double[length(in, Double.BYTES)];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + values.length * Double.BYTES);
    return values;
  }

  static String readText(ByteBuffer in) {
    byte[] bytes = new byte[length(in, 1)];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  static <T> List<T> readList(ByteBuffer in, Function<ByteBuffer, T> decoder) {
    List<T> items = new ArrayList<>();
    for (int left = length(in, 1); left > 0; left--) {
      items.add(decoder.apply(in));
    }
    return items;
  }

  static int checksum(byte[] bytes, int length) {
    return checksum(bytes, 0, length);
  }

  private static int checksum(byte[] bytes, int from, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }

  private static int length(ByteBuffer in, int itemBytes) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining() / itemBytes) {
      throw new BufferUnderflowException();
    }
    return length;
  }
}
