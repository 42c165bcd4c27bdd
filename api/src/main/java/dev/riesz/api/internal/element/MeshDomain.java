package dev.riesz.api.internal.element;

import dev.riesz.api.internal.gmsh.GmshWriter;
import dev.riesz.api.internal.mesh.Cell;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.CellMap;
import dev.riesz.api.internal.mesh.Locator;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.ElementShape;
import dev.riesz.api.problem.Field;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A mesh, as probes, pictures and files see it. */
final class MeshDomain implements Domain {
  private final Mesh mesh;
  private final double[][] bounds;

  MeshDomain(Mesh mesh) {
    this.mesh = mesh;
    bounds = mesh.bounds();
  }

  @Override
  public int dimension() {
    return mesh.dimension();
  }

  @Override
  public double lower(int axis) {
    return bounds[axis][0];
  }

  @Override
  public double upper(int axis) {
    return bounds[axis][1];
  }

  @Override
  public int elementCount() {
    return mesh.cells().size();
  }

  @Override
  public ElementShape shape(int element) {
    return ElementShape.valueOf(mesh.cell(element).kind().name());
  }

  @Override
  public int[] corners(int element) {
    return mesh.cell(element).vertices();
  }

  @Override
  public double[] position(int element, double... reference) {
    CellMap map = new CellMap(mesh.nodes());
    map.moveTo(mesh.cell(element));
    map.at(reference);
    return map.position();
  }

  /** A probe on a curved wall counts as inside, though the cells only approximate that wall. */
  @Override
  public Optional<Location> locate(double... point) {
    return locate(point, Locator.NEARBY);
  }

  /** A picture shows the cells as they are. */
  @Override
  public double[] sample(Field field, double[]... axes) {
    Field masked =
        point ->
            locate(point, Locator.ROUNDING)
                .map(found -> field.inElement(found, point))
                .orElse(Double.NaN);
    return masked.onGrid(axes);
  }

  private Optional<Location> locate(double[] point, double slack) {
    return mesh.locator().find(point, slack).map(at -> new Location(at.cell(), at.reference()));
  }

  @Override
  public Optional<byte[]> gmsh() {
    return Optional.of(GmshWriter.bytes(mesh));
  }

  @Override
  public String toString() {
    return mesh.cells().stream()
        .collect(Collectors.groupingBy(Cell::kind, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(entry -> counted(entry.getValue(), entry.getKey()))
        .collect(Collectors.joining(" and "));
  }

  private String counted(long count, CellKind kind) {
    String plural = kind.dimension() == 2 ? kind + "s" : kind.toString().replace("dron", "dra");
    return count
        + (mesh.cell(0).order() == 2 ? " second-order " : " ")
        + (count == 1 ? kind : plural);
  }
}
