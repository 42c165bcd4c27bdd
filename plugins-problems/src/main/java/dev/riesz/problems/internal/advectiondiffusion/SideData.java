package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.spline.Side;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;

/**
 * All the entries for one side, merged into formulas that hold on the whole of it.
 *
 * @param dirichlet 1 where a value is given, and 0 elsewhere
 * @param value that value, and 0 elsewhere
 * @param flux k ∂ₙu where it is given, and 0 elsewhere
 */
record SideData(Formula dirichlet, Formula value, Formula flux) {
  /** An entry with a condition overrides one without, and of two with one the later wins. */
  static SideData of(Side side, List<BoundaryEntry> entries) {
    List<BoundaryEntry> here =
        entries.stream().filter(entry -> entry.sides().contains(side)).toList();
    List<BoundaryEntry> whole = here.stream().filter(entry -> entry.where().isEmpty()).toList();
    if (whole.size() > 1) {
      throw new BadInputException(
          "Both %s and %s cover the whole of side '%s'. Remove it from one, or narrow one with 'where'."
              .formatted(whole.get(0).label(), whole.get(1).label(), side));
    }
    SideData data =
        whole.isEmpty() ? new SideData(Algebra.ZERO, Algebra.ZERO, Algebra.ZERO) : of(whole.get(0));
    for (BoundaryEntry entry : here) {
      if (entry.where().isPresent()) {
        Formula where = entry.where().get();
        SideData part = of(entry);
        data =
            new SideData(
                Algebra.choose(where, part.dirichlet, data.dirichlet),
                Algebra.choose(where, part.value, data.value),
                Algebra.choose(where, part.flux, data.flux));
      }
    }
    return data;
  }

  private static SideData of(BoundaryEntry entry) {
    return entry.isValue()
        ? new SideData(Algebra.ONE, entry.data(), Algebra.ZERO)
        : new SideData(Algebra.ZERO, Algebra.ZERO, entry.data());
  }
}
