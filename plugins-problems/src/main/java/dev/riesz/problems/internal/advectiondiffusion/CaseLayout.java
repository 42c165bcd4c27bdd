package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Entry;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.Sites;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A case's domain and boundary, cut into the parts on which one set of formulas holds.
 *
 * @param fields what the site data in the formulas stands for
 */
record CaseLayout(
    List<Material> materials,
    List<BoundaryPatch> patches,
    List<RegionEntry> regions,
    List<BoundaryEntry> boundaries,
    Map<String, Field> fields) {
  /** Each condition nests the merged formulas one level deeper. */
  private static final int MOST_CONDITIONS = 100;

  /** Cells or faces, and the entries that cover them. */
  private record Covered<T>(Region region, List<T> entries) {}

  static CaseLayout read(ProblemRequest request, WeakForm form, List<String> variables) {
    EquationReader reader = new EquationReader(request, form, variables);
    Equation usual = reader.read();
    List<RegionEntry> regions = RegionEntry.read(request.settings(), form, reader);
    List<BoundaryEntry> boundaries = BoundaryEntry.read(request.settings(), form, reader);
    Map<String, Field> fields = reader.fields();

    List<Material> materials = new ArrayList<>();
    for (Covered<RegionEntry> cells : cut(List.of(form.domain()), regions, RegionEntry::cells)) {
      Equation equation = usual;
      for (RegionEntry entry : cells.entries()) {
        equation = entry.applyTo(equation);
      }
      Grid grid = Grid.of(form.sites(cells.region()), form.dimension(), fields);
      materials.add(new Material(cells.region(), equation, cells.entries(), grid));
    }
    List<Region> sides =
        isBox(form)
            ? form.sides().stream().map(side -> form.side(side.toString())).toList()
            : List.of(form.boundary());
    List<BoundaryPatch> patches = new ArrayList<>();
    for (Covered<BoundaryEntry> side : cut(sides, boundaries, BoundaryEntry::sides)) {
      for (Material material : materials) {
        Region faces = side.region().within(material.cells());
        if (!faces.isEmpty()) {
          Sites sites = form.sites(faces);
          Grid grid = Grid.of(sites, form.dimension(), fields);
          patches.add(new BoundaryPatch(faces, material.equation(), side.entries(), sites, grid));
        }
      }
    }
    return new CaseLayout(materials, patches, regions, boundaries, fields);
  }

  static boolean isBox(WeakForm form) {
    return form.nodes().isEmpty();
  }

  /** The regions that an entry names under a key, together. */
  static Region union(Entry entry, String key, Function<String, Region> lookUp) {
    List<Region> named = new ArrayList<>();
    entry.within(() -> entry.names(key).forEach(name -> named.add(lookUp.apply(name))));
    return named.stream().reduce(Region::plus).orElseThrow();
  }

  /** The same entries, refused if too many have a condition. */
  static List<Entry> limited(List<Entry> entries) {
    List<Entry> conditional = entries.stream().filter(entry -> entry.has("where")).toList();
    if (conditional.size() > MOST_CONDITIONS) {
      throw conditional
          .get(MOST_CONDITIONS)
          .refusal(
              "The limit is %s entries with 'where'. Join some with a formula."
                  .formatted(MOST_CONDITIONS));
    }
    return entries;
  }

  /** Cuts regions until each lies wholly inside or outside that of every entry. */
  private static <T> List<Covered<T>> cut(
      List<Region> regions, List<T> entries, Function<T, Region> extent) {
    List<Covered<T>> parts = regions.stream().map(all -> new Covered<T>(all, List.of())).toList();
    for (T entry : entries) {
      Region covered = extent.apply(entry);
      List<Covered<T>> finer = new ArrayList<>();
      for (Covered<T> part : parts) {
        Region inside = part.region().within(covered);
        finer.add(
            new Covered<>(
                inside.equals(covered) ? covered : inside,
                Stream.concat(part.entries().stream(), Stream.of(entry)).toList()));
        finer.add(new Covered<>(part.region().minus(covered), part.entries()));
      }
      parts = finer.stream().filter(part -> !part.region().isEmpty()).toList();
    }
    return parts;
  }
}
