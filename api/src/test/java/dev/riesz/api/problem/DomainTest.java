package dev.riesz.api.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DomainTest {
  private static final Field LINEAR =
      x -> 1 + IntStream.range(0, x.length).mapToDouble(d -> (d + 2) * x[d]).sum();

  @Test
  void aBoxFindsItsElements() {
    Domain box = Domain.box(new double[] {0, 1, 3}, new double[] {0, 2, 3, 7});
    assertThat(box).hasToString("2 × 3 elements");
    assertThat(box.centre(5)).containsExactly(2, 5);
    assertThat(box.locate(3, 7).orElseThrow().element()).isEqualTo(5);
    assertThat(box.locate(-0.0, 2.5).orElseThrow().reference()[1]).isEqualTo(0.5);
    assertThat(box.contains(3.001, 1)).isFalse();
    assertThat(box.sample(LINEAR, new double[] {1, 4}, new double[] {1}))
        .satisfies(v -> assertThat(v[0]).isEqualTo(6), v -> assertThat(v[1]).isNaN());
    Tessellation cells = box.tessellate(1);
    assertThat(cells.corners(0)).containsExactly(0, 7, 8, 1);
    assertThat(cells.element(cells.cellCount() - 1)).isEqualTo(5);
    assertThat(cells.interpolate(cells.sample(LINEAR)).at(2.2, 4.1))
        .isCloseTo(LINEAR.at(2.2, 4.1), within(1e-12));
  }

  @Test
  void cellsFillEveryShapeAndKeepItsOrientation() {
    for (ElementShape shape : ElementShape.values()) {
      for (int parts = 1; parts <= 4; parts++) {
        int dimension = shape.dimension();
        CutElement cut = new CutElement(shape, parts);
        assertThat(cut.cells).hasSize((int) Math.pow(parts, dimension));
        int[] edges = shape.isSimplex() ? new int[] {1, 2, 3} : new int[] {1, 3, 4};
        for (int[] cell : cut.cells) {
          double[][] jacobian = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
          for (int i = 0; i < dimension * dimension; i++) {
            double[] end = cut.nodes.get(cell[edges[i / dimension]]);
            jacobian[i / dimension][i % dimension] =
                parts * (end[i % dimension] - cut.nodes.get(cell[0])[i % dimension]);
          }
          assertThat(determinant(jacobian)).as("%s", shape).isCloseTo(1, within(1e-12));
        }
        double[] values = cut.nodes.stream().mapToDouble(LINEAR::at).toArray();
        int[] same = IntStream.range(0, values.length).toArray();
        Random random = new Random(parts);
        for (int i = 0; i < 50 + values.length; i++) {
          double[] point =
              i < values.length
                  ? cut.nodes.get(i)
                  : random.doubles(dimension, 0, 1.0 / dimension).toArray();
          assertThat(cut.interpolate(point, same, values))
              .isCloseTo(LINEAR.at(point), within(1e-12));
        }
      }
    }
  }

  @Test
  void aTriangleAndASquareShareTheNodesOfTheirEdge() {
    Tessellation cells = new House().tessellate(3);
    assertThat(cells.nodes().size()).isEqualTo(16 + 10 - 4);
    assertThat(IntStream.range(0, cells.cellCount()).map(cells::element).sum()).isEqualTo(9);
    double[] values =
        cells
            .domain()
            .sample(
                cells.interpolate(cells.sample(LINEAR)),
                new double[] {0.2},
                new double[] {0.4, 1.5, 1.9});
    assertThat(Arrays.copyOf(values, 2)).containsExactly(new double[] {2.6, 5.9}, within(1e-12));
    assertThat(values[2]).isNaN();
  }

  private static double determinant(double[][] a) {
    return IntStream.range(0, 3)
        .mapToDouble(
            j ->
                a[0][j]
                    * (a[1][(j + 1) % 3] * a[2][(j + 2) % 3]
                        - a[1][(j + 2) % 3] * a[2][(j + 1) % 3]))
        .sum();
  }

  /** The unit square under a triangle. */
  private static final class House implements Domain {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public double lower(int axis) {
      return 0;
    }

    @Override
    public double upper(int axis) {
      return 1 + axis;
    }

    @Override
    public int elementCount() {
      return 2;
    }

    @Override
    public ElementShape shape(int element) {
      return element == 0 ? ElementShape.QUADRILATERAL : ElementShape.TRIANGLE;
    }

    @Override
    public int[] corners(int element) {
      return element == 0 ? new int[] {0, 1, 2, 3} : new int[] {3, 2, 4};
    }

    @Override
    public double[] position(int element, double... reference) {
      return new double[] {reference[0], element + reference[1]};
    }

    @Override
    public Optional<Location> locate(double... point) {
      int element = point[1] > 1 ? 1 : 0;
      return Optional.of(new Location(element, point[0], point[1] - element))
          .filter(found -> point[0] + point[1] <= 2);
    }
  }
}
