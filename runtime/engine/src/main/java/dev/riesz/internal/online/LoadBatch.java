package dev.riesz.internal.online;

import dev.riesz.api.Work;
import dev.riesz.internal.precondition.Preconditioner;
import dev.riesz.internal.settings.OnlineChoices;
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
    return inverse.saddle().isPresent()
        && point.errorCheck(work).equals(new ErrorCheck.ByInverse(inverse, false, 0));
  }

  /** For each load its attempt, or nothing if that has not converged. */
  static List<Optional<Attempt>> solve(
      List<double[]> loads, Convergence convergence, PointSetup point, Work work) {
    PointSetup.Inverse inverse = point.inverse(work);
    int n = point.operator.columns();
    int count = loads.size();
    List<LoadEquations> equations =
        loads.stream().map(load -> LoadEquations.of(point, load, work)).toList();
    Iterate[] iterates = equations.stream().map(LoadEquations::atZero).toArray(Iterate[]::new);
    double[][] histories = new double[count][STEPS];
    double[] right = new double[count * n];
    double[] corrections = new double[count * n];
    for (int step = 0; step < STEPS; step++) {
      for (int i = 0; i < count; i++) {
        System.arraycopy(iterates[i].defect().normal(), 0, right, i * n, n);
      }
      inverse.operators().saddle().orElseThrow().apply(count, right, corrections);
      for (int i = 0; i < count; i++) {
        work.checkCancelled();
        double[] x = iterates[i].x();
        Dense.axpy(n, 1, corrections, i * n, x, 0);
        iterates[i] = equations.get(i).at(x);
        histories[i][step] = iterates[i].residual();
      }
    }
    List<Optional<Attempt>> attempts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] last = Arrays.copyOfRange(corrections, i * n, (i + 1) * n);
      double error = ErrorCheck.relativeSize(last, iterates[i].x());
      Judged answer =
          Judged.of(iterates[i], false, new ErrorCheck.Finding(error, Optional.empty()));
      attempts.add(
          convergence.holds(answer.evidence())
              ? Optional.of(Attempt.withoutSolver(answer, inverse.source().key(), histories[i]))
              : Optional.empty());
    }
    return attempts;
  }
}
