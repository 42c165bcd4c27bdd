package dev.riesz.internal.time;

import dev.riesz.Solution;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.offline.Offline;
import dev.riesz.internal.offline.OfflineCells;
import dev.riesz.internal.online.PointSolver;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two-stage, singly diagonally implicit Runge-Kutta scheme for dq/dt + B x = L, where the
 * content q = M x + s is the mass form of the whole solution. With a = 1 − 1/√2 it is of second
 * order and L-stable. Each stage minimises the residual of
 *
 * <pre>
 * (q − h)/(aΔt) + B x = L
 * </pre>
 *
 * <p>The first is at t + aΔt, with h the content at t. The second is at t + Δt and ends the step,
 * with an h that is extrapolated through the first. Both have the matrix B + M/(aΔt), and neither
 * applies B to an earlier state, so the initial state need not fit the boundary values.
 */
final class Stepper {
  /**
   * A step ends this share of its time early, so that data which switch just then, as in {@code t <
   * 1}, act on whole steps only.
   */
  private static final double EARLY = 1e-13;

  /** A content that has decayed to this share of its peak is zero, before its square underflows. */
  private static final double GONE = 1e-100;

  /** The square of a content this large is close to overflowing. */
  private static final double OVERFLOWING = 1e140;

  /** A load has jumped if it changed by this share of its peak from one stage to the next. */
  private static final double JUMP = 0.25;

  /**
   * The solution at one time.
   *
   * @param mu the point, with the time
   * @param cell the parameter cell that it was solved in
   */
  record State(Parameters mu, Offline cell, double[] x, double[] content) {}

  /** What all stages share while the operator stays the same. */
  private record SetUp(Offline cell, double[] thetas, SparseMatrix mass, PointSolver solver) {}

  private final Stages stages;
  private final TimeSteps time;
  private final Work work;
  private final SparseMatrix firstMass;
  private @Nullable SetUp setUp;
  private State state;
  private Effort effort = Effort.NONE;
  private int step;
  private double peak;
  private double @Nullable [] lastLoad;
  private double largestLoad;
  private double largestChange;

  Stepper(Stages stages, Parameters point, Work work) {
    this.stages = stages;
    this.work = work;
    time = stages.time();
    Parameters mu = point.with(TimeSteps.TIME, 0);
    Offline cell = stages.offline().cell(stages.offline().indexAt(mu, work), work);
    CheckedSystem system = stages.system(work);
    double[] x = stages.initial(mu, work);
    firstMass = mass(system, system.thetas(mu));
    state = new State(mu, cell, x, content(firstMass, x, stages.fixedPart(system, mu)));
  }

  int step() {
    return step;
  }

  State state() {
    return state;
  }

  Effort effort() {
    return effort;
  }

  boolean loadJumped() {
    return largestChange > JUMP * largestLoad;
  }

  void warn(List<String> warnings) {
    effort = effort.warned(warnings);
  }

  ContentNorm norm() {
    return new ContentNorm(firstMass);
  }

  void advance() {
    double[] history = state.content().clone();
    double size = Dense.norm(history);
    peak = Math.max(peak, size);
    if (size < GONE * peak) {
      Arrays.fill(history, 0);
    }
    double a = 1 / (time.rate() * time.length());
    double[] first = stage(time.at(step) + a * time.length(), history).content();
    for (int i = 0; i < history.length; i++) {
      history[i] += (1 - a) / a * (first[i] - history[i]);
    }
    step++;
    state = stage(time.at(step) * (1 - EARLY), history);
  }

  /** The thetas of the operator, with those of the mass multiplied by a factor. */
  double[] thetas(double massFactor) {
    CheckedSystem system = state.cell().system(work);
    double[] thetas = system.thetas(state.mu());
    for (int k = firstMassTerm(system); k < thetas.length; k++) {
      thetas[k] *= massFactor / time.rate();
    }
    return thetas;
  }

  private State stage(double t, double[] history) {
    work.checkCancelled();
    Parameters mu = state.mu().with(TimeSteps.TIME, t);
    SetUp shared = setUpAt(mu);
    CheckedSystem system = shared.cell().system(work);
    double[] fixed = stages.fixedPart(system, mu);
    double[] load = system.load(mu);
    watch(load.clone());
    for (int i = 0; i < load.length; i++) {
      load[i] += time.rate() * (history[i] - fixed[i]);
    }
    if (step > 0 && Dense.norm(history) > OVERFLOWING) {
      throw new NumericalException(
          "By t = %s the solution has grown beyond all measure. Check the sign of the reaction, or end the run earlier."
              .formatted(Numbers.rounded(t, 6)));
    }
    Solution solved = shared.solver().solveFrom(state.x(), load, work);
    effort = effort.plus(solved, t);
    double[] x = solved.coefficients();
    return new State(mu, shared.cell(), x, content(shared.mass(), x, fixed));
  }

  private void watch(double[] load) {
    largestLoad = Math.max(largestLoad, Dense.norm(load));
    if (lastLoad != null) {
      largestChange = Math.max(largestChange, Dense.norm(ContentNorm.difference(load, lastLoad)));
    }
    lastLoad = load;
  }

  private SetUp setUpAt(Parameters mu) {
    OfflineCells offline =
        stages.system(work).holdsAt(mu) ? stages.offline() : stages.offline().fixedAt(mu);
    Offline cell = offline.cell(offline.indexAt(mu, work), work);
    CheckedSystem system = cell.system(work);
    double[] thetas = system.thetas(mu);
    if (setUp == null || !setUp.cell().equals(cell) || !Arrays.equals(setUp.thetas(), thetas)) {
      PointSolver solver = cell.solver(stages.choices(), work).at(mu, work);
      setUp = new SetUp(cell, thetas, mass(system, thetas), solver);
      effort = effort.withSetUp();
    }
    return setUp;
  }

  /** M, from the last terms of a stage's operator. */
  private SparseMatrix mass(CheckedSystem system, double[] thetas) {
    double[] own = Vectors.scaled(thetas, 1 / time.rate());
    Arrays.fill(own, 0, firstMassTerm(system), 0);
    return system.operator(own);
  }

  private int firstMassTerm(CheckedSystem system) {
    return system.terms().size() - stages.evolution(system).mass().terms().size();
  }

  private static double[] content(SparseMatrix mass, double[] x, double[] fixed) {
    double[] content = new double[fixed.length];
    mass.multiply(x, content);
    Dense.axpy(1, fixed, content);
    return content;
  }
}
