package dev.riesz.internal.reduced;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.WholeSpace;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Memory;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Computes the {@link ReducedSystem} of a subspace, offline. */
public final class Reduction {
  /** The share of the tolerance by which truncation may change a residual. */
  private static final double TRUNCATION = 1e-3;

  /** The same where Z has so many columns that reading R is most of a solve. */
  private static final double WIDE_TRUNCATION = 1.5e-2;

  private static final int WIDE = 600;

  /** The same for the error estimate, against its own size, which may be far smaller. */
  private static final double ESTIMATE_TRUNCATION = 1e-3;

  private static final int SAMPLES_OF_ESTIMATE = 12;
  private static final int SAMPLES = 128;
  private static final int BLOCK_COLUMNS = 48;

  /** Bounds the offline work, which grows with the square of this. */
  private static final int MOST_COLUMNS = 6000;

  /** A factor with this many entries costs less than the overheads of any pass over a mesh. */
  private static final long ALWAYS_WORTHWHILE = 300_000;

  private final CheckedSystem system;
  private final DefectScale scale;
  private final Subspace subspace;
  private final Work work;
  private final List<double[]> loads;
  private final NormalLoads normalLoads;
  private final Slab projectedLoads;

  /** The test norm is factored with its rows scaled by these, since G may be badly scaled. */
  private final double[] gramRoots;

  private final List<double[]> sketches = new ArrayList<>();

  private Reduction(
      CheckedSystem system,
      DefectScale scale,
      Subspace subspace,
      List<AffineSum.Term<double[]>> loadTerms,
      Work work) {
    this.system = system;
    this.scale = scale;
    this.subspace = subspace;
    this.work = work;
    loads = loadTerms.stream().map(AffineSum.Term::value).toList();
    normalLoads = NormalLoads.of(system, loadTerms, work);
    projectedLoads =
        Slabs.ofColumns(subspace.size(), normalLoads().stream().map(subspace::project).toList());
    gramRoots = Arrays.stream(system.gram().diagonal()).map(Math::sqrt).toArray();
  }

  /**
   * Nothing if the load is not affine, if errors cannot be estimated, or if there are so many terms
   * that the check on the mesh is cheaper.
   *
   * @param box where the subspace serves
   */
  public static Optional<ReducedSystem> of(
      CheckedSystem system,
      DefectScale scale,
      Subspace subspace,
      ParameterSpace box,
      double tolerance,
      Work work) {
    Optional<AffineSum<double[]>> load = system.problem().load().affine();
    if (load.isEmpty() || subspace.size() == 0 || !Double.isFinite(subspace.estimatedError(1))) {
      return Optional.empty();
    }
    long columns =
        (long) subspace.size() * vectorsPerBasisVector(system)
            + (long) system.terms().size() * load.get().terms().size();
    long plainColumns = (long) subspace.size() * system.terms().size();
    double bytes = 8.0 * (columns * system.trialSize() + plainColumns * system.testSize());
    return columns > MOST_COLUMNS || !Memory.fits(2 * bytes)
        ? Optional.empty()
        : new Reduction(system, scale, subspace, load.get().terms(), work).run(box, tolerance);
  }

  /** The columns that each vector of a subspace adds to the defect's matrix. */
  public static int vectorsPerBasisVector(CheckedSystem system) {
    int terms = system.terms().size();
    return system.isSquare() ? terms : terms * (terms + 1) / 2;
  }

  private Optional<ReducedSystem> run(ParameterSpace box, double tolerance) {
    boolean square = system.isSquare();
    // At the points of training, the vectors that came later have no share in the solution.
    Random random = new Random(31);
    List<Monomials> samples =
        Stream.generate(() -> box.fromUnit(random.doubles(box.dimension()).toArray()))
            .limit(SAMPLES)
            .map(mu -> Monomials.at(mu, system))
            .toList();
    GrowingQr defect =
        new GrowingQr(
            system.trialSize(),
            square
                ? typical(samples, Monomials::plain, at -> Dense.norm(load(at)))
                : typical(
                    samples,
                    Monomials::normal,
                    at -> Dense.norm(normalLoads.at(at.operator(), at.load()))),
            (isWide() ? WIDE_TRUNCATION : TRUNCATION) * tolerance);
    GrowingQr plain =
        new GrowingQr(
            system.testSize(),
            typical(samples, Monomials::plain, at -> Dense.norm(byGramRoots(load(at), -1))),
            Math.min(TRUNCATION * tolerance, ESTIMATE_TRUNCATION * leastPlainDefect(samples)));
    add(loads, square ? loads : normalLoads(), defect, plain);
    int step = Math.max(1, BLOCK_COLUMNS / vectorsPerBasisVector(system));
    long worthwhile = Math.max(ALWAYS_WORTHWHILE, costOnTheMesh());
    for (int first = 0; first < subspace.size(); first += step) {
      work.checkCancelled();
      List<double[]> images = new ArrayList<>();
      List<double[]> normal = new ArrayList<>();
      for (double[] v :
          subspace.vectors().subList(first, Math.min(subspace.size(), first + step))) {
        List<double[]> own = Subspace.images(v, system);
        images.addAll(own);
        normal.addAll(square ? own : Subspace.normalImages(own, system, work));
      }
      add(images, normal, defect, plain);
      if (defect.entries() > worthwhile) {
        return Optional.empty();
      }
    }
    LinearOperator gramInverse = system.gramSolver(work);
    LinearOperator metric =
        (v, image) -> {
          gramInverse.apply(byGramRoots(v, 1), image);
          Arrays.setAll(image, i -> image[i] * gramRoots[i]);
        };
    return Optional.of(
        new ReducedSystem(
            subspace,
            projectedLoads,
            defect.norm(),
            Slabs.ofColumns(sketches.get(0).length, sketches),
            scale.weights(),
            square ? Optional.empty() : Optional.of(plain.normIn(metric, work)),
            system.problem().evaluator().flatMap(Evaluator::wholeSpace).map(this::mass)));
  }

  private void add(
      List<double[]> images, List<double[]> vanishing, GrowingQr defect, GrowingQr plain) {
    work.parallel(
        system.isSquare() ? 1 : 2,
        task -> {
          if (task == 0) {
            defect.add(vanishing);
          } else {
            plain.add(images.stream().map(image -> byGramRoots(image, -1)).toList());
          }
        });
    vanishing.forEach(column -> sketches.add(scale.sketch(column)));
  }

  /** The largest size of each monomial at the samples, relative to the load there. */
  private double[] typical(
      List<Monomials> samples,
      BiFunction<Monomials, double[], double[]> monomials,
      ToDoubleFunction<Monomials> loadNorm) {
    double[] largest = monomials.apply(samples.get(0), new double[subspace.size()]);
    // A column that no sample uses is left out, and a point that does use it fails the check.
    Arrays.fill(largest, 1e-250);
    for (Monomials at : samples) {
      double[] y = solve(at);
      double[] sizes = Vectors.scaled(monomials.apply(at, y), 1 / loadNorm.applyAsDouble(at));
      if (Vectors.isFinite(sizes)) {
        Arrays.setAll(largest, j -> Math.max(largest[j], Math.abs(sizes[j])));
      }
    }
    return largest;
  }

  private boolean isWide() {
    return subspace.size() * vectorsPerBasisVector(system) > WIDE;
  }

  private double[] solve(Monomials at) {
    return subspace
        .factor(Monomials.pairs(at.operator()))
        .solve(Slabs.times(projectedLoads, at.normalLoad()));
  }

  /** The least ‖L − B x‖ / ‖L‖ at a few samples, with the rows scaled as they are factored. */
  private double leastPlainDefect(List<Monomials> samples) {
    double least = 1;
    for (Monomials at : samples.subList(0, SAMPLES_OF_ESTIMATE)) {
      double[] load = load(at);
      double[] defect =
          Products.of(system.operator(at.operator())).residual(load, subspace.combine(solve(at)));
      double ratio = Dense.norm(byGramRoots(defect, -1)) / Dense.norm(byGramRoots(load, -1));
      least = ratio < least ? ratio : least;
    }
    return least;
  }

  /** In entries of a dense matrix: forming x and B, two products, and a solve with G. */
  private long costOnTheMesh() {
    return 2L * subspace.size() * system.trialSize()
        + 8L * system.affineOperator().pattern().entries()
        + (system.isSquare() ? 0 : 16L * system.gram().entries());
  }

  private Slab mass(WholeSpace space) {
    List<double[]> basis = ReducedOutputs.wholeBasis(subspace, space);
    double[] weighted = new double[basis.get(0).length];
    List<double[]> columns = new ArrayList<>();
    for (double[] function : basis) {
      space.mass().apply(function, weighted);
      columns.add(basis.stream().mapToDouble(other -> Dense.dot(other, weighted)).toArray());
    }
    return Slabs.ofColumns(basis.size(), columns);
  }

  private List<double[]> normalLoads() {
    return Arrays.stream(normalLoads.vectors()).flatMap(Arrays::stream).toList();
  }

  private double[] load(Monomials at) {
    double[] sum = new double[system.testSize()];
    for (int l = 0; l < loads.size(); l++) {
      Dense.axpy(at.load()[l], loads.get(l), sum);
    }
    return sum;
  }

  private double[] byGramRoots(double[] v, int power) {
    double[] scaled = new double[v.length];
    Arrays.setAll(scaled, i -> power > 0 ? v[i] * gramRoots[i] : v[i] / gramRoots[i]);
    return scaled;
  }
}
