package dev.riesz.problems.internal.affine;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import dev.riesz.api.text.Numbers;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The quadrature points of a region, on which formulas are sampled. */
public abstract sealed class Grid permits TensorGrid, ScatteredGrid {
  /** Some of a grid's points, and their indices in it. */
  public record Subset(Grid grid, int[] indices) {}

  /**
   * The grid of some sites.
   *
   * @param fields what the {@linkplain Algebra#siteData site data} of formulas stands for, besides
   *     the normal
   */
  public static Grid of(Sites sites, int dimension, Map<String, Field> fields) {
    return sites
        .axes()
        .filter(axes -> fields.isEmpty())
        .<Grid>map(TensorGrid::new)
        .orElseGet(() -> ScatteredGrid.on(sites, dimension, fields));
  }

  public abstract int size();

  /** This grid with no more points than the formula tells apart, and with its site data. */
  public abstract Grid narrowedTo(Formula formula);

  /** At most so many points, spread evenly. */
  public abstract Subset thinned(int most, Random random);

  /** Values on this grid, for the forms over its region. */
  public abstract ToDoubleFunction<Site> lookup(double[] values);

  /** A coordinate, if all the points share it. */
  public abstract OptionalDouble fixed(int axis);

  abstract int dimension();

  abstract boolean isLine();

  /** The names of the entries of a {@link #point}. */
  abstract List<String> variables();

  /** The arguments of a {@link GridFormula} to which this grid is narrowed, at one point. */
  abstract double[] point(int index);

  abstract double[] values(Field function);

  /** The formula's values, which are refused unless they are finite. */
  public double[] sample(GridFormula formula, Parameters mu, String label) {
    double[] values = values(formula.at(mu));
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new BadInputException(
            "%s is %s at %s. Keep it finite over the domain and the parameters' ranges."
                .formatted(label, values[i], describe(i, mu)));
      }
    }
    return values;
  }

  /** Whether a formula is anywhere not zero. The search nearly always ends at the first point. */
  public Predicate<Parameters> anywhere(Formula formula) {
    Grid narrow = narrowedTo(formula);
    GridFormula function = new GridFormula(formula);
    return mu -> {
      Field field = function.at(mu);
      return IntStream.range(0, narrow.size()).anyMatch(i -> field.at(narrow.point(i)) != 0);
    };
  }

  /** A point and a μ, as a message names them. */
  public String describe(int index, Parameters mu) {
    double[] point = point(index);
    String position =
        IntStream.range(0, dimension())
            .mapToObj(d -> Algebra.COORDINATES.get(d) + " = " + Numbers.rounded(point[d], 4))
            .collect(Collectors.joining(", "));
    return mu.asMap().isEmpty() ? position : position + " with " + mu;
  }
}
