package dev.riesz.internal.online;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.RieszException;
import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.reduced.DefectScale;
import dev.riesz.internal.reduced.NormalLoads;
import dev.riesz.internal.reduced.Patch;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.reduced.Subspace;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.QuietWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * The guess from a trained subspace, with an estimate of its error that needs no set-up at μ.
 *
 * <p>The estimate is the {@link DefectScale scaled defect} times an amplification: the largest
 * ratio of the true error to that defect, measured by the full {@link ErrorCheck} at a few points
 * of the box. It holds for the problem's own load inside the box. Any other guess is checked in
 * full.
 */
public final class WarmStart {
  private static final int MOST_CORNERS = 8;
  private static final int INNER_POINTS = 4;

  /** Training solves at the corners themselves, so the errors there show nothing. */
  private static final double OFF_CORNER = 0.04;

  /** Measuring the amplification costs about as much as checking this many guesses in full. */
  private static final int FULL_CHECKS_BEFORE_MEASURING = 8;

  private final CheckedSystem system;
  private final Patches patches;
  private final Lazy<DefectScale> scale;
  private final Lazy<Optional<NormalLoads>> normalLoads;
  private final Lazy<Subspace> measured;
  private final AtomicInteger fullChecks = new AtomicInteger();
  private final Setups setups;

  /** Lends the set-up at a point to a task. */
  interface Setups {
    <T> T at(Parameters mu, Work work, Function<PointSetup, T> task);
  }

  /**
   * A guess at one point.
   *
   * @param x its coefficients
   * @param residual its true relative residual
   * @param error the estimate of its relative error; infinite if it needs the full check
   */
  public record Guess(double[] x, double residual, double error) {
    public boolean passes(Convergence convergence) {
      return convergence.holds(new Convergence.Evidence(residual, false, error));
    }
  }

  WarmStart(OnlineParts parts, Setups setups) {
    this.setups = setups;
    system = parts.system();
    patches = parts.patches();
    scale = parts.defectScale();
    normalLoads = parts.normalLoads();
    measured = parts.clock().lazy(this::calibrated);
  }

  /** The equations for the problem's own load. */
  LoadEquations ownEquations(PointSetup point, Work work) {
    Optional<double[]> normalLoad =
        (patches.at(point.mu).subspace().size() > 0
                ? normalLoads.get(work)
                : Optional.<NormalLoads>empty())
            .map(affine -> affine.at(point.thetas, system.loadThetas(point.mu).orElseThrow()));
    return new LoadEquations(point, system.load(point.mu), new double[0], normalLoad, work);
  }

  /** Where a solve starts: at the guess, or at zero if that is no worse. */
  Judged start(PointSetup point, LoadEquations equations, boolean ownLoad, Work work) {
    Iterate zero = equations.atZero();
    Patch patch = patches.at(point.mu);
    Subspace subspace = patch.subspace();
    if (subspace.size() == 0 || zero.residual() == 0) {
      return Judged.of(zero, false, ErrorCheck.Finding.UNCHECKED);
    }
    Iterate guess = equations.at(subspace.guess(point.thetas, equations.normalLoad()));
    if (!(guess.residual() < 1)) {
      return Judged.of(zero, false, ErrorCheck.Finding.UNCHECKED);
    }
    if (!ownLoad || !patch.contains(point.mu)) {
      return Judged.of(guess, false, ErrorCheck.Finding.UNCHECKED);
    }
    double error = onceCalibrated(subspace, work).estimatedError(indicator(guess, point, work));
    return Judged.of(guess, false, new ErrorCheck.Finding(error, Optional.empty()));
  }

  /** The guess for the problem's own load, without any correction. */
  public Guess guess(Parameters mu, Work work) {
    Judged start =
        setups.at(mu, work, point -> start(point, ownEquations(point, work), true, work));
    return new Guess(start.iterate().x(), start.residual(), start.error());
  }

  /**
   * The only subspace, with its amplification measured. That is infinite if B is singular at one of
   * the points.
   */
  public Subspace calibrated(Work work) {
    Patch only = patches.all().get(0);
    List<Parameters> points = measuringPoints(only.box());
    double[] ratios = new double[points.size()];
    Work quiet = new QuietWork(work);
    work.parallel(ratios.length, i -> ratios[i] = ratioAt(points.get(i), quiet));
    return only.subspace()
        .withAmplification(
            Arrays.stream(ratios)
                .filter(ratio -> !Double.isNaN(ratio))
                .map(ratio -> Math.max(1, ratio))
                .max()
                .orElse(Double.POSITIVE_INFINITY));
  }

  /** Not a number where nothing can be learnt. */
  private double ratioAt(Parameters mu, Work work) {
    try {
      return system.holdsAt(mu) ? setups.at(mu, work, point -> ratio(point, work)) : Double.NaN;
    } catch (RieszException refused) {
      // A solve at such a point is refused too, so it needs no estimate.
      return Double.NaN;
    }
  }

  private double ratio(PointSetup point, Work work) {
    ErrorCheck check = point.errorCheck(work);
    if (check.singular()) {
      return Double.POSITIVE_INFINITY;
    }
    LoadEquations equations = ownEquations(point, work);
    Subspace subspace = patches.at(point.mu).subspace();
    Iterate guess = equations.at(subspace.guess(point.thetas, equations.normalLoad()));
    ErrorCheck.Finding finding = check.examine(equations, guess, 0, work);
    return finding.reference().flatMap(SolveWarnings::sensitive).isPresent()
        ? Double.POSITIVE_INFINITY
        : finding.error() / indicator(guess, point, work);
  }

  private double indicator(Iterate guess, PointSetup point, Work work) {
    return scale.get(work).indicator(guess.defect().vanishing(), guess.x(), point.thetas);
  }

  /** A model of format 1 has no amplification, so it is measured once enough solves have asked. */
  private Subspace onceCalibrated(Subspace subspace, Work work) {
    boolean due =
        subspace.amplification().isEmpty()
            && fullChecks.updateAndGet(count -> Math.min(count, FULL_CHECKS_BEFORE_MEASURING) + 1)
                > FULL_CHECKS_BEFORE_MEASURING;
    return due ? measured.get(work) : subspace;
  }

  /** Corners, where contrasts are greatest and B may be singular; points near them; and others. */
  private static List<Parameters> measuringPoints(ParameterSpace space) {
    int dimension = space.dimension();
    List<Parameters> points = new ArrayList<>();
    for (int corner = 0; corner < Math.min(MOST_CORNERS, Math.pow(2, dimension)); corner++) {
      double[] unit = new double[dimension];
      for (int d = 0; d < dimension; d++) {
        // Seven masks give an orthogonal array: any two axes meet in all four of their corners.
        unit[d] = Integer.bitCount(corner & new int[] {1, 2, 4, 7, 3, 5, 6}[d % 7]) % 2;
      }
      points.add(space.fromUnit(unit));
      points.add(space.fromUnit(Arrays.stream(unit).map(u -> Math.abs(u - OFF_CORNER)).toArray()));
    }
    double[] drawn = Vectors.random(INNER_POINTS * dimension, 17);
    for (int i = 0; i < INNER_POINTS; i++) {
      int point = i;
      double[] unit = new double[dimension];
      Arrays.setAll(
          unit,
          d ->
              ((point + d) % INNER_POINTS + 0.5 + 0.5 * drawn[point * dimension + d])
                  / INNER_POINTS);
      points.add(space.fromUnit(unit));
    }
    return points.stream().distinct().toList();
  }
}
