package dev.riesz.api.internal.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.internal.mesh.Cell;
import dev.riesz.api.internal.mesh.Facets;
import dev.riesz.api.internal.mesh.Group;
import dev.riesz.api.internal.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a mesh as text in format 2.2, which the most programs read. Cells keep their order. */
public final class GmshWriter {
  private final Mesh mesh;
  private final StringBuilder elements = new StringBuilder();
  private int elementCount;

  private GmshWriter(Mesh mesh) {
    this.mesh = mesh;
  }

  /** The file's bytes. Reading them gives the same nodes, cells and groups. */
  public static byte[] bytes(Mesh mesh) {
    return new GmshWriter(mesh).text().getBytes(UTF_8);
  }

  private String text() {
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
    List<Group> named = mesh.groups().stream().filter(group -> !group.name().isEmpty()).toList();
    if (!named.isEmpty()) {
      text.append("$PhysicalNames\n").append(named.size()).append('\n');
      for (Group group : named) {
        text.append("%s %s \"%s\"\n".formatted(group.dimension(), group.number(), group.name()));
      }
      text.append("$EndPhysicalNames\n");
    }
    text.append("$Nodes\n").append(mesh.nodes().size()).append('\n');
    for (int node = 0; node < mesh.nodes().size(); node++) {
      text.append(node + 1);
      for (int d = 0; d < 3; d++) {
        text.append(' ').append(d < mesh.dimension() ? mesh.nodes().get(node, d) : 0);
      }
      text.append('\n');
    }
    for (Group group : mesh.groups()) {
      for (int[] piece : group.pieces()) {
        add(group.dimension(), group.number(), withMiddleNodes(piece));
      }
    }
    addCells();
    text.append("$EndNodes\n$Elements\n").append(elementCount).append('\n');
    return text.append(elements).append("$EndElements\n").toString();
  }

  private void addCells() {
    List<List<Integer>> groups = new ArrayList<>();
    mesh.cells().forEach(cell -> groups.add(new ArrayList<>(1)));
    for (Group group : mesh.groups()) {
      Arrays.stream(group.cells()).forEach(cell -> groups.get(cell).add(group.number()));
    }
    for (int cell = 0; cell < groups.size(); cell++) {
      for (int number : groups.get(cell).isEmpty() ? List.of(0) : groups.get(cell)) {
        add(mesh.dimension(), number, mesh.cell(cell).nodes());
      }
    }
  }

  /** A facet of a curved cell is written curved too. */
  private int[] withMiddleNodes(int[] piece) {
    int facet = mesh.facets().find(piece);
    if (facet < 0 || mesh.cell(0).order() == 1) {
      return piece;
    }
    Cell cell = mesh.cell(Facets.cell(facet));
    int[] corners = cell.kind().facet(Facets.side(facet));
    int count = corners.length;
    int[] local = Arrays.copyOf(corners, count == 2 ? 3 : count == 3 ? 6 : 9);
    for (int k = count; k < local.length; k++) {
      local[k] =
          k == 2 * count
              ? cell.kind().nodeBetween(corners)
              : cell.kind().nodeBetween(corners[k - count], corners[(k + 1) % count]);
    }
    return cell.select(local);
  }

  private void add(int dimension, int group, int[] nodes) {
    elements.append(++elementCount).append(' ');
    elements.append(ElementType.with(dimension, nodes.length).code);
    elements.append(" 2 ").append(group).append(' ').append(Math.max(1, group));
    for (int node : nodes) {
      elements.append(' ').append(node + 1);
    }
    elements.append('\n');
  }
}
