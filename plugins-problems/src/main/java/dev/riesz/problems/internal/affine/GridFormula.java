package dev.riesz.problems.internal.affine;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Range;
import dev.riesz.problems.internal.formula.Enclosure;
import dev.riesz.problems.internal.formula.Enclosures;
import dev.riesz.problems.internal.formula.Formula;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  private final Function<Enclosure[], Enclosure> enclosure;

  public GridFormula(Formula formula) {
    this(formula, Set.of());
  }

  /** A formula whose given parts are to be sampled only, however narrow they are. */
  public GridFormula(Formula formula, Set<Formula> sampledParts) {
    parameters = Algebra.parameters(formula);
    names =
        Stream.of(Algebra.COORDINATES, Algebra.siteData(formula), parameters)
            .flatMap(List::stream)
            .toList();
    whole = formula.compile(names);
    enclosure = Enclosures.of(formula, names, sampledParts);
    Map<Formula, Formula> found = new LinkedHashMap<>();
    Formula remainder = hoist(formula, found);
    Arrays.setAll(
        along,
        d -> IntStream.range(0, strands.size()).filter(s -> strands.get(s).axis() == d).toArray());
    rest = remainder.compile(found.values().stream().map(Formula::text).toList());
  }

  /** The function at one μ. Its arguments are the coordinates, and after three any site data. */
  public Field at(Parameters mu) {
    double[] values = variables(mu);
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

      @Override
      public Optional<double[]> roughness(double[] lower, double[] upper) {
        Enclosure known = enclose(values, lower, upper);
        double[] roughness = new double[lower.length];
        Arrays.setAll(roughness, known::roughness);
        return Optional.of(roughness);
      }
    };
  }

  /** A range that holds all values in a box at one μ. The smaller the box, the tighter it is. */
  public Range range(Parameters mu, double[] lower, double[] upper) {
    Enclosure known = enclose(variables(mu), lower, upper);
    return new Range(known.min(), known.max());
  }

  private double[] variables(Parameters mu) {
    double[] values = new double[names.size()];
    for (int k = 0; k < parameters.size(); k++) {
      values[names.size() - parameters.size() + k] = mu.get(parameters.get(k));
    }
    return values;
  }

  private Enclosure enclose(double[] values, double[] lower, double[] upper) {
    Enclosure[] variables = new Enclosure[values.length];
    Arrays.setAll(
        variables,
        k ->
            k < lower.length
                ? Enclosure.coordinate(k, lower[k], upper[k])
                : Enclosure.of(values[k]));
    return enclosure.apply(variables);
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
    double[] values = new double[new TensorGrid(axes).size()];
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
