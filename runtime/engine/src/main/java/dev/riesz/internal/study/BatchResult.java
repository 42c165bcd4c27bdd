package dev.riesz.internal.study;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The rows and the merged field statistics of a {@link Batch}. No solution is kept.
 *
 * @param rows for each point, its rows
 * @param field the moments of these points
 * @param seconds the time that they took
 * @param errorSeconds the part of it that went into errors against the exact solution
 */
record BatchResult(
    List<List<SolvedRow>> rows, MomentTree field, double seconds, double errorSeconds) {
  long start() {
    return end() - rows.size();
  }

  long end() {
    return field.end();
  }

  double secondsPerPoint() {
    return seconds / rows.size();
  }

  /** The form that executors send back. */
  byte[] toBytes() {
    return Wire.bytes(
        out -> {
          out.putList(rows, point -> SolvedRow.write(point, out));
          field.write(out);
          out.putDouble(seconds).putDouble(errorSeconds);
        });
  }

  /** The inverse of {@link #toBytes}. */
  static BatchResult fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new BatchResult(
        Wire.readList(in, SolvedRow::read), MomentTree.read(in), in.getDouble(), in.getDouble());
  }
}
