package dev.riesz.api.internal.element;

import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.mesh.Facets;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.quadrature.GaussGrid;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The cubes of some cells' or facets' charts, laid in a row: member m spans [m, m + 1] along the
 * first axis. That makes them a box whose Gauss grid is their quadrature, so that the search for
 * narrow data serves a mesh too. It serves one thread.
 */
final class Strip {
  /** Receives the site at each point, with the point's number. */
  interface Visitor {
    void visit(Rule rule, int q, int point);
  }

  final MeshSite site;
  private final Mesh mesh;
  private final boolean facets;
  private final int[] members;
  private final Rule first;
  private int current = -1;

  /** The part must not be empty. */
  Strip(Rules rules, int degree, Part part) {
    mesh = rules.mesh;
    site = new MeshSite(rules, degree);
    facets = part.isBoundary();
    members = part.members().toArray();
    first = rules.on(facets, members[0]);
  }

  int size() {
    return Math.multiplyExact(members.length, first.size());
  }

  void forEachPoint(Visitor visitor) {
    for (int m = 0; m < members.length; m++) {
      Rule rule = site.moveTo(facets, members[m]);
      current = m;
      for (int q = 0; q < rule.size(); q++) {
        site.at(q);
        visitor.visit(rule, q, m * rule.size() + q);
      }
    }
  }

  double[] sample(Field f) {
    double[] samples = new double[size()];
    forEachPoint((rule, q, point) -> samples[point] = site.valueOf(f));
    return samples;
  }

  /** Corrects a field's samples where it is narrow, and gives the share that they had missed. */
  double correct(Field f, double[] samples, NarrowData narrow) {
    Field unrolled =
        new Field() {
          @Override
          public double at(double... t) {
            moveTo(t);
            return site.valueOf(f);
          }

          @Override
          public Optional<double[]> roughness(double[] lower, double[] upper) {
            return roughnessOf(f, lower, upper);
          }
        };
    return f instanceof CellField own && own.mesh == mesh
        ? 0
        : narrow.correct(unrolled, grid(), samples, this::position);
  }

  /** The same for a function of the site. */
  void correct(DoubleSupplier atSite, double[] samples, NarrowData narrow) {
    Field unrolled =
        t -> {
          moveTo(t);
          return atSite.getAsDouble();
        };
    narrow.correct(unrolled, grid(), samples, this::position);
  }

  private GaussGrid grid() {
    double[][] breakpoints = new double[first.chart.directions()][];
    Arrays.fill(breakpoints, new double[] {0, 1});
    breakpoints[0] = IntStream.rangeClosed(0, members.length).asDoubleStream().toArray();
    return new GaussGrid(breakpoints, first.gauss);
  }

  private double[] position(double[] t) {
    moveTo(t);
    return site.map.position().clone();
  }

  private void moveTo(double[] t) {
    int m = Math.min(members.length - 1, (int) t[0]);
    if (m != current) {
      site.moveTo(facets, members[m]);
      current = m;
    }
    double[] own = t.clone();
    own[0] -= m;
    site.at(own);
  }

  /** A field's roughness around the image of a box. It counts along the image's longest sides. */
  private Optional<double[]> roughnessOf(Field f, double[] lower, double[] upper) {
    double[] least = new double[mesh.dimension()];
    double[] most = new double[mesh.dimension()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    double[] lengths = new double[lower.length];
    int from = (int) lower[0];
    int to = (int) Math.ceil(upper[0]);
    if (to - from > 1) {
      for (int m = from; m < to; m++) {
        for (int node : mesh.cell(facets ? Facets.cell(members[m]) : members[m]).nodes()) {
          enclose(Mesh.centre(mesh.nodes(), node), least, most);
        }
      }
    } else {
      measure(lower, upper, least, most, lengths);
    }
    double longest = Arrays.stream(lengths).max().orElseThrow();
    return f.roughness(least, most)
        .map(along -> Arrays.stream(along).max().orElseThrow())
        .map(size -> Arrays.stream(lengths).map(l -> 2 * l >= longest ? size : 0).toArray());
  }

  /** Encloses the images of a box's corners and middle, and measures its edges along each axis. */
  private void measure(
      double[] lower, double[] upper, double[] least, double[] most, double[] lengths) {
    double[][] corners = new double[1 << lower.length][];
    double[] t = new double[lower.length];
    for (int corner = 0; corner < corners.length; corner++) {
      for (int d = 0; d < t.length; d++) {
        t[d] = (corner >> d & 1) == 0 ? lower[d] : Math.nextDown(upper[d]);
      }
      corners[corner] = position(t);
      enclose(corners[corner], least, most);
      for (int d = 0; d < t.length; d++) {
        double[] other = corners[corner & ~(1 << d)];
        for (int axis = 0; axis < other.length; axis++) {
          lengths[d] = Math.max(lengths[d], Math.abs(corners[corner][axis] - other[axis]));
        }
      }
    }
    Arrays.setAll(t, d -> (lower[d] + upper[d]) / 2);
    enclose(position(t), least, most);
  }

  private static void enclose(double[] point, double[] least, double[] most) {
    for (int d = 0; d < point.length; d++) {
      least[d] = Math.min(least[d], point[d]);
      most[d] = Math.max(most[d], point[d]);
    }
  }
}
