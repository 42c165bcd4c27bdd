package dev.riesz.api.spline.internal;

import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Place;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The quadrature grid of the box, or those of some sides one after another. */
final class BoxSites implements Sites {
  /** The points of one member of the part, which are numbered from {@code start}. */
  private record Grid(@Nullable Side side, Quadrature quadrature, int[] extents, int start) {
    int end() {
      return start + Tensors.size(extents);
    }
  }

  private final BoxSpace space;
  private final Part part;
  private final List<Grid> grids = new ArrayList<>();

  BoxSites(BoxSpace space, Part part) {
    this.space = space;
    this.part = part;
    for (Side side : BoxIntegral.sidesOf(part)) {
      Quadrature quadrature = Quadrature.on(space, side);
      int[] extents = Arrays.stream(quadrature.axes).mapToInt(axis -> axis.points.length).toArray();
      grids.add(new Grid(side, quadrature, extents, size()));
    }
  }

  /** Writes a field's values, corrected where it is narrow, and gives the largest share missed. */
  double tabulate(Field f, NarrowData narrow, double[] values) {
    double missed = 0;
    for (Grid grid : grids) {
      double[] samples = f.onGrid(grid.quadrature().points());
      missed = Math.max(missed, narrow.correct(f, grid.quadrature().grid(space), samples));
      System.arraycopy(samples, 0, values, grid.start(), samples.length);
    }
    return missed;
  }

  @Override
  public int size() {
    return grids.isEmpty() ? 0 : grids.get(grids.size() - 1).end();
  }

  @Override
  public double coordinate(int point, int axis) {
    Grid grid = holding(point);
    int[] extents = grid.extents();
    int rest = point - grid.start();
    for (int d = extents.length - 1; d > axis; d--) {
      rest /= extents[d];
    }
    return axis < extents.length ? grid.quadrature().axes[axis].points[rest % extents[axis]] : 0;
  }

  @Override
  public double normal(int point, int axis) {
    return ProbeSite.normal(holding(point).side(), axis);
  }

  private Grid holding(int point) {
    int k = 0;
    while (point >= grids.get(k).end()) {
      k++;
    }
    return grids.get(k);
  }

  @Override
  public int indexOf(Site p) {
    for (Grid grid : grids) {
      Side side = grid.side();
      if (!(p instanceof Place place)
          || (side == null
              ? !place.onFace()
              : place.onFace() && place.member() == BoxElements.face(side))) {
        int index = 0;
        for (int d = 0; d < grid.extents().length; d++) {
          index = index * grid.extents()[d] + p.index(d);
        }
        return grid.start() + index;
      }
    }
    throw part.notTabulatedAt(p);
  }

  @Override
  public Optional<double[][]> axes() {
    return grids.size() == 1 ? Optional.of(grids.get(0).quadrature().points()) : Optional.empty();
  }
}
