package dev.riesz.api.internal.element;

import dev.riesz.api.internal.form.Place;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.Field;

/** A copy of a {@link MeshSite} at one point, which any thread may use. */
record FixedSite(
    Mesh mesh,
    int cell,
    double[] reference,
    boolean onFace,
    int member,
    int point,
    double[] position,
    double[] normals,
    double[] widths,
    double penalty)
    implements Place {
  @Override
  public double coordinate(int axis) {
    return axis < position.length ? position[axis] : 0;
  }

  @Override
  public int index(int axis) {
    return axis == 0 ? member : axis == 1 ? point : 0;
  }

  @Override
  public double valueOf(Field field) {
    return field instanceof CellField own && own.mesh == mesh
        ? own.in(cell, reference)
        : field.at(position.clone());
  }

  @Override
  public double normal(int axis) {
    return axis < normals.length ? normals[axis] : 0;
  }

  @Override
  public double width(int axis) {
    return widths[axis];
  }
}
