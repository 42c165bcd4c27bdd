package dev.riesz.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32C;

/** The big-endian encoding that journals and cluster messages share. Lengths come first. */
final class Wire {
  private Wire() {}

  /** Writes one value. */
  interface Encoder<T> {
    void write(T value) throws IOException;
  }

  static byte[] bytes(Encoder<DataOutput> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    try {
      content.write(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static void writeDoubles(DataOutput out, double[] values) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + values.length * Double.BYTES);
    buffer.putInt(values.length).asDoubleBuffer().put(values);
    out.write(buffer.array());
  }

  static double[] readDoubles(ByteBuffer in) {
    double[] values = new double[length(in, Double.BYTES)];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + values.length * Double.BYTES);
    return values;
  }

  static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(ByteBuffer in) {
    byte[] bytes = new byte[length(in, 1)];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  static <T> void writeList(DataOutput out, List<T> items, Encoder<T> encoder) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      encoder.write(item);
    }
  }

  static <T> List<T> readList(ByteBuffer in, Function<ByteBuffer, T> decoder) {
    List<T> items = new ArrayList<>();
    for (int left = length(in, 1); left > 0; left--) {
      items.add(decoder.apply(in));
    }
    return items;
  }

  static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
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
