package dev.riesz.linalg.internal.factor;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Random;

/**
 * The most reliable solver there is here, for systems that are badly scaled, badly conditioned or
 * singular. It takes the pivoted LU factor of K, which is B if that is square and [G B; Bᵀ 0]
 * otherwise, and refines each solution with residuals in twice the working precision. It is safe
 * for threads.
 */
public final class RefinedSolver {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int MOST_STEPS = 20;

  /** If a known solution is missed by more than this, the factor determines nothing. */
  private static final double REGULAR = 1e-3;

  /**
   * Weighting G down against B makes the pivots come from B. That adds fill, but keeps the
   * condition number of B from being squared.
   */
  private static final double GRAM_DOWN = 0x1p-12;

  private final SparseMatrix b;
  private final SparseMatrix whole;
  private final Lu lu;

  /** Where x begins among the unknowns of K. */
  private final int offset;

  /** The size of each entry of x that the scaling of K takes as natural. */
  private final double[] units;

  private final double miss;
  private final boolean singular;

  /**
   * A refined solution.
   *
   * @param x the solution
   * @param steps the solves with the factor that it took
   * @param error its estimated relative error; for a singular B, against the nearest solution
   * @param sensitivity the relative change in x if every entry of the system is rounded differently
   * @param solvable false if B is square and singular, and the load is outside its range
   */
  public record Answer(double[] x, int steps, double error, double sensitivity, boolean solvable) {}

  private RefinedSolver(SparseMatrix b, SparseMatrix whole, Lu lu, Work work) {
    this.b = b;
    this.whole = whole;
    this.lu = lu;
    offset = whole.columns() - b.columns();
    units = Arrays.copyOfRange(lu.scaling().columns(), offset, whole.columns());
    // What a solve misses of a known solution is, if anything, a null vector of B.
    Random random = new Random(11);
    double[] known = Arrays.stream(units).map(unit -> unit * random.nextDouble(-1, 2)).toArray();
    double[] lost = lostOf(known, work);
    miss = scaledNorm(lost) / scaledNorm(known);
    singular = !isRegular() && (isNullVector(lost) || isNullVector(lostOf(lost, work)));
  }

  /** For a square B and its factor. */
  public static RefinedSolver of(SparseMatrix b, Lu lu, Work work) {
    return new RefinedSolver(b, b, lu, work);
  }

  /** For the least-squares problem of a tall B, in the norm of G⁻¹. */
  public static RefinedSolver of(SparseMatrix gram, SparseMatrix b, Analysis saddle, Work work) {
    SparseMatrix whole = SaddleEntries.assemble(gram, b);
    LuStructure structure = LuStructure.keepingRows(saddle);
    double[] factors = saddleScaling(whole, gram.rows(), work);
    RefinedSolver first =
        new RefinedSolver(
            b, whole, new Lu(structure, whole, new Equilibration(factors, factors), work), work);
    if (first.isRegular() || first.singular) {
      return first;
    }
    double[] other = new double[factors.length];
    Arrays.setAll(other, i -> i < gram.rows() ? factors[i] * GRAM_DOWN : factors[i] / GRAM_DOWN);
    return new RefinedSolver(
        b, whole, new Lu(structure, whole, new Equilibration(other, other), work), work);
  }

  /** Whether a vector was found that B maps to zero, to rounding. */
  public boolean singular() {
    return singular;
  }

  /**
   * Solves for one load.
   *
   * @param trialLoad g in BᵀG⁻¹(L − Bx) + g = 0; empty for none, and ignored if B is square
   * @param near where B is singular, picks the solution that agrees with it in the free unknowns
   * @param tolerance the relative residual up to which a singular system counts as solvable
   */
  public Answer solve(
      double[] load, double[] trialLoad, double[] near, double tolerance, Work work) {
    double[] y = new double[whole.columns()];
    if (singular) {
      System.arraycopy(near, 0, y, offset, near.length);
    }
    double[] right = Arrays.copyOf(load, y.length);
    for (int j = 0; j < trialLoad.length && offset > 0; j++) {
      right[offset + j] = -trialLoad[j];
    }
    Refinement refinement = refine(right, y, work);
    double[] rounding = whole.magnitudes(y);
    boolean solvable = !singular || offset > 0 || isInRange(right, y, rounding, tolerance);
    Random random = new Random(12);
    Arrays.setAll(rounding, i -> rounding[i] * EPSILON * random.nextDouble(-0.5, 0.5));
    double[] response = new double[y.length];
    refine(rounding, response, work);
    double[] x = trialPart(y);
    return new Answer(
        x,
        refinement.steps(),
        isRegular() || singular ? refinement.lastChange() : 1,
        relativeSize(trialPart(response), x),
        solvable);
  }

  /**
   * The size of a change against x. It is the larger of the plain ratio of norms and that with the
   * unknowns scaled, so that a field in small units counts too.
   */
  public double relativeSize(double[] change, double[] x) {
    double plain = Dense.norm(change);
    double size =
        plain == 0 ? 0 : Math.max(plain / Dense.norm(x), scaledNorm(change) / scaledNorm(x));
    return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
  }

  private boolean isRegular() {
    return miss <= REGULAR && lu.rankDeficiency() == 0;
  }

  private record Refinement(int steps, double lastChange) {}

  /** Corrects y in place, until the corrections reach rounding or stop shrinking. */
  private Refinement refine(double[] right, double[] y, Work work) {
    // What y cannot hold. A penalty of 1e30 would turn its loss into a residual that drowns the
    // rest.
    double[] tail = new double[y.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 1; ; step++) {
      work.checkCancelled();
      double[] correction = whole.preciseResidual(whole.preciseResidual(right, y), tail);
      lu.apply(correction, correction);
      for (int i = 0; i < y.length; i++) {
        double added = tail[i] + correction[i];
        double sum = y[i] + added;
        tail[i] = added - (sum - y[i]);
        y[i] = sum;
      }
      double change = relativeSize(trialPart(correction), trialPart(y));
      if (step == MOST_STEPS
          || (step > 1 && change <= 4 * EPSILON)
          || (step > 3 && !(change < 0.5 * previous))) {
        return new Refinement(step, change);
      }
      previous = change;
    }
  }

  private double[] lostOf(double[] known, Work work) {
    double[] right = new double[whole.rows()];
    b.multiply(known, right);
    double[] y = new double[right.length];
    refine(right, y, work);
    double[] lost = trialPart(y);
    Dense.axpy(-1, known, lost);
    return lost;
  }

  /** Each row of B counts alike, whatever its scale. */
  private boolean isNullVector(double[] candidate) {
    double[] image = b.preciseResidual(new double[b.rows()], candidate);
    double[] rowSizes = b.magnitudes(units);
    Arrays.setAll(image, i -> rowSizes[i] == 0 ? 0 : image[i] / rowSizes[i]);
    return Dense.norm(image) < 4 * EPSILON * Math.sqrt(b.rows() + 256.0) * scaledNorm(candidate);
  }

  /** The rows that the factor left out collect the rounding errors of all the others. */
  private boolean isInRange(double[] right, double[] y, double[] magnitudes, double tolerance) {
    double[] residual = whole.preciseResidual(right, y);
    double[] load = new double[right.length];
    double rounding = 0;
    for (int i = 0; i < right.length; i++) {
      double factor = lu.scaling().rows()[i];
      residual[i] *= factor;
      load[i] = right[i] * factor;
      rounding += 4 * EPSILON * magnitudes[i] * factor;
    }
    double size = Dense.norm(load);
    return Dense.norm(residual) <= Math.max(tolerance * size, Math.min(rounding, 1e-6 * size));
  }

  private double[] trialPart(double[] y) {
    return Arrays.copyOfRange(y, offset, y.length);
  }

  private double scaledNorm(double[] x) {
    double[] scaled = new double[x.length];
    Arrays.setAll(scaled, j -> x[j] / units[j]);
    return Dense.norm(scaled);
  }

  /**
   * Many scalings suit a matching equally. Starting from a unit diagonal in G and unit columns in B
   * leads to one that does not depend on the units of either.
   */
  private static double[] saddleScaling(SparseMatrix whole, int m, Work work) {
    double[] factors = new double[whole.columns()];
    for (int i = 0; i < m; i++) {
      factors[i] = Equilibration.powerOfTwo(-Math.getExponent(Math.sqrt(whole.get(i, i))));
    }
    for (int j = m; j < factors.length; j++) {
      double largest = 0;
      for (int p = whole.start()[j]; p < whole.start()[j + 1]; p++) {
        largest = Math.max(largest, Math.abs(whole.values()[p]) * factors[whole.index()[p]]);
      }
      factors[j] = largest == 0 ? 1 : Equilibration.powerOfTwo(-Math.getExponent(largest));
    }
    double[] matched =
        new Matching(new Equilibration(factors, factors).applyTo(whole), work).symmetricScaling();
    Arrays.setAll(factors, i -> factors[i] * matched[i]);
    return factors;
  }
}
