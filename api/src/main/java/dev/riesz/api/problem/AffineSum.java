package dev.riesz.api.problem;

import dev.riesz.api.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sum Σ θₖ(μ) Tₖ. Its matrices or vectors are not copied, so leave them unchanged.
 *
 * @param <T> a matrix or a vector
 * @param terms the summands
 */
public record AffineSum<T>(List<Term<T>> terms) {
  /**
   * One summand.
   *
   * @param <T> a matrix or a vector
   * @param theta the part that depends on μ
   * @param value the part that does not
   */
  public record Term<T>(Coefficient theta, T value) {}

  /** Copies the list. */
  public AffineSum {
    terms = List.copyOf(terms);
  }

  /** The sum of no terms. */
  public static <T> AffineSum<T> empty() {
    return new AffineSum<>(List.of());
  }

  /** The sum of one term. */
  public static <T> AffineSum<T> of(Coefficient theta, T value) {
    return new AffineSum<>(List.of(new Term<>(theta, value)));
  }

  /** This sum with one more term. */
  public AffineSum<T> plus(Coefficient theta, T value) {
    List<Term<T>> more = new ArrayList<>(terms);
    more.add(new Term<>(theta, value));
    return new AffineSum<>(more);
  }

  /** Every θₖ at a point. */
  public double[] thetas(Parameters mu) {
    double[] thetas = new double[terms.size()];
    Arrays.setAll(thetas, k -> terms.get(k).theta().at(mu));
    return thetas;
  }
}
