package dev.riesz.internal.study;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * What one solve of a study gave. A figure that does not exist is NaN.
 *
 * @param point the parameters, in the model's order
 * @param load which of the given loads, from 1; 0 for the problem's own
 * @param iterations Krylov iterations
 * @param residual the true residual
 * @param errorEstimate the test norm of the residual's Riesz representative
 * @param errorL2 the relative L² error
 * @param compressSeconds the time spent forming H
 * @param seconds all online time, without the error norm
 * @param probes the value at each probe
 * @param failure why there is no converged answer; empty if there is one
 * @param warnings other reasons to doubt the answer
 */
public record Row(
    double[] point,
    int load,
    int iterations,
    double residual,
    double errorEstimate,
    double errorL2,
    double compressSeconds,
    double seconds,
    double[] probes,
    String failure,
    List<String> warnings) {

  /** The row of a point that gave no solution at all. */
  static Row failed(double[] point, int load, int probes, double seconds, String reason) {
    double none = Double.NaN;
    double[] values = new double[probes];
    Arrays.fill(values, none);
    return new Row(point, load, 0, none, none, none, 0, seconds, values, reason, List.of());
  }

  /** Whether the answer passed the residual check. */
  public boolean converged() {
    return failure.isEmpty();
  }

  void write(DataOutput out) throws IOException {
    Wire.writeDoubles(out, point);
    out.writeInt(load);
    out.writeInt(iterations);
    out.writeDouble(residual);
    out.writeDouble(errorEstimate);
    out.writeDouble(errorL2);
    out.writeDouble(compressSeconds);
    out.writeDouble(seconds);
    Wire.writeDoubles(out, probes);
    Wire.writeText(out, failure);
    Wire.writeList(out, warnings, text -> Wire.writeText(out, text));
  }

  static Row read(ByteBuffer in) {
    return new Row(
        Wire.readDoubles(in),
        in.getInt(),
        in.getInt(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        Wire.readDoubles(in),
        Wire.readText(in),
        Wire.readList(in, Wire::readText));
  }
}
