package dev.riesz.problems.internal.affine;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.problems.internal.formula.Formula;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula that is fast on tensor grids: each part that uses at most one coordinate is computed
 * once along its axis, and only the rest at every point. Any thread may call it.
 */
public final class GridFormula {
  /** A part of the formula, and the one axis along which it may vary. */
  private record Strand(int axis, ToDoubleFunction<double[]> function) {}

  private final List<String> parameters;
  private final List<String> names;
  private final ToDoubleFunction<double[]> whole;
  private final List<Strand> strands = new ArrayList<>();
  private final ToDoubleFunction<double[]> rest;

  /** For each axis, the strands that vary along it. */
  private final int[][] along = new int[Algebra.COORDINATES.size()][];

  public GridFormula(Formula formula) {
    parameters = Algebra.parameters(formula);
    names = Stream.concat(Algebra.COORDINATES.stream(), parameters.stream()).toList();
    whole = formula.compile(names);
    Map<Formula, Formula> found = new LinkedHashMap<>();
    Formula remainder = hoist(formula, found);
    Arrays.setAll(
        along,
        d -> IntStream.range(0, strands.size()).filter(s -> strands.get(s).axis() == d).toArray());
    rest = remainder.compile(found.values().stream().map(Formula::text).toList());
  }

  /** The function of position at one μ. */
  public Field at(Parameters mu) {
    double[] values = new double[names.size()];
    for (int k = 0; k < parameters.size(); k++) {
      values[Algebra.COORDINATES.size() + k] = mu.get(parameters.get(k));
    }
    return new Field() {
      @Override
      public double at(double... point) {
        double[] variables = values.clone();
        System.arraycopy(point, 0, variables, 0, point.length);
        return whole.applyAsDouble(variables);
      }

      @Override
      public double[] onGrid(double[]... axes) {
        return evaluate(axes, values.clone());
      }
    };
  }

  private Formula hoist(Formula formula, Map<Formula, Formula> found) {
    if (formula instanceof Constant) {
      return formula;
    }
    int axes = Algebra.axes(formula);
    if (Integer.bitCount(axes) <= 1) {
      if (!found.containsKey(formula)) {
        found.put(formula, new Variable("s" + strands.size()));
        strands.add(
            new Strand(
                axes == 0 ? -1 : Integer.numberOfTrailingZeros(axes), formula.compile(names)));
      }
      return Objects.requireNonNull(found.get(formula));
    }
    List<Formula> children = new ArrayList<>();
    for (Formula child : formula.children()) {
      children.add(hoist(child, found));
    }
    return Algebra.withChildren(formula, children);
  }

  private double[] evaluate(double[][] axes, double[] variables) {
    double[] current = new double[strands.size()];
    double[][] tables = new double[current.length][];
    for (int s = 0; s < current.length; s++) {
      Strand strand = strands.get(s);
      if (strand.axis() < 0) {
        current[s] = strand.function().applyAsDouble(variables);
        continue;
      }
      tables[s] = new double[axes[strand.axis()].length];
      for (int i = 0; i < tables[s].length; i++) {
        variables[strand.axis()] = axes[strand.axis()][i];
        tables[s][i] = strand.function().applyAsDouble(variables);
      }
    }
    double[] values = new double[new Grid(axes).size()];
    fill(0, 0, axes, tables, current, values);
    return values;
  }

  private void fill(
      int axis, int offset, double[][] axes, double[][] tables, double[] current, double[] values) {
    int start = offset * axes[axis].length;
    for (int i = 0; i < axes[axis].length; i++) {
      for (int s : along[axis]) {
        current[s] = tables[s][i];
      }
      if (axis + 1 < axes.length) {
        fill(axis + 1, start + i, axes, tables, current, values);
      } else {
        values[start + i] = rest.applyAsDouble(current);
      }
    }
  }
}
