package dev.riesz.internal.reduced;

import static dev.riesz.internal.reduced.PackedCholesky.rowStart;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Vectors V that nearly span the solutions, and the products VᵀBₖᵀG⁻¹BₗV. From these, the
 * combination with the least residual takes no large solve.
 *
 * @param vectors orthonormal
 * @param products for each pair l ≤ k, the lower triangle by rows of that product plus, unless k =
 *     l, its transpose
 * @param amplification the largest measured ratio of a guess's error to its scaled defect
 */
public record Subspace(
    List<double[]> vectors, List<double[]> products, OptionalDouble amplification) {
  /** Allows for points at which the amplification is larger than at any that was measured. */
  private static final double SAFETY = 3;

  public static Subspace empty(int terms) {
    return new Subspace(
        List.of(),
        Collections.nCopies(terms * (terms + 1) / 2, new double[0]),
        OptionalDouble.empty());
  }

  static Subspace read(SectionReader in, DiscreteSystem system) {
    int terms = system.terms().size();
    List<double[]> vectors = Stream.generate(in::readDoubles).limit(in.readCount()).toList();
    if (vectors.isEmpty()) {
      return empty(terms);
    }
    List<double[]> products =
        Stream.generate(in::readDoubles).limit(terms * (terms + 1L) / 2).toList();
    in.require(
        vectors.stream().allMatch(vector -> vector.length == system.trialSize())
            && products.stream()
                .allMatch(product -> product.length == vectors.size() * (vectors.size() + 1L) / 2),
        "its subspace does not fit its problem");
    return new Subspace(vectors, products, OptionalDouble.empty());
  }

  public void write(SectionWriter out) {
    out.writeInt(vectors.size());
    vectors.forEach(out::writeDoubles);
    if (!vectors.isEmpty()) {
      products.forEach(out::writeDoubles);
    }
  }

  public Subspace withAmplification(double measured) {
    return new Subspace(vectors, products, OptionalDouble.of(measured));
  }

  /** The relative error of a guess with this {@link DefectScale scaled defect}. */
  public double estimatedError(double indicator) {
    return SAFETY * amplification.orElse(Double.POSITIVE_INFINITY) * indicator;
  }

  private double[] remainder(double[] x) {
    double[] rest = Vectors.scaled(x, 1 / Dense.norm(x));
    for (int pass = 0; pass < 2; pass++) {
      vectors.forEach(vector -> Dense.axpy(-Dense.dot(vector, rest), vector, rest));
    }
    return rest;
  }

  public int size() {
    return vectors.size();
  }

  /** The x in the span with the least residual, given BᵀG⁻¹L. */
  public double[] guess(double[] thetas, double[] normalLoad) {
    return combine(factor(Monomials.pairs(thetas)).solve(project(normalLoad)));
  }

  /** Vᵀv. */
  double[] project(double[] v) {
    return vectors.stream().mapToDouble(vector -> Dense.dot(vector, v)).toArray();
  }

  /** V y. */
  public double[] combine(double[] y) {
    double[] x = new double[vectors.get(0).length];
    for (int i = 0; i < y.length; i++) {
      Dense.axpy(y[i], vectors.get(i), x);
    }
    return x;
  }

  /** The factor of VᵀBᵀG⁻¹BV, given the {@link Monomials#pairs}. */
  PackedCholesky factor(double[] pairs) {
    return new PackedCholesky(size(), sum(pairs));
  }

  /** The product of y with a combination of the stored products. */
  double[] times(double[] pairs, double[] y) {
    double[] packed = sum(pairs);
    double[] image = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      image[i] = Dense.dot(i + 1, packed, rowStart(i), y, 0);
      Dense.axpy(i, y[i], packed, rowStart(i), image, 0);
    }
    return image;
  }

  /** Equal only for subspaces in which the same coordinates mean the same. */
  public int digest() {
    return Arrays.deepHashCode(products.toArray());
  }

  private double[] sum(double[] pairs) {
    double[] packed = new double[rowStart(size())];
    for (int pair = 0; pair < pairs.length; pair++) {
      if (pairs[pair] != 0) {
        Dense.axpy(pairs[pair], products.get(pair), packed);
      }
    }
    return packed;
  }

  /** This subspace with one more solution in its span. */
  public Subspace plus(double[] solution, DiscreteSystem system, Work work) {
    double[] added = remainder(solution);
    double rest = Dense.norm(added);
    if (!(rest > 1e-15)) {
      return this;
    }
    List<double[]> grown = new ArrayList<>(vectors);
    grown.add(Vectors.scaled(added, 1 / rest));
    List<double[]> columns = normalImages(images(grown.get(size()), system), system, work);
    double[][] wider = new double[products.size()][];
    work.parallel(
        wider.length,
        pair -> {
          wider[pair] = Arrays.copyOf(products.get(pair), rowStart(grown.size()));
          for (int i = 0; i < grown.size(); i++) {
            wider[pair][rowStart(size()) + i] = Dense.dot(grown.get(i), columns.get(pair));
          }
        });
    return new Subspace(List.copyOf(grown), List.of(wider), amplification);
  }

  /** Each Bₖv. */
  static List<double[]> images(double[] v, DiscreteSystem system) {
    List<double[]> images = new ArrayList<>();
    for (SparseMatrix term : system.terms()) {
      images.add(new double[term.rows()]);
      term.multiply(v, images.get(images.size() - 1));
    }
    return images;
  }

  /** From those, BₖᵀG⁻¹Bₗv for each pair l ≤ k, plus BₗᵀG⁻¹Bₖv unless k = l. */
  static List<double[]> normalImages(List<double[]> images, DiscreteSystem system, Work work) {
    List<SparseMatrix> terms = system.terms();
    LinearOperator gramInverse = system.gramSolver(work);
    double[][] representatives = new double[terms.size()][system.testSize()];
    work.parallel(terms.size(), k -> gramInverse.apply(images.get(k), representatives[k]));
    double[][] columns = new double[rowStart(terms.size())][system.trialSize()];
    work.parallel(
        terms.size(),
        k -> {
          double[] mirrored = new double[system.trialSize()];
          for (int l = 0; l <= k; l++) {
            terms.get(k).multiplyTransposed(representatives[l], columns[rowStart(k) + l]);
            if (l < k) {
              terms.get(l).multiplyTransposed(representatives[k], mirrored);
              Dense.axpy(1, mirrored, columns[rowStart(k) + l]);
            }
          }
        });
    return List.of(columns);
  }
}
