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

  /** For each element: how it is cut, the number of each of its nodes, and its first cell. */
  private final CutElement[] cuts;

  private final int[][] nodesOf;
  private final int[] firstCell;

  /** For each node, one element that it lies in. */
  private final List<Domain.Location> locations = new ArrayList<>();

  private final Points nodes;

  ElementTessellation(Domain domain, int parts) {
    this.domain = domain;
    this.parts = parts;
    int elements = domain.elementCount();
    cuts = new CutElement[elements];
    nodesOf = new int[elements][];
    firstCell = new int[elements + 1];
    Map<ElementShape, CutElement> byShape = new EnumMap<>(ElementShape.class);
    Map<List<Long>, Integer> numbers = new HashMap<>();
    for (int element = 0; element < elements; element++) {
      ElementShape shape = domain.shape(element);
      CutElement cut = byShape.computeIfAbsent(shape, first -> new CutElement(first, parts));
      int[] corners = domain.corners(element);
      cuts[element] = cut;
      firstCell[element + 1] = firstCell[element] + cut.cells.size();
      nodesOf[element] = new int[cut.nodes.size()];
      for (int i = 0; i < nodesOf[element].length; i++) {
        double[] reference = cut.nodes.get(i);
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
    return firstCell[cuts.length];
  }

  @Override
  public int element(int cell) {
    int found = Arrays.binarySearch(firstCell, cell);
    return found < 0 ? -found - 2 : found;
  }

  @Override
  public int[] corners(int cell) {
    int element = element(cell);
    int[] corners = cuts[element].cells.get(cell - firstCell[element]).clone();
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
        return cuts[at.element()].interpolate(at.reference(), nodesOf[at.element()], values);
      }
    };
  }
}
