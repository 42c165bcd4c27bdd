package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Entry;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.api.text.Names;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One {@code [[region]]} table: other coefficients in some cells, or where a condition holds.
 *
 * @param names on a mesh, the groups of those cells; on a box, what quantities call the region
 * @param keys the coefficients that it gives
 */
record RegionEntry(
    String label,
    List<String> names,
    Region cells,
    Optional<Formula> where,
    Equation coefficients,
    List<String> keys) {
  static final Setting<List<Map<?, ?>>> REGION =
      Entry.setting(
          "region",
          "[[region]] tables, each with names or where, and any of the equation's coefficients",
          "Materials: other coefficients in some of a mesh's groups, or where a condition holds.");

  private static final List<String> KEYS =
      Stream.concat(Stream.of("names", "where"), Equation.KEYS.stream()).toList();

  static List<RegionEntry> read(Settings settings, WeakForm form, EquationReader reader) {
    return CaseLayout.limited(Entry.all(settings, REGION, KEYS)).stream()
        .map(entry -> read(entry, form, reader))
        .toList();
  }

  static boolean anyHas(Settings settings, String key) {
    return Entry.all(settings, REGION, KEYS).stream().anyMatch(entry -> entry.has(key));
  }

  private static RegionEntry read(Entry entry, WeakForm form, EquationReader reader) {
    boolean onBox = CaseLayout.isBox(form);
    if (!entry.has("where") && (onBox || !entry.has("names"))) {
      throw entry.refusal(
          onBox
              ? "A box has no named groups. Choose the region with a condition such as where = \"x > 0.5\", or give mesh.file."
              : "Nothing says where it is. Give names = [...] of the mesh's groups, or a condition as 'where'.");
    }
    List<String> names = entry.has("names") ? entry.names("names") : List.of();
    return new RegionEntry(
        entry.label(),
        names,
        onBox || names.isEmpty() ? form.domain() : CaseLayout.union(entry, "names", form::region),
        reader.formula(entry, "where"),
        reader.read(entry),
        Equation.KEYS.stream().filter(entry::has).toList());
  }

  /** On a box, the condition that holds in any of the regions of these names. */
  static Formula anyOf(List<RegionEntry> regions, List<String> names) {
    List<String> known = regions.stream().flatMap(region -> region.names.stream()).toList();
    Formula any = Algebra.ZERO;
    for (String name : names) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new BadInputException(
            known.isEmpty()
                ? "This box has no named regions. Add a [[region]] with 'names' and 'where'."
                : Names.unknown("region", name, known));
      }
      for (RegionEntry region : regions) {
        if (region.names.stream().anyMatch(name::equalsIgnoreCase)) {
          any = Algebra.choose(region.where.orElseThrow(), Algebra.ONE, any);
        }
      }
    }
    return any;
  }

  /** 1 where the condition holds and 0 elsewhere, if there is one and no parameter moves it. */
  Optional<Field> indicator() {
    return where
        .filter(condition -> Algebra.parameters(condition).isEmpty())
        .map(condition -> Algebra.choose(condition, Algebra.ONE, Algebra.ZERO))
        .map(inside -> new GridFormula(inside).at(Parameters.none()));
  }

  Equation applyTo(Equation equation) {
    return equation.with(coefficients, keys, where.orElse(Algebra.ONE));
  }
}
