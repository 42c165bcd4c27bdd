package dev.riesz.internal.study;

import java.nio.ByteBuffer;
import java.util.List;

/** The rows and the merged field statistics of a {@link Batch}. No solution is kept. */
public final class BatchResult {
  private final List<List<Row>> rows;
  private final MomentTree field;
  private final double seconds;

  BatchResult(List<List<Row>> rows, MomentTree field, double seconds) {
    this.rows = rows;
    this.field = field;
    this.seconds = seconds;
  }

  long start() {
    return end() - rows.size();
  }

  long end() {
    return field.end();
  }

  /** For each point, its rows. */
  List<List<Row>> rows() {
    return rows;
  }

  MomentTree field() {
    return field;
  }

  double secondsPerPoint() {
    return seconds / rows.size();
  }

  /** The form that executors send back. */
  public byte[] toBytes() {
    return Wire.bytes(
        out -> {
          Wire.writeList(out, rows, point -> Wire.writeList(out, point, row -> row.write(out)));
          field.write(out);
          out.writeDouble(seconds);
        });
  }

  /** The inverse of {@link #toBytes}. */
  public static BatchResult fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new BatchResult(
        Wire.readList(in, point -> Wire.readList(point, Row::read)),
        MomentTree.read(in),
        in.getDouble());
  }
}
