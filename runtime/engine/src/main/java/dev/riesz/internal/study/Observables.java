package dev.riesz.internal.study;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a study solves for and records at each point.
 *
 * @param probes the positions whose values go into each row
 * @param loads loads in place of the problem's own, a row for each; or none
 * @param field where to gather the field's statistics, if they are wanted
 */
public record Observables(List<double[]> probes, List<double[]> loads, Optional<FieldGrid> field) {

  /** The number of rows that each point gives. */
  public int rowsPerPoint() {
    return Math.max(1, loads.size());
  }

  /** The form that is sent to executors. */
  public byte[] toBytes() {
    return Wire.bytes(
        out -> {
          Wire.Encoder<double[]> vector = values -> Wire.writeDoubles(out, values);
          Wire.writeList(out, probes, vector);
          Wire.writeList(out, loads, vector);
          Wire.writeList(
              out, field.stream().toList(), grid -> Wire.writeList(out, grid.axes(), vector));
        });
  }

  /** The inverse of {@link #toBytes}. */
  public static Observables fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    Function<ByteBuffer, List<double[]>> vectors =
        buffer -> Wire.readList(buffer, Wire::readDoubles);
    return new Observables(
        vectors.apply(in),
        vectors.apply(in),
        Wire.readList(in, vectors).stream().map(FieldGrid::new).findFirst());
  }
}
