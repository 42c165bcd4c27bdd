package dev.riesz.api.internal.mesh;

import dev.riesz.api.internal.gmsh.GmshFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small meshes for tests. */
public final class TestMeshes {
  private static final String[] SIDES = {"left", "right", "bottom", "top", "front", "back"};

  /** Kuhn's six tetrahedra around a cube's diagonal, by the cube's vertices. */
  private static final int[][] TETRAHEDRA = {
    {0, 1, 2, 6}, {0, 1, 5, 6}, {0, 3, 2, 6}, {0, 3, 7, 6}, {0, 4, 5, 6}, {0, 4, 7, 6}
  };

  private TestMeshes() {}

  public static byte[] resource(String name) {
    try (InputStream in = TestMeshes.class.getResourceAsStream("/meshes/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Mesh read(byte[] bytes) {
    try {
      return GmshFile.read(new ByteArrayInputStream(bytes), "test.msh").mesh("test.msh");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The unit square or cube, smoothly distorted inside, with its nodes numbered at random. Its
   * sides have a box's names, and its halves in x are "west" and "east". The kinds alternate.
   */
  public static Mesh unitBox(int count, CellKind... kinds) {
    CellKind cube = kinds[0].dimension() == 2 ? CellKind.QUADRILATERAL : CellKind.HEXAHEDRON;
    List<int[]> lattice = Lattice.of(cube, count);
    List<Integer> order = new ArrayList<>(IntStream.range(0, lattice.size()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    NodeList nodes = new NodeList(cube.dimension());
    int[] numbers = new int[order.size()];
    for (int place : order) {
      numbers[place] = nodes.add(distorted(Lattice.position(lattice.get(place), count)));
    }
    List<Cell> cells = new ArrayList<>();
    for (int[] index : Lattice.of(cube, count - 1)) {
      Cell whole = new Cell(cube, new int[cube.vertices()]);
      for (int v = 0; v < cube.vertices(); v++) {
        int place = 0;
        for (int d = index.length - 1; d >= 0; d--) {
          place = place * (count + 1) + index[d] + (int) cube.position(v, d);
        }
        whole.nodes()[v] = numbers[place];
      }
      CellKind kind = kinds[Arrays.stream(index).sum() % kinds.length];
      if (kind == cube) {
        cells.add(whole);
      } else {
        int[][] parts = index.length == 2 ? new int[][] {{0, 1, 2}, {0, 3, 2}} : TETRAHEDRA;
        Arrays.stream(parts).forEach(part -> cells.add(new Cell(kind, whole.select(part))));
      }
    }
    return withGroups(new Mesh("box.msh", nodes.toPoints(cube.dimension()), cells, List.of()));
  }

  /** Leaves the sides and the plane x = 1/2 in place. */
  private static double[] distorted(double[] point) {
    double bump = 0.2 * (1 - 2 * point[0]);
    for (double x : point) {
      bump *= 4 * x * (1 - x);
    }
    for (int d = 0; d < point.length; d++) {
      point[d] += bump / (d + 2);
    }
    return point;
  }

  private static Mesh withGroups(Mesh mesh) {
    List<Group> groups = new ArrayList<>();
    for (int side = 0; side < 2 * mesh.dimension(); side++) {
      int s = side;
      List<int[]> pieces =
          mesh.facets().boundary().stream()
              .mapToObj(facet -> mesh.cell(Facets.cell(facet)).facet(Facets.side(facet)))
              .filter(piece -> Math.abs(Mesh.centre(mesh.nodes(), piece)[s / 2] - s % 2) < 1e-12)
              .toList();
      groups.add(new Group(mesh.dimension() - 1, side + 1, SIDES[side], new int[0], pieces));
    }
    for (boolean west : new boolean[] {true, false}) {
      int[] cells =
          IntStream.range(0, mesh.cells().size())
              .filter(c -> west == (Mesh.centre(mesh.nodes(), mesh.cell(c).nodes())[0] < 0.5))
              .toArray();
      groups.add(
          new Group(mesh.dimension(), west ? 1 : 2, west ? "west" : "east", cells, List.of()));
    }
    return new Mesh(mesh.name(), mesh.nodes(), mesh.cells(), groups);
  }

  /** The area or volume of some cells with their sides taken as straight, by a midpoint rule. */
  public static double straightMeasure(Mesh mesh, IntStream cells) {
    CellMap map = new CellMap(mesh.nodes());
    return cells
        .mapToObj(mesh::cell)
        .mapToDouble(
            cell -> {
              map.moveTo(new Cell(cell.kind(), cell.vertices()));
              map.at(cell.kind().centre());
              return map.determinant()
                  / (!cell.kind().isSimplex() ? 1 : mesh.dimension() == 2 ? 2 : 6);
            })
        .sum();
  }
}
