package dev.riesz.surrogates.internal.learning;

import dev.riesz.api.Setting;
import dev.riesz.api.Work;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.PivotedRows;
import dev.riesz.surrogates.internal.dense.Svd;
import dev.riesz.surrogates.internal.dense.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The principal components of the sampled logarithms. A few of them describe how all the singular
 * values of all blocks move together, so a learner has tens of outputs and not a million.
 *
 * @param scores a row per sample and a column per mode, in decades of a typical singular value
 */
public record Modes(double[][] scores) {
  /** The most outputs that a learner gets. */
  public static final Setting<Integer> LIMIT =
      Setting.integer(
              "surrogate.modes",
              1,
              256,
              "The most principal components of the sampled logarithms that are learned.")
          .withDefault(24);

  /** The most logarithms that are looked at. More would not change the modes. */
  private static final int MOST_VALUES = 2_000_000;

  /** In decades: a mode smaller than this changes almost no decision. */
  private static final double SMALLEST_MODE = 1e-3;

  /** A value that never comes within a decade of δ decides nothing, and counts this much. */
  private static final double FAR_WEIGHT = 0.25;

  /** Finds at most {@code limit} modes; none if nothing varies. */
  public static Modes of(Samples samples, int limit, Work work) {
    int count = samples.points().size();
    double[][] logs = centredLogs(samples, work);
    List<double[]> modes = leadingModes(covariance(logs, work), limit, work);
    double[][] scores = new double[count][];
    Arrays.setAll(scores, i -> modes.stream().mapToDouble(mode -> mode[i]).toArray());
    return new Modes(scores);
  }

  /** The number of modes. */
  public int count() {
    return scores[0].length;
  }

  /** The weights of the samples whose {@link Blend} has these scores. */
  public double[] weights(double[] predicted) {
    double[] squares = new double[count()];
    for (double[] row : scores) {
      Arrays.setAll(squares, k -> squares[k] + row[k] * row[k]);
    }
    double[] scaled = new double[count()];
    Arrays.setAll(scaled, k -> squares[k] > 0 ? predicted[k] / squares[k] : 0);
    return Arrays.stream(scores).mapToDouble(row -> Vectors.dot(row, scaled)).toArray();
  }

  /** A row per sample, over the values that vary in a seeded selection of the blocks. */
  private static double[][] centredLogs(Samples samples, Work work) {
    int count = samples.points().size();
    double threshold = Math.log10(samples.tolerance());
    List<Integer> blocks =
        new ArrayList<>(IntStream.range(0, samples.blockCount()).boxed().toList());
    Collections.shuffle(blocks, new Random(samples.seed()));
    List<double[]> columns = new ArrayList<>();
    double totalWeight = 0;
    for (int b = 0; b < blocks.size() && columns.size() < MOST_VALUES / count; b++) {
      work.checkCancelled();
      for (int index = 0; index <= samples.rank(); index++) {
        double[] column = new double[count];
        for (int sample = 0; sample < count; sample++) {
          column[sample] = samples.logSingularValue(sample, blocks.get(b), index);
        }
        var range = Arrays.stream(column).summaryStatistics();
        if (range.getMax() - range.getMin() > SMALLEST_MODE) {
          boolean near = range.getMin() < threshold + 1 && range.getMax() > threshold - 1;
          double weight = near ? 1 : FAR_WEIGHT;
          double mean = range.getAverage();
          Arrays.setAll(column, i -> weight * (column[i] - mean));
          columns.add(column);
          totalWeight += weight * weight;
        }
      }
    }
    double[][] rows = new double[count][columns.size()];
    double scale = 1 / Math.sqrt(totalWeight);
    for (int j = 0; j < columns.size(); j++) {
      for (int i = 0; i < count; i++) {
        rows[i][j] = scale * columns.get(j)[i];
      }
    }
    return rows;
  }

  private static double[][] covariance(double[][] rows, Work work) {
    double[][] covariance = new double[rows.length][rows.length];
    work.parallel(
        rows.length,
        i -> {
          for (int j = 0; j <= i; j++) {
            covariance[i][j] = Vectors.dot(rows[i], rows[j]);
            covariance[j][i] = covariance[i][j];
          }
        });
    return covariance;
  }

  /** The leading eigenvectors, each times the root of its value. */
  private static List<double[]> leadingModes(double[][] covariance, int limit, Work work) {
    int count = covariance.length;
    // A dense SVD of thousands of samples could not be cancelled, so reduce the rank first.
    PivotedRows factor = new PivotedRows(new DMatrixRMaj(covariance), 0);
    double smallest = SMALLEST_MODE * SMALLEST_MODE * count;
    while (factor.hasNext() && factor.rank() < 4 * limit && factor.remainder() > smallest / 100) {
      work.checkCancelled();
      factor.step();
    }
    Svd svd = Svd.of(factor.left());
    List<double[]> modes = new ArrayList<>();
    for (int k = 0; k < Math.min(limit, svd.rank(smallest)); k++) {
      double[] mode = CommonOps_DDRM.extractColumn(svd.u(), k, null).data;
      Vectors.scale(Math.sqrt(svd.values()[k]), mode);
      modes.add(mode);
    }
    return modes;
  }
}
