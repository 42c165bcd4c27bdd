package dev.riesz.api.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(CellKind.class)
  void locatesPointsInStraightCells(CellKind kind) {
    checkLocates(TestMeshes.unitBox(4, kind));
  }

  @ParameterizedTest
  @ValueSource(strings = {"disc.msh", "ball.msh"})
  void locatesPointsUpToACurvedWall(String name) {
    Mesh mesh = TestMeshes.read(TestMeshes.resource(name));
    checkLocates(mesh);
    for (int i = 0; i < 200; i++) {
      assertThat(mesh.locator().find(onSphere(mesh, 0.96), Locator.ROUNDING)).isPresent();
      assertThat(mesh.locator().find(onSphere(mesh, 1), Locator.NEARBY)).isPresent();
      assertThat(mesh.locator().find(onSphere(mesh, 1.02), Locator.ROUNDING)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "TETRAHEDRON"})
  void bisectionKeepsTheMeshConformingAndItsGroups(CellKind kind) {
    Mesh mesh = TestMeshes.unitBox(2, kind);
    double worst = worstShape(mesh);
    for (int round = 0; round < 8; round++) {
      int before = mesh.cells().size();
      mesh = Bisection.refine(mesh, someCuts(mesh));
      assertThat(mesh.cells().size()).isGreaterThan(before);
    }
    int onSides = 0;
    for (Group group : mesh.groups()) {
      if (group.dimension() == mesh.dimension()) {
        assertThat(TestMeshes.straightMeasure(mesh, Arrays.stream(group.cells())))
            .isCloseTo(0.5, within(1e-12));
      }
      for (int[] piece : group.pieces()) {
        assertThat(mesh.facets().boundary().get(mesh.facets().find(piece))).isTrue();
        assertThat(Mesh.centre(mesh.nodes(), piece)[(group.number() - 1) / 2])
            .isCloseTo((group.number() - 1) % 2, within(1e-12));
        onSides++;
      }
    }
    // A hanging node would leave facets inside the domain that only one cell has.
    assertThat(mesh.facets().boundary().cardinality()).isEqualTo(onSides);
    assertThat(worstShape(mesh)).isGreaterThan(worst / (1 << mesh.dimension()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"disc.msh", "ball.msh"})
  void bisectionKeepsACurvedWall(String name) {
    Mesh coarse = TestMeshes.read(TestMeshes.resource(name));
    Mesh fine = coarse;
    for (int round = 0; round < 3; round++) {
      fine = Bisection.refine(fine, someCuts(fine));
    }
    CellMap map = new CellMap(fine.nodes());
    for (int facet : fine.facets().boundary().stream().toArray()) {
      Cell cell = fine.cell(Facets.cell(facet));
      double[] reference = new double[fine.dimension()];
      for (int vertex : cell.kind().facet(Facets.side(facet))) {
        Arrays.setAll(
            reference, d -> reference[d] + cell.kind().position(vertex, d) / reference.length);
      }
      map.moveTo(cell);
      map.at(reference);
      Locator.Location old = coarse.locator().find(map.position(), 1e-9).orElseThrow();
      assertThat(cell.kind().excess(old.reference())).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void onlySimplicesAreBisected() {
    Mesh mesh = TestMeshes.unitBox(2, CellKind.TRIANGLE, CellKind.QUADRILATERAL);
    assertThatThrownBy(() -> Bisection.check(mesh))
        .hasMessageContainingAll("quadrilateral", "Recombine");
  }

  private int[] someCuts(Mesh mesh) {
    int[] cuts = new int[mesh.cells().size()];
    Arrays.setAll(cuts, c -> c == 0 || random.nextInt(12) == 0 ? 1 + random.nextInt(2) : 0);
    return cuts;
  }

  private static double worstShape(Mesh mesh) {
    CellMap map = new CellMap(mesh.nodes());
    double worst = 1;
    for (Cell cell : mesh.cells()) {
      map.moveTo(cell);
      map.at(cell.kind().centre());
      double size =
          IntStream.range(0, mesh.dimension()).mapToDouble(map::extent).max().orElseThrow();
      worst = Math.min(worst, map.determinant() / Math.pow(size, mesh.dimension()));
    }
    return worst;
  }

  private double[] onSphere(Mesh mesh, double radius) {
    double[] point = new double[mesh.dimension()];
    Arrays.setAll(point, d -> random.nextGaussian());
    double length = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
    return Arrays.stream(point).map(x -> radius * x / length).toArray();
  }

  private void checkLocates(Mesh mesh) {
    CellMap map = new CellMap(mesh.nodes());
    for (int c = 0; c < mesh.cells().size(); c++) {
      double[] reference;
      do {
        reference = random.doubles(mesh.dimension()).toArray();
      } while (mesh.cell(c).kind().excess(reference) > 0);
      map.moveTo(mesh.cell(c));
      map.at(reference);
      Locator.Location found = mesh.locator().find(map.position(), 0).orElseThrow();
      assertThat(found.cell()).isEqualTo(c);
      assertThat(found.reference()).containsExactly(reference, within(1e-10));
    }
  }
}
