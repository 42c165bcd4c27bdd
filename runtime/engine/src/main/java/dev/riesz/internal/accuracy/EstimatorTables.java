package dev.riesz.internal.accuracy;

import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What training saves of a cell's {@link ErrorEstimator}, so that it needs no solve with G online.
 *
 * @param gains the products of a rough function's images under the terms of B; none if there are
 *     too many terms
 * @param mayHide whether an error could hide from the residual anywhere in the cell
 */
public record EstimatorTables(double[][] gains, boolean mayHide) {
  /** For a cell that was not trained. */
  public static final EstimatorTables NONE = new EstimatorTables(new double[0][], true);

  public static EstimatorTables read(SectionReader in, int terms) {
    double[][] gains =
        Stream.generate(in::readDoubles).limit(in.readCount()).toArray(double[][]::new);
    in.require(
        gains.length == 0
            || (gains.length == terms && Arrays.stream(gains).allMatch(row -> row.length == terms)),
        "its estimator does not fit its problem");
    return new EstimatorTables(gains, in.readInt() != 0);
  }

  public void write(SectionWriter out) {
    out.writeInt(gains.length);
    Arrays.stream(gains).forEach(out::writeDoubles);
    out.writeInt(mayHide ? 1 : 0);
  }
}
