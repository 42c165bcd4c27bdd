package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.Shape;
import dev.riesz.api.spline.Site;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The diffusion K, as a symmetric matrix of formulas. */
record Diffusion(List<List<Formula>> matrix) {
  /**
   * One summand of K: a formula times the identity, or times ones at (i, j) and (j, i).
   *
   * @param shape those places
   */
  record Component(Formula k, List<int[]> shape, boolean isIdentity) {
    /** K ∇u·∇v. */
    BilinearForm stiffness() {
      return isIdentity
          ? BilinearForm.STIFFNESS
          : (u, v, p) -> product(u::derivative, v::derivative);
    }

    /** γ (n·K n) u v − (n·K ∇u) v − u (n·K ∇v), which imposes a value weakly. */
    BilinearForm weakValue() {
      return isIdentity
          ? BilinearForm.WEAK_VALUE
          : (u, v, p) -> u.value() * load(v, p) - product(p::normal, u::derivative) * v.value();
    }

    /** The load that goes with it, for the value 1. */
    LinearForm weakLoad() {
      return isIdentity ? (v, p) -> p.penalty() * v.value() - v.normalDerivative() : this::load;
    }

    private double load(Shape v, Site p) {
      return p.penalty() * product(p::normal, p::normal) * v.value()
          - product(p::normal, v::derivative);
    }

    private double product(IntToDoubleFunction left, IntToDoubleFunction right) {
      double sum = 0;
      for (int[] place : shape) {
        sum += left.applyAsDouble(place[0]) * right.applyAsDouble(place[1]);
      }
      return sum;
    }
  }

  /** Reads one formula, a list with one for each axis, or a list of rows. */
  static Diffusion read(Object value, int dimension, List<String> variables, String label) {
    Function<Object, Formula> formula = entry -> Formula.of(entry, variables, label);
    if (!(value instanceof List<?> rows)) {
      Formula k = formula.apply(value);
      return of(dimension, (i, j) -> i.equals(j) ? k : Algebra.ZERO);
    } else if (rows.size() == dimension && rows.stream().noneMatch(List.class::isInstance)) {
      return of(dimension, (i, j) -> i.equals(j) ? formula.apply(rows.get(i)) : Algebra.ZERO);
    } else if (rows.size() == dimension
        && rows.stream().allMatch(row -> row instanceof List<?> list && list.size() == dimension)) {
      return of(dimension, (i, j) -> formula.apply(((List<?>) rows.get(i)).get(j)));
    }
    throw new BadInputException(
        "%s is %s, but the mesh is %sD. Give one formula, a list of %3$s, or a symmetric matrix of %3$s rows of %3$s."
            .formatted(label, Settings.toToml(value), dimension));
  }

  static Diffusion of(int dimension, BiFunction<Integer, Integer, Formula> entry) {
    List<Integer> axes = IntStream.range(0, dimension).boxed().toList();
    return new Diffusion(
        axes.stream().map(i -> axes.stream().map(j -> entry.apply(i, j)).toList()).toList());
  }

  int dimension() {
    return matrix.size();
  }

  Formula get(int i, int j) {
    return matrix.get(i).get(j);
  }

  Diffusion map(UnaryOperator<Formula> change) {
    return of(dimension(), (i, j) -> change.apply(get(i, j)));
  }

  boolean isIsotropic() {
    return equals(of(dimension(), (i, j) -> i.equals(j) ? get(0, 0) : Algebra.ZERO));
  }

  List<Component> components() {
    if (isIsotropic()) {
      List<int[]> diagonal =
          IntStream.range(0, dimension()).mapToObj(i -> new int[] {i, i}).toList();
      return List.of(new Component(get(0, 0), diagonal, true));
    }
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < dimension(); i++) {
      components.add(new Component(get(i, i), List.of(new int[] {i, i}), false));
      for (int j = 0; j < i; j++) {
        components.add(
            new Component(get(i, j), List.of(new int[] {i, j}, new int[] {j, i}), false));
      }
    }
    return components;
  }
}
