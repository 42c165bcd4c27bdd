package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.ProblemRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The function nearest in L² to the initial data, among those with the strong boundary values. It
 * keeps the data's integral, which interpolating a jump would not.
 */
final class InitialState implements Function<Parameters, double[]> {
  private static final double TOLERANCE = 1e-13;

  /** Quadrature makes the squared norms of two projections differ by this share anyway. */
  private static final double NOISE = 1e-6;

  private static final int MOST_ITERATIONS = 100_000;

  private final Stack trial;
  private final Stack test;
  private final StrongValues strong;
  private final List<Forms.Source> data;
  private final NarrowData narrow;

  InitialState(
      Spaces spaces, StrongValues strong, List<Forms.Source> data, ProblemRequest request) {
    trial = spaces.trial();
    test = spaces.test();
    this.strong = strong;
    this.data = data;
    narrow = NarrowData.once(Component.mostDegree(spaces.components()), request);
  }

  @Override
  public double[] apply(Parameters mu) {
    double[] moments = moments(trial, mu);
    if (!Arrays.stream(moments).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "The initial state is not finite. Keep it finite on the whole domain.");
    }
    double[] whole =
        strong.numbering.join(new double[strong.numbering.free.length], strong.fixedValues(mu));
    // One component at a time, since they may differ in size by many decades.
    for (int c = 0; c < trial.components(); c++) {
      double[] own = trial.slice(c, whole);
      LinearOperator mass = trial.space(c).mass();
      double[] weights = lumpedInverse(mass, own.length);
      for (int i = 0; i < own.length; i++) {
        // A weight of zero keeps a fixed function's coefficient as it is.
        weights[i] *= Arrays.binarySearch(strong.numbering.fixed, trial.start(c) + i) < 0 ? 1 : 0;
      }
      project(mass, weights, trial.slice(c, moments), own, TOLERANCE);
      System.arraycopy(own, 0, whole, trial.start(c), own.length);
    }
    return Tensors.select(whole, strong.numbering.free);
  }

  /**
   * The largest share of a component's data that the test space holds and the trial space lacks.
   */
  double error(Parameters mu) {
    double[] coarse = moments(trial, mu);
    double[] fine = moments(test, mu);
    double largest = 0;
    for (int c = 0; c < trial.components(); c++) {
      double whole = projectedSquare(test.space(c), test.slice(c, fine));
      double lost = whole - projectedSquare(trial.space(c), trial.slice(c, coarse));
      largest = lost > NOISE * whole ? Math.max(largest, Math.sqrt(lost / whole)) : largest;
    }
    return largest;
  }

  private double[] moments(Stack spaces, Parameters mu) {
    double[] moments = spaces.zero();
    for (Forms.Source values : data) {
      Space space = spaces.space(values.component());
      double[] own = space.integrate(values.cells(), values.f().apply(mu), narrow.forOneSolve());
      Tensors.addScaled(1, spaces.padded(values.component(), own), moments);
    }
    return moments;
  }

  /** The squared L² norm of the projection that has these moments. */
  private static double projectedSquare(Space space, double[] moments) {
    LinearOperator mass = space.mass();
    double[] x = new double[moments.length];
    project(mass, lumpedInverse(mass, x.length), moments, x, NOISE);
    return Tensors.dot(moments, x);
  }

  /** Conjugate gradients with the lumped mass, whose count does not grow with the mesh. */
  private static void project(
      LinearOperator mass, double[] weights, double[] moments, double[] x, double tolerance) {
    double[] image = new double[x.length];
    mass.apply(x, image);
    double[] residual = new double[x.length];
    Arrays.setAll(residual, i -> moments[i] - image[i]);
    double[] direction = new double[x.length];
    double[] scaled = new double[x.length];
    double first = 0;
    double previous = 1;
    for (int step = 0; step < MOST_ITERATIONS; step++) {
      Arrays.setAll(scaled, i -> weights[i] * residual[i]);
      double squared = Tensors.dot(scaled, residual);
      first = step == 0 ? squared : first;
      if (squared <= tolerance * tolerance * first) {
        return;
      }
      double turn = squared / previous;
      Arrays.setAll(direction, i -> scaled[i] + turn * direction[i]);
      mass.apply(direction, image);
      double length = squared / Tensors.dot(direction, image);
      Tensors.addScaled(length, direction, x);
      Tensors.addScaled(-length, image, residual);
      previous = squared;
    }
    throw new NumericalException(
        "The initial state cannot be projected onto the trial space. Lower trial.degree.");
  }

  private static double[] lumpedInverse(LinearOperator mass, int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[] weights = new double[size];
    mass.apply(ones, weights);
    Arrays.setAll(weights, i -> 1 / weights[i]);
    return weights;
  }
}
