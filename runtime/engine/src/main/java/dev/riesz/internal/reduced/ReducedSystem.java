package dev.riesz.internal.reduced;

import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The small matrices that solve in a subspace and check the answer, at a cost free of the mesh.
 * Safe to share between threads.
 */
public final class ReducedSystem {
  private final Subspace subspace;
  private final Slab projectedLoads;
  private final FactoredNorm defect;
  private final Slab sketch;
  private final DefectScale.Weights weights;
  private final Optional<FactoredNorm> testNorm;
  private final Optional<Slab> mass;

  /**
   * What the check finds for x = V y.
   *
   * @param residual the true relative residual
   * @param residualBound that, raised by what the truncated factor may have left out
   * @param error the estimated relative error of x
   */
  public record Check(double residual, double residualBound, double error) {}

  /**
   * A derivative of y.
   *
   * @param error the estimated relative error of V times it, as the derivative of x
   */
  public record Tangent(double[] y, double error) {}

  /**
   * Takes what {@link Reduction} computed.
   *
   * @param projectedLoads the vectors VᵀBₖᵀG⁻¹Lₗ
   * @param defect the norm of the defect that the solution makes zero, with the load's block first
   * @param sketch the {@link DefectScale} sketch of each of that defect's vectors
   * @param testNorm the norm of L − B x in G⁻¹, unless B is square
   * @param mass the L² products of V and the boundary values' terms, if they are known
   */
  ReducedSystem(
      Subspace subspace,
      Slab projectedLoads,
      FactoredNorm defect,
      Slab sketch,
      DefectScale.Weights weights,
      Optional<FactoredNorm> testNorm,
      Optional<Slab> mass) {
    this.subspace = subspace;
    this.projectedLoads = projectedLoads;
    this.defect = defect;
    this.sketch = sketch;
    this.weights = weights;
    this.testNorm = testNorm;
    this.mass = mass;
  }

  /** Solves at one point. */
  public Solved solve(Monomials at) {
    return new Solved(at);
  }

  /** The y with the least residual at one point, and what can be said of it. */
  public final class Solved {
    private final Monomials at;
    private final PackedCholesky factor;
    private final double[] y;

    private Solved(Monomials at) {
      this.at = at;
      factor = subspace.factor(Monomials.pairs(at.operator()));
      y = factor.solve(Slabs.times(projectedLoads, at.normalLoad()));
    }

    public Monomials monomials() {
      return at;
    }

    /** Not to be changed. */
    public double[] y() {
      return y;
    }

    /** An error that the residual alone shows to be within the limit is not estimated closely. */
    public Check check(double errorLimit) {
      double[] c = vanishing(at, y);
      FactoredNorm.Norms norms = defect.of(c);
      double bound = norms.whole() + norms.neglected();
      double error = subspace.estimatedError(weights.bound(bound, at.operator(), Dense.norm(y)));
      return new Check(
          norms.whole() / norms.ofFirstBlock(),
          bound / norms.ofFirstBlock(),
          error <= errorLimit ? error : error(c, y));
    }

    /** √(rᵀGr), unless B is square. */
    public OptionalDouble errorEstimate() {
      return testNorm.isPresent()
          ? OptionalDouble.of(testNorm.get().of(at.plain(y)).whole())
          : OptionalDouble.empty();
    }

    /** The derivative of y where the θ change at these rates, which should be of their size. */
    public Tangent tangent(Monomials slope) {
      double[] right = Slabs.times(projectedLoads, at.change(slope, Monomials::normalLoad));
      double[] pairs = at.change(slope, moved -> Monomials.pairs(moved.operator()));
      Dense.axpy(-1, subspace.times(pairs, y), right);
      double[] change = factor.solve(right);
      // The defect of the tangent equations is the derivative of the defect.
      double[] c = at.change(slope, moved -> vanishing(moved, y));
      Dense.axpy(
          1, vanishing(new Monomials(at.operator(), new double[at.load().length]), change), c);
      return new Tangent(change, Dense.norm(c) == 0 ? 0 : error(c, change));
    }

    private double[] vanishing(Monomials where, double[] coefficients) {
      return weights.square() ? where.plain(coefficients) : where.normal(coefficients);
    }

    private double error(double[] c, double[] against) {
      return subspace.estimatedError(
          weights.indicator(Slabs.times(sketch, c), at.operator(), Dense.norm(against)));
    }
  }

  /** The L² norm, from y followed by the θ of the boundary values. */
  OptionalDouble normL2(double[] coordinates) {
    if (mass.isEmpty() || mass.get().rows() != coordinates.length) {
      return OptionalDouble.empty();
    }
    double size = Dense.norm(coordinates);
    double[] unit = Vectors.scaled(coordinates, 1 / size);
    double square = Dense.dot(unit, Slabs.times(mass.get(), unit));
    return square > 0 ? OptionalDouble.of(size * Math.sqrt(square)) : OptionalDouble.empty();
  }

  void write(SectionWriter out) {
    Slabs.write(projectedLoads, out);
    defect.write(out);
    Slabs.write(sketch, out);
    Arrays.stream(weights.shares()).forEach(out::writeDoubles);
    out.writeDoubles(weights.leastSizes());
    testNorm.ifPresent(norm -> norm.write(out));
    Slabs.write(mass.orElse(new Slab(0, 0)), out);
  }

  static ReducedSystem read(SectionReader in, Subspace subspace, CheckedSystem system) {
    int terms = system.terms().size();
    Slab projectedLoads = Slabs.read(in);
    Monomials shape =
        new Monomials(new double[terms], new double[projectedLoads.columns() / terms]);
    double[] y = new double[subspace.size()];
    int columns = (system.isSquare() ? shape.plain(y) : shape.normal(y)).length;
    FactoredNorm defect = FactoredNorm.read(in, columns);
    Slab sketch = Slabs.read(in);
    double[][] shares =
        Stream.generate(in::readDoubles)
            .limit(sketch.rows() / DefectScale.SUMS)
            .toArray(double[][]::new);
    double[] leastSizes = in.readDoubles();
    in.require(
        leastSizes.length == shares.length
            && projectedLoads.rows() == y.length
            && sketch.columns() == columns
            && Arrays.stream(shares).allMatch(share -> share.length == terms),
        "a reduced system does not fit its subspace");
    return new ReducedSystem(
        subspace,
        projectedLoads,
        defect,
        sketch,
        new DefectScale.Weights(system.isSquare(), shares, leastSizes),
        system.isSquare()
            ? Optional.empty()
            : Optional.of(FactoredNorm.read(in, shape.plain(y).length)),
        Optional.of(Slabs.read(in)).filter(slab -> slab.rows() > 0));
  }

  /** Whether a load with this many terms is the one that was reduced. */
  public boolean fits(int operatorTerms, int loadTerms) {
    return projectedLoads.columns() == operatorTerms * loadTerms;
  }
}
