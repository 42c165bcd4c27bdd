package dev.riesz.problems.internal.affine;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points in no pattern, as on a mesh. Each has three coordinates, and then any site data. */
final class ScatteredGrid extends Grid {
  /** Coordinates that differ by this share of the grid's reach differ by rounding. */
  private static final double ROUNDING = 1e-13;

  private final Columns columns;
  private final List<String> variables;
  private final List<IntToDoubleFunction> entries;

  /** The sites that are this grid's points, or none if all of them are. */
  private final int[] chosen;

  /** The value of each variable at each site. A field is sampled when it is first needed. */
  private record Columns(
      Sites sites, int dimension, Map<String, Field> fields, Map<String, double[]> sampled) {
    IntToDoubleFunction of(String variable) {
      int axis = Algebra.COORDINATES.indexOf(variable);
      int across = Algebra.NORMAL.indexOf(variable);
      if (axis >= 0) {
        return site -> axis < dimension ? sites.coordinate(site, axis) : 0;
      } else if (across >= 0) {
        return site -> Algebra.withoutRounding(sites.normal(site, across));
      }
      double[] values = sampled.computeIfAbsent(variable, this::sample);
      return site -> values[site];
    }

    private double[] sample(String variable) {
      Field field = Objects.requireNonNull(fields.get(variable));
      double[] position = new double[dimension];
      double[] values = new double[sites.size()];
      for (int site = 0; site < values.length; site++) {
        for (int d = 0; d < dimension; d++) {
          position[d] = sites.coordinate(site, d);
        }
        values[site] = field.at(position);
      }
      return values;
    }
  }

  private ScatteredGrid(Columns columns, List<String> siteData, int[] chosen) {
    this.columns = columns;
    this.chosen = chosen;
    variables = Stream.concat(Algebra.COORDINATES.stream(), siteData.stream()).toList();
    entries = variables.stream().map(columns::of).toList();
  }

  static ScatteredGrid on(Sites sites, int dimension, Map<String, Field> fields) {
    return new ScatteredGrid(
        new Columns(sites, dimension, fields, new ConcurrentHashMap<>()), List.of(), new int[0]);
  }

  @Override
  public int size() {
    return chosen.length > 0 ? chosen.length : columns.sites().size();
  }

  @Override
  public Grid narrowedTo(Formula formula) {
    return new ScatteredGrid(
        columns,
        Algebra.siteData(formula),
        Algebra.axes(formula) == 0 ? new int[] {site(size() / 2)} : chosen);
  }

  @Override
  public Subset thinned(int most, Random random) {
    long size = size();
    int count = (int) Math.min(most, size);
    int[] indices = new int[count];
    for (int k = 0; k < count; k++) {
      int from = (int) (k * size / count);
      indices[k] = from + random.nextInt((int) ((k + 1) * size / count) - from);
    }
    List<String> siteData = variables.subList(Algebra.COORDINATES.size(), variables.size());
    return new Subset(
        new ScatteredGrid(columns, siteData, Arrays.stream(indices).map(this::site).toArray()),
        indices);
  }

  @Override
  public ToDoubleFunction<Site> lookup(double[] values) {
    Sites sites = columns.sites();
    return size() == 1 ? p -> values[0] : p -> values[sites.indexOf(p)];
  }

  @Override
  public OptionalDouble fixed(int axis) {
    double[] first = point(0);
    double[] last = point(size() - 1);
    double reach = Math.max(Vectors.largest(first), Vectors.largest(last));
    IntToDoubleFunction along = index -> entries.get(axis).applyAsDouble(site(index));
    if (IntStream.range(0, size())
        .anyMatch(i -> Math.abs(along.applyAsDouble(i) - first[axis]) > ROUNDING * reach)) {
      return OptionalDouble.empty();
    }
    // The median is the coordinate that the mesh gives, so that a condition such as x == 1 holds.
    return IntStream.range(0, size()).mapToDouble(along).sorted().skip(size() / 2).findFirst();
  }

  @Override
  int dimension() {
    return columns.dimension();
  }

  @Override
  boolean isLine() {
    boolean onBoundary =
        IntStream.range(0, dimension()).anyMatch(d -> columns.sites().normal(0, d) != 0);
    return dimension() - (onBoundary ? 1 : 0) <= 1;
  }

  @Override
  List<String> variables() {
    return variables;
  }

  @Override
  double[] point(int index) {
    double[] point = new double[entries.size()];
    for (int k = 0; k < point.length; k++) {
      point[k] = entries.get(k).applyAsDouble(site(index));
    }
    return point;
  }

  @Override
  double[] values(Field function) {
    double[] values = new double[size()];
    Arrays.setAll(values, index -> function.at(point(index)));
    return values;
  }

  private int site(int index) {
    return chosen.length > 0 ? chosen[index] : index;
  }
}
