package dev.riesz.surrogates.internal.bytes;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Writes what {@link Unpacker} reads: big-endian numbers, with a length before each array. */
public final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Appends a whole number. */
  public Packer integer(int value) {
    bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    return this;
  }

  /** Appends a vector. */
  public Packer vector(double... values) {
    ByteBuffer buffer = ByteBuffer.allocate(values.length * Double.BYTES);
    buffer.asDoubleBuffer().put(values);
    integer(values.length).bytes.writeBytes(buffer.array());
    return this;
  }

  /** Appends the rows of a matrix. */
  public Packer matrix(double[][] rows) {
    integer(rows.length);
    for (double[] row : rows) {
      vector(row);
    }
    return this;
  }

  /** Everything so far. */
  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
