package dev.riesz.internal.study;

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
 * @param compressSeconds the time spent forming the hierarchical matrix
 * @param seconds all online time, without the error norm
 * @param values the probes, the quantities and what follows from them, as {@link Columns} has them
 * @param failure why there is no converged answer; empty if there is one
 * @param warnings other reasons to doubt the answer
 * @param relativeErrorEstimate the estimate of the relative L² error
 * @param doubtful whether that is too large to trust the answer
 */
record SolvedRow(
    double[] point,
    int load,
    int iterations,
    double residual,
    double errorEstimate,
    double errorL2,
    double compressSeconds,
    double seconds,
    double[] values,
    String failure,
    List<String> warnings,
    double relativeErrorEstimate,
    boolean doubtful) {

  /** The row of a point that gave no solution at all. */
  static SolvedRow failed(double[] point, int load, int valueCount, double seconds, String reason) {
    double none = Double.NaN;
    double[] values = new double[valueCount];
    Arrays.fill(values, none);
    return new SolvedRow(
        point, load, 0, none, none, none, 0, seconds, values, reason, List.of(), none, false);
  }

  boolean converged() {
    return failure.isEmpty();
  }

  /**
   * Writes the rows of one point. What format version 2 added comes after all that version 1 had.
   */
  static void write(List<SolvedRow> rows, Wire out) {
    out.putList(
        rows,
        row ->
            out.putDoubles(row.point)
                .putInt(row.load)
                .putInt(row.iterations)
                .putDouble(row.residual)
                .putDouble(row.errorEstimate)
                .putDouble(row.errorL2)
                .putDouble(row.compressSeconds)
                .putDouble(row.seconds)
                .putDoubles(row.values)
                .putText(row.failure)
                .putList(row.warnings, out::putText));
    rows.forEach(row -> out.putDouble(row.relativeErrorEstimate).putFlag(row.doubtful));
  }

  /** The inverse of {@link #write}. A record of version 1 ends before the estimates. */
  static List<SolvedRow> read(ByteBuffer in) {
    List<SolvedRow> rows =
        Wire.readList(
            in,
            row ->
                new SolvedRow(
                    Wire.readDoubles(row),
                    row.getInt(),
                    row.getInt(),
                    row.getDouble(),
                    row.getDouble(),
                    row.getDouble(),
                    row.getDouble(),
                    row.getDouble(),
                    Wire.readDoubles(row),
                    Wire.readText(row),
                    Wire.readList(row, Wire::readText),
                    Double.NaN,
                    false));
    if (in.hasRemaining()) {
      rows.replaceAll(row -> row.assessed(in.getDouble(), in.get() != 0));
    }
    return rows;
  }

  private SolvedRow assessed(double estimate, boolean doubt) {
    return new SolvedRow(
        point,
        load,
        iterations,
        residual,
        errorEstimate,
        errorL2,
        compressSeconds,
        seconds,
        values,
        failure,
        warnings,
        estimate,
        doubt);
  }
}
