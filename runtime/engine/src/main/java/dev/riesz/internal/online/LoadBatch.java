package dev.riesz.internal.online;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.solver.Outcome;
import dev.riesz.internal.precondition.Preconditioner;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.internal.system.Vectors;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Solves several loads in each pass over a direct factor, whose size bounds a single solve's speed.
 */
final class LoadBatch {
  static final int SIZE = 16;

  private static final int FEWEST = 4;

  /** The first solves, and the second corrects and shows how large the first one's error was. */
  private static final int STEPS = 2;

  private LoadBatch() {}

  static boolean applies(int loads, OnlineChoices choices, PointSetup point, Work work) {
    if (loads < FEWEST || choices.hierarchical() || choices.maxIterations() < STEPS) {
      return false;
    }
    Preconditioner.Inverse inverse = point.inverse(work).operators();
    return inverse.saddle().isPresent() && !inverse.singular();
  }

  /** For each load its result, or nothing if that does not pass the checks. */
  static List<Optional<DefectCorrection.Result>> solve(
      List<double[]> loads,
      OnlineChoices choices,
      PointSetup point,
      LinearOperator gramInverse,
      Work work) {
    PointSetup.Inverse inverse = point.inverse(work);
    NormalEquations equations = new NormalEquations(point.operator, gramInverse);
    int n = point.operator.columns();
    int count = loads.size();
    NormalEquations.Defect[] defects =
        loads.stream()
            .map(load -> equations.defect(load, null))
            .toArray(NormalEquations.Defect[]::new);
    double[] loadNorms =
        Arrays.stream(defects).mapToDouble(defect -> Vectors.norm(defect.normal())).toArray();
    double[][] x = new double[count][n];
    double[][] histories = new double[count][STEPS];
    double[] right = new double[count * n];
    double[] corrections = new double[count * n];
    for (int step = 0; step < STEPS; step++) {
      for (int i = 0; i < count; i++) {
        System.arraycopy(defects[i].normal(), 0, right, i * n, n);
      }
      inverse.operators().saddle().orElseThrow().apply(count, right, corrections);
      for (int i = 0; i < count; i++) {
        work.checkCancelled();
        Dense.axpy(n, 1, corrections, i * n, x[i], 0);
        defects[i] = equations.defect(loads.get(i), x[i]);
        histories[i][step] = Vectors.norm(defects[i].normal()) / loadNorms[i];
      }
    }
    List<Optional<DefectCorrection.Result>> results = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double residual = histories[i][STEPS - 1];
      double error =
          Vectors.norm(Arrays.copyOfRange(corrections, i * n, (i + 1) * n)) / Vectors.norm(x[i]);
      boolean passes = residual <= choices.tolerance() && error <= DefectCorrection.LEAST_ERROR_AIM;
      results.add(
          passes
              ? Optional.of(
                  new DefectCorrection.Result(
                      new DefectCorrection.Iterate(x[i], defects[i], residual),
                      true,
                      error,
                      STEPS,
                      0,
                      histories[i],
                      Outcome.CONVERGED,
                      inverse.source().key(),
                      Optional.empty(),
                      List.of()))
              : Optional.empty());
    }
    return results;
  }
}
