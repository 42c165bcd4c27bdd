package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;

/** Finds the entries whose {@code where} holds nowhere, or on too little for the mesh to see. */
final class UnseenEntries {
  /** Samples that misplace this share of a region deserve a warning. */
  private static final double BADLY_SAMPLED = 0.05;

  private UnseenEntries() {}

  static List<String> warnings(CaseLayout layout, WeakForm form) {
    List<String> warnings = new ArrayList<>();
    for (BoundaryEntry entry : layout.boundaries()) {
      if (entry.where().isPresent()
          && layout.patches().stream()
              .filter(patch -> patch.entries().contains(entry))
              .noneMatch(patch -> acts(entry, patch, form))) {
        warnings.add(warning(entry.label(), "sides"));
      }
    }
    for (RegionEntry entry : layout.regions()) {
      if (entry.where().isPresent()
          && layout.materials().stream()
              .filter(material -> material.entries().contains(entry))
              .noneMatch(material -> acts(entry, material, form))) {
        warnings.add(warning(entry.label(), "domain"));
      } else if (isTooThin(entry, form)) {
        warnings.add(
            "'where' of %s is too narrow for the mesh, which sees it only at the quadrature points, so the answer may be wrong. Put element edges on its edges, or refine the mesh there."
                .formatted(entry.label()));
      }
    }
    return warnings;
  }

  private static boolean acts(BoundaryEntry entry, BoundaryPatch patch, WeakForm form) {
    boolean inOperator =
        entry.kind() == BoundaryEntry.Kind.TRANSFER
            || (entry.kind() == BoundaryEntry.Kind.VALUE
                && !patch.data().dirichlet().equals(Algebra.ONE));
    Formula where = patch.restrict(entry.where().orElseThrow());
    return WellPosedness.mayAct(patch.grid(), where)
        || (!inOperator && holdsBetweenPoints(where, patch.faces(), form));
  }

  private static boolean acts(RegionEntry entry, Material material, WeakForm form) {
    Formula where = entry.where().orElseThrow();
    return WellPosedness.mayAct(material.grid(), where)
        || (List.of("source", "initial").containsAll(entry.keys())
            && holdsBetweenPoints(where, material.cells(), form));
  }

  private static boolean isTooThin(RegionEntry entry, WeakForm form) {
    return !List.of("source").containsAll(entry.keys())
        && entry
            .indicator()
            .filter(inside -> form.tabulate(entry.cells(), inside).samplingError() > BADLY_SAMPLED)
            .isPresent();
  }

  /** A load is integrated adaptively, so it sees what the quadrature points miss. */
  private static boolean holdsBetweenPoints(Formula where, Region region, WeakForm form) {
    return form.tabulate(region, new GridFormula(where).at(Parameters.none())).samplingError() != 0;
  }

  private static String warning(String label, String place) {
    return "'where' of %s holds at no quadrature point of its %s, so the entry does nothing. Check the condition, or refine the mesh."
        .formatted(label, place);
  }
}
