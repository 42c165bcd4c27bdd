package dev.riesz.internal.online;

import dev.riesz.Solution;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.settings.OnlineChoices;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.internal.system.Products;
import dev.riesz.internal.system.Vectors;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.kernel.Pool;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Solves one problem with one choice of online settings. Safe to share between threads. */
public final class OnlineSolver {
  /** The ratio within G's diagonal beyond which a warm start's residual is not trusted alone. */
  private static final double UNEVEN = 1e3;

  private final OnlineParts parts;
  private final Lazy<Boolean> unevenlyScaled;
  private final CheckedSystem system;
  private final OnlineChoices choices;
  private final Lazy<Optional<NormalLoads>> normalLoads;
  private final Pool<double[]> operatorValues;

  public OnlineSolver(OnlineParts parts, OnlineChoices choices) {
    this.parts = parts;
    this.choices = choices;
    system = parts.system();
    unevenlyScaled =
        new Lazy<>(
            unused -> {
              DoubleSummaryStatistics diagonal =
                  Arrays.stream(parts.system().gram().diagonal()).summaryStatistics();
              return diagonal.getMax() > UNEVEN * diagonal.getMin();
            });
    normalLoads = parts.clock().lazy(work -> NormalLoads.of(parts.system(), work));
    operatorValues =
        new Pool<>(() -> new double[parts.system().affineOperator().pattern().entries()]);
  }

  /** Solves for the problem's own load. */
  public Solution solve(Parameters mu, Work work) {
    return solveAll(mu, Optional.empty(), work).get(0);
  }

  /** Solves for other loads, which share B, H and the preconditioner. */
  public List<Solution> solve(Parameters mu, List<double[]> loads, Work work) {
    return solveAll(mu, Optional.of(loads), work);
  }

  private List<Solution> solveAll(Parameters mu, Optional<List<double[]>> otherLoads, Work work) {
    work.checkCancelled();
    double waited = parts.clock().claim();
    long start = System.nanoTime();
    List<String> warnings = new ArrayList<>(choices.warnings());
    warnings.addAll(SolveWarnings.outsideRange(system.wholeSpace(), mu));
    warnings.addAll(system.warnings(mu));
    double[] thetas = system.thetas(mu);
    List<double[]> loads = otherLoads.orElseGet(() -> List.of(system.load(mu)));
    List<double[]> borrowed = new ArrayList<>();
    Lazy<SparseMatrix> entries =
        new Lazy<>(
            unused -> {
              borrowed.add(operatorValues.take());
              return system.affineOperator().at(thetas, borrowed.get(0));
            });
    Products operator =
        system
            .kroneckerOperator(work)
            .map(fast -> fast.at(thetas))
            .orElseGet(() -> Products.of(entries.get(work)));
    PointSetup point =
        new PointSetup(mu, thetas, operator, entries, parts, choices.preconditioner());
    DefectCorrection.Result[] results = correctAll(point, loads, otherLoads.isEmpty(), work);
    borrowed.forEach(operatorValues::give);

    double elapsed = (System.nanoTime() - start) * 1e-9;
    double offline = Math.min(elapsed, parts.clock().claim());
    double compress =
        Arrays.stream(results)
            .flatMap(result -> result.compressed().stream())
            .mapToDouble(PointSetup.Compressed::seconds)
            .max()
            .orElse(0);
    // Loads that were solved together share the time equally.
    double share = 1.0 / Math.max(1, results.length);
    Solution.Seconds seconds =
        new Solution.Seconds(
            share * (waited + offline),
            share * compress,
            share * Math.max(0, elapsed - offline - compress));
    boolean warm = parts.subspace().size() > 0;
    return Arrays.stream(results)
        .<Solution>map(
            result ->
                new CheckedSolution(
                    system, choices, mu, result, otherLoads.isEmpty(), warm, seconds, warnings))
        .toList();
  }

  private DefectCorrection.Result[] correctAll(
      PointSetup point, List<double[]> loads, boolean ownLoad, Work work) {
    DefectCorrection.Result[] results = new DefectCorrection.Result[loads.size()];
    if (LoadBatch.applies(loads.size(), choices, point, work)) {
      work.parallel(
          (loads.size() + LoadBatch.SIZE - 1) / LoadBatch.SIZE,
          batch -> {
            int from = batch * LoadBatch.SIZE;
            List<double[]> some =
                loads.subList(from, Math.min(loads.size(), from + LoadBatch.SIZE));
            List<Optional<DefectCorrection.Result>> solved =
                LoadBatch.solve(some, choices, point, system.gramSolver(work), work);
            for (int i = 0; i < solved.size(); i++) {
              results[from + i] = solved.get(i).orElse(null);
            }
          });
    }
    work.parallel(
        results.length,
        i -> {
          if (results[i] == null) {
            results[i] = correct(point, loads.get(i), ownLoad, work);
          }
        });
    return results;
  }

  private DefectCorrection.Result correct(
      PointSetup point, double[] load, boolean ownLoad, Work work) {
    NormalEquations equations = new NormalEquations(point.operator, system.gramSolver(work));
    Lazy<NormalEquations.Defect> ofZero = new Lazy<>(unused -> equations.defect(load, null));
    boolean warm = parts.subspace().size() > 0;
    double[] normalLoad =
        (warm && ownLoad ? normalLoads.get(work) : Optional.<NormalLoads>empty())
            .map(affine -> affine.at(point.thetas, system.loadThetas(point.mu).orElseThrow()))
            .orElseGet(() -> ofZero.get(work).normal());
    double loadNorm = Vectors.norm(normalLoad);
    if (!Double.isFinite(loadNorm) || (loadNorm == 0 && underflows(equations, load))) {
      throw new NumericalException(
          "The equations overflow or underflow at %s. Rescale the problem, or choose parameters of a more moderate size."
              .formatted(point.mu));
    }
    DefectCorrection.Iterate start = null;
    if (warm && loadNorm > 0) {
      double[] guess = parts.subspace().guess(point.thetas, normalLoad);
      NormalEquations.Defect defect = equations.defect(load, guess);
      start = new DefectCorrection.Iterate(guess, defect, Vectors.norm(defect.normal()) / loadNorm);
    }
    if (start == null || !(start.residual() < 1)) {
      start =
          new DefectCorrection.Iterate(
              new double[normalLoad.length], ofZero.get(work), loadNorm == 0 ? 0 : 1);
    }
    return new DefectCorrection(choices, point, equations, load, loadNorm, start, work)
        .run(warm && unevenlyScaled.get(work));
  }

  /** Whether BᵀG⁻¹L, which came out as zero, is not zero for a load of unit size. */
  private static boolean underflows(NormalEquations equations, double[] load) {
    double size = Vectors.norm(load);
    return size > 0
        && size < 1e-50
        && Vectors.norm(
                equations
                    .defect(Vectors.scaled(load, Math.scalb(1.0, -Math.getExponent(size))), null)
                    .normal())
            > 0;
  }
}
