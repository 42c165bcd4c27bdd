package dev.riesz.internal.hierarchical.bases;

import dev.riesz.linalg.internal.lowrank.Entries;
import dev.riesz.linalg.internal.lowrank.Slab;

/**
 * A block's cores: for each affine term, the small matrix Cₖ of that term in the block's bases.
 *
 * @param rows the height of each
 * @param columns the width of each
 * @param entries the matrices by columns, one after another
 */
public record Cores(int rows, int columns, Entries entries) {
  static final Cores NONE = new Cores(0, 0, Entries.of(new double[0], false));

  /** From one matrix [C₁ C₂ …]. */
  static Cores of(Slab sideBySide, int terms, boolean single) {
    return new Cores(
        sideBySide.rows(), sideBySide.columns() / terms, Entries.of(sideBySide.values(), single));
  }

  /** The sum with these coefficients. */
  public Slab at(double[] coefficients) {
    Slab sum = new Slab(rows, columns);
    entries.multiplyAdd(0, rows * columns, coefficients.length, coefficients, 0, sum.values(), 0);
    return sum;
  }
}
