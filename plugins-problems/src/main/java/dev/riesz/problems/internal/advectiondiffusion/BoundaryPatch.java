package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.Sites;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Grid;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Boundary faces that have the same entries and bound one material. A coordinate or a component of
 * the normal that they share is a number in its formulas, so that more of them separate.
 */
final class BoundaryPatch {
  private final Region faces;
  private final Equation equation;
  private final List<BoundaryEntry> entries;
  private final Grid grid;
  private final Map<String, Double> fixed = new HashMap<>();
  private final List<Formula> normal = new ArrayList<>();
  private final SideData data;

  BoundaryPatch(
      Region faces, Equation equation, List<BoundaryEntry> entries, Sites sites, Grid grid) {
    this.faces = faces;
    this.equation = equation;
    this.entries = entries;
    this.grid = grid;
    for (int d = 0; d < equation.wind().size(); d++) {
      String name = Algebra.COORDINATES.get(d);
      grid.fixed(d).ifPresent(value -> fixed.put(name, value));
      normal.add(normal(sites, d));
    }
    data = SideData.of(faces, entries).map(this::restrict);
  }

  private static Formula normal(Sites sites, int axis) {
    double first = sites.normal(0, axis);
    return IntStream.range(0, sites.size())
            .allMatch(i -> Algebra.withoutRounding(sites.normal(i, axis) - first) == 0)
        ? new Formula.Constant(Algebra.withoutRounding(first))
        : new Formula.Variable(Algebra.NORMAL.get(axis));
  }

  Region faces() {
    return faces;
  }

  List<BoundaryEntry> entries() {
    return entries;
  }

  Equation equation() {
    return equation;
  }

  Grid grid() {
    return grid;
  }

  SideData data() {
    return data;
  }

  /** A formula as it is on these faces. */
  Formula restrict(Formula formula) {
    Formula restricted = formula;
    for (String name : Algebra.COORDINATES) {
      Double value = fixed.get(name);
      restricted = value == null ? restricted : Algebra.substitute(restricted, name, value);
    }
    return restricted;
  }

  /** β·n. */
  Formula outflow() {
    Formula sum = Algebra.ZERO;
    for (int d = 0; d < normal.size(); d++) {
      Formula wind = restrict(equation.wind().get(d));
      boolean opposite = normal.get(d).equals(Algebra.negate(Algebra.ONE));
      sum = Algebra.plus(sum, opposite ? Algebra.negate(wind) : Algebra.times(normal.get(d), wind));
    }
    return sum;
  }

  /** The summands of K that carry something across these faces. */
  List<Diffusion.Component> diffusion() {
    return equation.diffusion().map(this::restrict).components().stream()
        .filter(part -> part.shape().stream().anyMatch(at -> !Algebra.isZero(normal.get(at[0]))))
        .toList();
  }

  /** What messages call a term on these faces. */
  String label(String what) {
    return "%s on %s".formatted(what, faces);
  }
}
