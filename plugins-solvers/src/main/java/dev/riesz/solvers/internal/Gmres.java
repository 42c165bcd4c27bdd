package dev.riesz.solvers.internal;

import dev.riesz.api.Setting;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Restarted GMRES, preconditioned on the right so that it minimises the real residual. */
public final class Gmres implements KrylovSolver {
  private static final Setting<Integer> RESTART =
      Setting.integer("solver.restart", 1, 10_000, "Iterations after which GMRES starts afresh")
          .withDefault(200);

  /** Gaining less than this an iteration, a digit would take over 100,000 of them. */
  private static final double SLOWEST_GAIN = 2e-5;

  private static final int WINDOW = 50;

  @Override
  public String name() {
    return "gmres";
  }

  @Override
  public String description() {
    return "Restarted GMRES, for any system";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RESTART);
  }

  @Override
  public KrylovResult solve(KrylovRequest request, double[] x) {
    int restart = Math.min(request.settings().get(RESTART), x.length);
    return KrylovRun.solve(
        request, x, (run, r) -> iterate(run, r, new Arnoldi(run, r.length, restart)));
  }

  private static Outcome iterate(KrylovRun run, double[] load, Arnoldi space) {
    double[] d = new double[load.length];
    double[] r = load.clone();
    double residual = 1;
    while (true) {
      space.start(r, residual);
      Outcome outcome = cycle(run, space);
      space.addSolutionTo(d);
      if (outcome != null && (outcome.solved() || outcome == Outcome.NOT_FINITE)) {
        run.offer(d, space.residual());
        return outcome;
      }
      // Near a singular system the estimate can be far off, so measure.
      run.multiply(d, r);
      Vectors.scaleAndAdd(load, -1, r);
      double previous = residual;
      residual = Vectors.norm(r);
      run.offer(d, residual);
      if (outcome != null) {
        return outcome;
      } else if (!Double.isFinite(residual)) {
        return Outcome.NOT_FINITE;
      } else if (residual == 0) {
        return Outcome.CONVERGED;
      }
      // A restart cannot leave a plateau, unless the plateau is the rounding error of a large gain.
      boolean plateau = !space.isFull() && residual > 1e-6 * previous;
      if (plateau || isTooSlow(previous, residual, space.size())) {
        return Outcome.STAGNATED;
      }
    }
  }

  /**
   * Extends the space until there is a reason to stop, or gives null when it is full or no longer
   * gains.
   */
  private static @Nullable Outcome cycle(KrylovRun run, Arnoldi space) {
    double windowStart = space.residual();
    while (!space.isFull()) {
      Outcome outcome = space.extend();
      if (outcome == null) {
        outcome = run.step(space.residual());
      }
      if (outcome != null) {
        return outcome;
      } else if (space.size() % WINDOW == 0) {
        if (isTooSlow(windowStart, space.residual(), WINDOW)) {
          return null;
        }
        windowStart = space.residual();
      }
    }
    return null;
  }

  private static boolean isTooSlow(double before, double after, int steps) {
    return after > before * (1 - SLOWEST_GAIN * steps);
  }
}
