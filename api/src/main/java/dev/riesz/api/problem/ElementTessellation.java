package dev.riesz.api.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts up any domain, one element at a time. */
final class ElementTessellation implements Tessellation {
  private final Domain domain;
  private final int parts;

  /** For each element: its lattice, the number of each lattice node, and its first cell. */
  private final Lattice[] lattices;

  private final int[][] nodesOf;
  private final int[] firstCell;

  /** For each node, one element that it lies in. */
  private final List<Domain.Location> locations = new ArrayList<>();

  private final Points nodes;

  ElementTessellation(Domain domain, int parts) {
    this.domain = domain;
    this.parts = parts;
    int elements = domain.elementCount();
    lattices = new Lattice[elements];
    nodesOf = new int[elements][];
    firstCell = new int[elements + 1];
    Map<ElementShape, Lattice> byShape = new EnumMap<>(ElementShape.class);
    Map<List<Long>, Integer> numbers = new HashMap<>();
    for (int element = 0; element < elements; element++) {
      ElementShape shape = domain.shape(element);
      Lattice lattice = byShape.computeIfAbsent(shape, first -> new Lattice(first, parts));
      int[] corners = domain.corners(element);
      lattices[element] = lattice;
      firstCell[element + 1] = firstCell[element] + lattice.cells.size();
      nodesOf[element] = new int[lattice.nodes.size()];
      for (int i = 0; i < nodesOf[element].length; i++) {
        double[] reference = lattice.nodes.get(i);
        int number = numbers.computeIfAbsent(key(shape, corners, reference), k -> locations.size());
        if (number == locations.size()) {
          locations.add(new Domain.Location(element, reference));
        }
        nodesOf[element][i] = number;
      }
    }
    nodes =
        new Points(
            domain.dimension(),
            locations.stream()
                .flatMapToDouble(at -> Arrays.stream(domain.position(at.element(), at.reference())))
                .toArray());
  }

  /** A node as a mix of corners, in whole numbers, on which all elements around it agree. */
  private List<Long> key(ElementShape shape, int[] corners, double[] reference) {
    List<Long> key = new ArrayList<>(2);
    for (int corner = 0; corner < corners.length; corner++) {
      long weight = Math.round(shape.weight(corner, reference) * parts * parts * parts);
      if (weight > 0) {
        // Multiplied by a large odd number, which loses nothing, so that hash codes spread.
        key.add((weight << 32 | corners[corner]) * 0x9e3779b97f4a7c15L);
      }
    }
    key.sort(null);
    return key;
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public Points nodes() {
    return nodes;
  }

  @Override
  public int cellCount() {
    return firstCell[lattices.length];
  }

  @Override
  public int element(int cell) {
    int found = Arrays.binarySearch(firstCell, cell);
    return found < 0 ? -found - 2 : found;
  }

  @Override
  public int[] corners(int cell) {
    int element = element(cell);
    int[] corners = lattices[element].cells.get(cell - firstCell[element]).clone();
    Arrays.setAll(corners, i -> nodesOf[element][corners[i]]);
    return corners;
  }

  @Override
  public double[] sample(Field field) {
    double[] values = new double[nodes.size()];
    double[] point = new double[nodes.dimension()];
    for (int node = 0; node < values.length; node++) {
      for (int d = 0; d < point.length; d++) {
        point[d] = nodes.get(node, d);
      }
      values[node] = field.inElement(locations.get(node), point);
    }
    return values;
  }

  @Override
  public Field interpolate(double[] values) {
    return new Field() {
      @Override
      public double at(double... point) {
        return domain.locate(point).map(found -> inElement(found, point)).orElse(Double.NaN);
      }

      @Override
      public double inElement(Domain.Location at, double... point) {
        return lattices[at.element()].interpolate(at.reference(), nodesOf[at.element()], values);
      }
    };
  }
}
