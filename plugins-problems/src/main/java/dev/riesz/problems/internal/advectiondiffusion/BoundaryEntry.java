package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Entry;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One {@code [[boundary]]} table: a condition on some sides, or on part of them.
 *
 * @param data the value, the flux, or the ambient value
 * @param transfer zero unless that is its kind
 */
record BoundaryEntry(
    String label,
    Region sides,
    Kind kind,
    Formula data,
    Formula transfer,
    Optional<Formula> where) {
  /** What is given. Each is named after its key. */
  enum Kind {
    VALUE,
    FLUX,
    TRANSFER;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final Setting<List<Map<?, ?>>> BOUNDARY =
      Entry.setting(
          "boundary",
          "[[boundary]] tables, each with sides, a value, a flux or a transfer, and perhaps where",
          "Boundary values, fluxes and transfers to an ambient value; what no entry covers has zero flux.");

  private static final List<String> KEYS =
      List.of("sides", "value", "flux", "transfer", "ambient", "where");

  static List<BoundaryEntry> read(Settings settings, WeakForm form, EquationReader reader) {
    return CaseLayout.limited(Entry.all(settings, BOUNDARY, KEYS)).stream()
        .map(entry -> read(entry, form, reader))
        .toList();
  }

  private static BoundaryEntry read(Entry entry, WeakForm form, EquationReader reader) {
    List<Kind> kinds = Stream.of(Kind.values()).filter(kind -> entry.has(kind.key())).toList();
    if (kinds.size() > 1) {
      throw entry.refusal(
          "There is both a %s and a %s. Give exactly one."
              .formatted(kinds.get(0).key(), kinds.get(1).key()));
    } else if (entry.has("ambient") && !entry.has("transfer")) {
      throw entry.refusal("'ambient' acts only through a 'transfer'. Add one, or give a value.");
    } else if (kinds.isEmpty()) {
      throw entry.refusal("There is neither a value nor a flux nor a transfer. Give exactly one.");
    } else if (!entry.has("sides")) {
      throw entry.refusal("There are no sides. Give sides = [...] by name, or sides = \"all\".");
    }
    Kind kind = kinds.get(0);
    return new BoundaryEntry(
        entry.label(),
        CaseLayout.union(entry, "sides", form::side),
        kind,
        reader.formula(entry, kind == Kind.TRANSFER ? "ambient" : kind.key()).orElse(Algebra.ZERO),
        reader.formula(entry, "transfer").orElse(Algebra.ZERO),
        reader.formula(entry, "where"));
  }
}
