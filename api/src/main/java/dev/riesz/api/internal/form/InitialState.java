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
  private static final int MOST_ITERATIONS = 100_000;

  private final Stack trial;
  private final StrongValues strong;
  private final List<Forms.Source> data;
  private final NarrowData narrow;

  InitialState(
      Spaces spaces, StrongValues strong, List<Forms.Source> data, ProblemRequest request) {
    trial = spaces.trial();
    this.strong = strong;
    this.data = data;
    narrow = NarrowData.once(Component.mostDegree(spaces.components()), request);
  }

  @Override
  public double[] apply(Parameters mu) {
    double[] moments = trial.zero();
    for (Forms.Source values : data) {
      Space space = trial.space(values.component());
      double[] own = space.integrate(values.cells(), values.f().apply(mu), narrow.forOneSolve());
      Tensors.addScaled(1, trial.padded(values.component(), own), moments);
    }
    if (!Arrays.stream(moments).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "The initial state is not finite. Keep it finite on the whole domain.");
    }
    double[] whole =
        strong.numbering.join(new double[strong.numbering.free.length], strong.fixedValues(mu));
    // One component at a time, since they may differ in size by many decades.
    for (int c = 0; c < trial.components(); c++) {
      double[] own = trial.slice(c, whole);
      project(c, trial.slice(c, moments), own);
      System.arraycopy(own, 0, whole, trial.start(c), own.length);
    }
    return Tensors.select(whole, strong.numbering.free);
  }

  /** Conjugate gradients with the lumped mass, whose count does not grow with the mesh. */
  private void project(int component, double[] moments, double[] x) {
    LinearOperator mass = trial.space(component).mass();
    double[] weights = lumpedInverse(component, mass);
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
      if (squared <= TOLERANCE * TOLERANCE * first) {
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

  /** It is zero for the fixed functions, which keeps their coefficients as they are. */
  private double[] lumpedInverse(int component, LinearOperator mass) {
    double[] ones = new double[trial.space(component).size()];
    Arrays.fill(ones, 1);
    double[] weights = new double[ones.length];
    mass.apply(ones, weights);
    int start = trial.start(component);
    Arrays.setAll(
        weights,
        i -> Arrays.binarySearch(strong.numbering.fixed, start + i) < 0 ? 1 / weights[i] : 0);
    return weights;
  }
}
