package dev.riesz.surrogates.internal.factors;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.learning.Inputs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The points at which every block is decomposed, and the least-squares fit through them.
 *
 * @param points the points
 * @param inputs the same points in [−1, 1]ᵈ
 * @param fit a row per polynomial, with each point's share in its coefficient
 */
record Design(List<Parameters> points, double[][] inputs, DMatrixRMaj fit) {
  private static final int LINE_POINTS = 33;
  private static final int MOST_POINTS = 60;

  /** As many polynomials as the points can fix. */
  static Polynomials polynomials(Samples samples) {
    int dimension = Inputs.dimension(samples.space());
    int scattered = (Math.min(samples.points().size(), MOST_POINTS) * 3 + 4) / 5;
    return new Polynomials(dimension, dimension == 1 ? LINE_POINTS : scattered);
  }

  /** Chebyshev's points for one parameter, and otherwise the first of the samples. */
  static Design of(Samples samples) {
    ParameterSpace space = samples.space();
    List<Parameters> points =
        Inputs.dimension(space) == 1
            ? IntStream.range(0, LINE_POINTS).mapToObj(i -> chebyshevPoint(space, i)).toList()
            : samples.points().stream().limit(MOST_POINTS).toList();
    double[][] inputs = points.stream().map(mu -> Inputs.of(space, mu)).toArray(double[][]::new);
    Polynomials polynomials = polynomials(samples);
    DMatrixRMaj fit = new DMatrixRMaj(polynomials.count(), inputs.length);
    CommonOps_DDRM.pinv(
        new DMatrixRMaj(Arrays.stream(inputs).map(polynomials::at).toArray(double[][]::new)), fit);
    return new Design(points, inputs, fit);
  }

  private static Parameters chebyshevPoint(ParameterSpace space, int index) {
    double[] unit = new double[space.dimension()];
    Arrays.fill(unit, (1 - StrictMath.cos(Math.PI * index / (LINE_POINTS - 1))) / 2);
    return space.fromUnit(unit);
  }
}
