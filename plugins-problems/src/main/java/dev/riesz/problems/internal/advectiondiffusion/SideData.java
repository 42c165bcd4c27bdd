package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.spline.Region;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * All the entries for some faces, merged into formulas that hold on all of them. Each is 0 where it
 * does not apply.
 *
 * @param dirichlet 1 where a value is given
 * @param value that value
 * @param flux the part of k ∂ₙu that does not depend on u: a flux, or transfer · ambient
 * @param transfer the factor of −u in k ∂ₙu
 */
record SideData(Formula dirichlet, Formula value, Formula flux, Formula transfer) {
  private static final SideData NONE =
      new SideData(Algebra.ZERO, Algebra.ZERO, Algebra.ZERO, Algebra.ZERO);

  /** An entry with a condition overrides one without, and of two with one the later wins. */
  static SideData of(Region faces, List<BoundaryEntry> entries) {
    List<BoundaryEntry> whole = entries.stream().filter(entry -> entry.where().isEmpty()).toList();
    if (whole.size() > 1) {
      throw new BadInputException(
          "Both %s and %s cover the whole of %s. Remove it from one, or narrow one with 'where'."
              .formatted(whole.get(0).label(), whole.get(1).label(), faces));
    }
    SideData data = whole.isEmpty() ? NONE : of(whole.get(0));
    for (BoundaryEntry entry : entries) {
      if (entry.where().isPresent()) {
        Formula where = entry.where().get();
        SideData part = of(entry);
        data =
            new SideData(
                Algebra.choose(where, part.dirichlet, data.dirichlet),
                Algebra.choose(where, part.value, data.value),
                Algebra.choose(where, part.flux, data.flux),
                Algebra.choose(where, part.transfer, data.transfer));
      }
    }
    return data;
  }

  private static SideData of(BoundaryEntry entry) {
    Formula zero = Algebra.ZERO;
    return switch (entry.kind()) {
      case VALUE -> new SideData(Algebra.ONE, entry.data(), zero, zero);
      case FLUX -> new SideData(zero, zero, entry.data(), zero);
      case TRANSFER ->
          new SideData(zero, zero, Algebra.times(entry.transfer(), entry.data()), entry.transfer());
    };
  }

  SideData map(UnaryOperator<Formula> change) {
    return new SideData(
        change.apply(dirichlet), change.apply(value), change.apply(flux), change.apply(transfer));
  }
}
