package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.FormProbe;
import dev.riesz.api.internal.form.Place;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import dev.riesz.api.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A movable point of a quadrature grid, which notes the axes that a form depends on. */
final class ProbeSite implements Place {
  /** The point's index along each axis. */
  final int[] index;

  /** A bit for each axis whose coordinate or width has been read. */
  int read;

  /** Whether the form has looked up tabulated data, which exists only on the grid. */
  boolean readsTable;

  /** A position that stands in for the grid point, for adaptive integration. */
  double @Nullable [] offGrid;

  /** A place where tabulated data that the form has read could not be resolved. */
  private double @Nullable [] unresolved;

  private final List<Basis> bases;
  private final int trialDegree;
  private final AxisRule[] axes;
  private final @Nullable Side side;

  ProbeSite(BoxSpace space, Quadrature quadrature, @Nullable Side side) {
    bases = space.bases;
    trialDegree = space.trialDegree;
    this.side = side;
    axes = quadrature.axes;
    index = new int[axes.length];
  }

  /**
   * Sites spread evenly over the elements of a side or of the box, by steps that never fall into a
   * pattern.
   */
  static List<Site> spread(BoxSpace space, @Nullable Side side, int count) {
    Quadrature quadrature = Quadrature.on(space, side, 2);
    double[] steps = {Math.sqrt(5) / 2 - 0.5, Math.sqrt(2) - 1, Math.sqrt(3) - 1};
    List<Site> sites = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      ProbeSite site = new ProbeSite(space, quadrature, side);
      for (int d = 0; d < space.dimension(); d++) {
        site.index[d] = (int) (i * steps[d] % 1 * quadrature.axes[d].points.length);
      }
      sites.add(site);
    }
    return sites;
  }

  @Override
  public double coordinate(int axis) {
    if (axis >= axes.length) {
      return 0;
    }
    read |= 1 << axis;
    return offGrid == null ? axes[axis].points[index[axis]] : offGrid[axis];
  }

  @Override
  public int index(int axis) {
    read |= 1 << axis;
    readsTable = true;
    return offGrid == null ? index[axis] : axes[axis].start(element(axis));
  }

  @Override
  public double valueOf(Field field) {
    // Sampled sites are shared between threads.
    double[] position = new double[axes.length];
    for (int d = 0; d < position.length; d++) {
      position[d] = coordinate(d);
    }
    return field.at(position);
  }

  @Override
  public double normal(int axis) {
    return normal(side, axis);
  }

  static double normal(@Nullable Side side, int axis) {
    return side == null || side.axis() != axis ? 0 : side.isUpper() ? 1 : -1;
  }

  @Override
  public double width(int axis) {
    read |= bases.get(axis).isUniform() ? 0 : 1 << axis;
    return bases.get(axis).width(element(axis));
  }

  @Override
  public double penalty() {
    if (side == null) {
      throw new BadInputException(
          "A form over the box asks for the boundary penalty. Give that form its sides.");
    }
    return 3.0 * trialDegree * trialDegree / width(side.axis());
  }

  @Override
  public boolean onFace() {
    return side != null;
  }

  @Override
  public int member() {
    return side == null ? 0 : BoxElements.face(side);
  }

  @Override
  public void doubt(double[] position) {
    unresolved = position;
  }

  FormProbe newProbe() {
    return new FormProbe(IntStream.range(0, axes.length).mapToDouble(this::normal).toArray());
  }

  Optional<double[]> unresolved() {
    return Optional.ofNullable(unresolved);
  }

  private int element(int axis) {
    return offGrid == null
        ? axes[axis].elements[index[axis]]
        : bases.get(axis).elementAt(offGrid[axis]);
  }

  @Override
  public String toString() {
    return IntStream.range(0, axes.length)
        .mapToObj(d -> Numbers.brief(axes[d].points[index[d]]))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
