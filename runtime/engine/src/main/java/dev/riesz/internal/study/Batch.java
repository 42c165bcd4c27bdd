package dev.riesz.internal.study;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * Consecutive points, which one thread solves.
 *
 * @param start the index of the first
 * @param points their values, in the model's order
 */
record Batch(long start, List<double[]> points) {

  /** The form that is sent to executors. */
  byte[] toBytes() {
    return Wire.bytes(out -> out.putLong(start).putList(points, out::putDoubles));
  }

  /** The inverse of {@link #toBytes}. */
  static Batch fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new Batch(in.getLong(), Wire.readList(in, Wire::readDoubles));
  }
}
