package dev.riesz.api.internal.element;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.Place;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.CellMap;
import dev.riesz.api.internal.mesh.Facets;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A point that moves over the cells or the boundary facets of a mesh, for one thread. */
final class MeshSite implements Place {
  /** A form is called several times at a point, so the values of this many fields are kept. */
  private static final int KEPT_FIELDS = 8;

  /** A smaller component of the normal is noise, which adaptive integration would chase. */
  private static final double ROUNDING = 1e-10;

  final CellMap map;

  /** The unit outer normal, or zeros inside a cell. */
  final double[] normal;

  private final Rules rules;
  private final int degree;
  private final double[] position;
  private final double[] widths;
  private final Field[] fields = new Field[KEPT_FIELDS];
  private final double[] values = new double[KEPT_FIELDS];
  private int kept;
  private Rule rule;
  private int member;
  private int cell;
  private int point;
  private double[] reference;
  private double weight;
  private double penalty;

  /** Whether a form has asked for the point's index, as one does that reads tabulated data. */
  boolean readsTable;

  /** Whether a form has asked where the point is. One that has not hides nothing narrow. */
  boolean readsPosition;

  private double @Nullable [] unresolved;

  /** The trial degree sets the penalty. */
  MeshSite(Rules rules, int degree) {
    this.rules = rules;
    this.degree = degree;
    map = new CellMap(rules.mesh.nodes());
    normal = new double[rules.mesh.dimension()];
    position = new double[normal.length];
    widths = new double[normal.length];
    rule = rules.on(false, 0);
    reference = rule.points[0];
  }

  /** Moves to a facet or to a cell, and gives its rule. */
  Rule moveTo(boolean facet, int number) {
    member = number;
    cell = facet ? Facets.cell(number) : number;
    map.moveTo(rules.mesh.cell(cell));
    Arrays.fill(normal, 0);
    Arrays.setAll(widths, map::extent);
    double volume = facet ? measure(rules.on(false, cell)) : 0;
    rule = rules.on(facet, number);
    penalty = facet ? traceConstant(rule.chart.kind()) * measure(rule) / volume : 0;
    return rule;
  }

  /** Moves to a point of the rule. */
  void at(int q) {
    point = q;
    reference = rule.points[q];
    map.at(rule.geometry[q]);
    weight = rule.weights[q] * stretch();
  }

  /** Moves to any point of the chart's cube, whose weight is then the density of the measure. */
  void at(double[] t) {
    reference = rule.chart.reference(t);
    map.at(reference);
    weight = rule.chart.shrinkage(t) * stretch();
  }

  int cell() {
    return cell;
  }

  double[] reference() {
    return reference;
  }

  /** The volume or area that the point stands for. */
  double weight() {
    return weight;
  }

  /** Turns the factors of a value and a gradient into those of a value and a reference gradient. */
  void toReference(double[] factors, double[] scratch) {
    System.arraycopy(factors, 0, scratch, 0, factors.length);
    for (int r = 0; r < normal.length; r++) {
      factors[r + 1] = 0;
      for (int d = 0; d < normal.length; d++) {
        factors[r + 1] += map.inverse(r, d) * scratch[d + 1];
      }
    }
  }

  /** The ratio of measures between the cell and its reference, by Nanson's formula on a facet. */
  private double stretch() {
    kept = 0;
    if (!rule.chart.isFacet()) {
      return map.determinant();
    }
    double square = 0;
    for (int d = 0; d < normal.length; d++) {
      normal[d] = 0;
      for (int r = 0; r < normal.length; r++) {
        normal[d] += map.inverse(r, d) * rule.normal[r];
      }
      square += normal[d] * normal[d];
    }
    double length = Math.sqrt(square);
    for (int d = 0; d < normal.length; d++) {
      normal[d] = Math.abs(normal[d]) < ROUNDING * length ? 0 : normal[d] / length;
    }
    return length * map.determinant();
  }

  private double measure(Rule over) {
    rule = over;
    double sum = 0;
    for (int q = 0; q < over.size(); q++) {
      at(q);
      sum += weight;
    }
    return sum;
  }

  /** On a simplex, d times the constant of the inverse trace inequality; on a cube, a box's. */
  private double traceConstant(CellKind kind) {
    return kind.isSimplex() ? degree * (degree + kind.dimension() - 1.0) : 3.0 * degree * degree;
  }

  /** Where tabulated data that a form has read could not be resolved. */
  Optional<double[]> unresolved() {
    return Optional.ofNullable(unresolved);
  }

  FixedSite fixed() {
    return new FixedSite(
        rules.mesh,
        cell,
        reference,
        onFace(),
        member,
        point,
        map.position().clone(),
        normal.clone(),
        widths.clone(),
        penalty);
  }

  @Override
  public void doubt(double[] where) {
    unresolved = where;
  }

  @Override
  public boolean onFace() {
    return rule.chart.isFacet();
  }

  @Override
  public int member() {
    return member;
  }

  @Override
  public double valueBeside(Field field, int axis, double step) {
    if (!(field instanceof CellField own) || own.mesh != rules.mesh) {
      return Place.super.valueBeside(field, axis, step);
    }
    readsPosition = true;
    double[] moved = new double[reference.length];
    Arrays.setAll(moved, r -> reference[r] + step * map.inverse(r, axis));
    return own.in(cell, moved);
  }

  @Override
  public double coordinate(int axis) {
    readsPosition = true;
    return axis < position.length ? map.position()[axis] : 0;
  }

  @Override
  public int index(int axis) {
    readsTable = true;
    return axis == 0 ? member : axis == 1 ? point : 0;
  }

  @Override
  public double valueOf(Field field) {
    readsPosition = true;
    for (int k = 0; k < kept; k++) {
      if (fields[k] == field) {
        return values[k];
      }
    }
    System.arraycopy(map.position(), 0, position, 0, position.length);
    double value =
        field instanceof CellField own && own.mesh == rules.mesh
            ? own.in(cell, reference)
            : field.at(position);
    if (kept < KEPT_FIELDS) {
      fields[kept] = field;
      values[kept++] = value;
    }
    return value;
  }

  @Override
  public double normal(int axis) {
    return axis < normal.length ? normal[axis] : 0;
  }

  @Override
  public double width(int axis) {
    return widths[axis];
  }

  @Override
  public double penalty() {
    if (!rule.chart.isFacet()) {
      throw new BadInputException(
          "A form over cells asks for the boundary penalty. Give that form its sides.");
    }
    return penalty;
  }

  @Override
  public String toString() {
    return Mesh.describe(map.position());
  }
}
