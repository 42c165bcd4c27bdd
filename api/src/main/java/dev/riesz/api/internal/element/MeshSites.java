package dev.riesz.api.internal.element;

import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Place;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import java.util.Arrays;
import java.util.Optional;

/** The quadrature points of some cells or facets, member by member. */
final class MeshSites implements Sites {
  private final Part part;
  private final int dimension;

  /** For each member, its first point; or −1. */
  private final int[] first;

  private final double[] coordinates;
  private final double[] normals;

  MeshSites(Rules rules, Part part) {
    this.part = part;
    dimension = rules.mesh.dimension();
    int[] members = part.members().toArray();
    int each = part.isEmpty() ? 0 : rules.on(part.isBoundary(), members[0]).size();
    first = new int[part.isEmpty() ? 0 : members[members.length - 1] + 1];
    Arrays.fill(first, -1);
    coordinates = new double[Math.multiplyExact(members.length, each * dimension)];
    normals = new double[part.isBoundary() ? coordinates.length : 0];
    MeshSite site = new MeshSite(rules, 1);
    for (int m = 0; m < members.length; m++) {
      first[members[m]] = m * each;
      site.moveTo(part.isBoundary(), members[m]);
      for (int q = 0; q < each; q++) {
        site.at(q);
        int at = (m * each + q) * dimension;
        System.arraycopy(site.map.position(), 0, coordinates, at, dimension);
        if (part.isBoundary()) {
          System.arraycopy(site.normal, 0, normals, at, dimension);
        }
      }
    }
  }

  @Override
  public int size() {
    return coordinates.length / dimension;
  }

  @Override
  public double coordinate(int point, int axis) {
    return axis < dimension ? coordinates[point * dimension + axis] : 0;
  }

  @Override
  public double normal(int point, int axis) {
    return part.isBoundary() && axis < dimension ? normals[point * dimension + axis] : 0;
  }

  @Override
  public int indexOf(Site p) {
    int member = p.index(0);
    boolean otherKind = p instanceof Place place && place.onFace() != part.isBoundary();
    if (otherKind || member >= first.length || first[member] < 0) {
      throw part.notTabulatedAt(p);
    }
    return first[member] + p.index(1);
  }

  @Override
  public Optional<double[][]> axes() {
    return Optional.empty();
  }
}
