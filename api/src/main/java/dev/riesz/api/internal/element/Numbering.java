package dev.riesz.api.internal.element;

import dev.riesz.api.internal.mesh.Cell;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.mesh.TupleIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Numbers the Bernstein polynomials of all cells, so that neighbours share those on their common
 * vertices, edges and faces, and sums of them are continuous.
 */
final class Numbering {
  /**
   * A vertex, edge or face of a reference cell, or its inside, and the polynomials that sit there.
   *
   * @param corners its vertices, in order around it if it is a face
   * @param shares for each of its polynomials, each corner's share in the lattice point
   */
  private record Entity(int[] corners, int[] functions, double[][] shares) {}

  final Mesh mesh;
  final int size;
  private final Map<CellKind, Bernstein> elements;
  private final int[][] numbers;

  private Numbering(Mesh mesh, Map<CellKind, Bernstein> elements, int[][] numbers) {
    this.mesh = mesh;
    this.elements = elements;
    this.numbers = numbers;
    size = Arrays.stream(numbers).flatMapToInt(Arrays::stream).max().orElse(-1) + 1;
  }

  static Numbering of(Mesh mesh, int degree) {
    Map<CellKind, Bernstein> elements = new EnumMap<>(CellKind.class);
    Map<CellKind, List<Entity>> entities = new EnumMap<>(CellKind.class);
    TupleIndex shared = new TupleIndex();
    int[] first = new int[64];
    int[][] numbers = new int[mesh.cells().size()][];
    int next = 0;
    for (int c = 0; c < numbers.length; c++) {
      Cell cell = mesh.cell(c);
      Bernstein element = elements.computeIfAbsent(cell.kind(), k -> new Bernstein(k, degree));
      numbers[c] = new int[element.size()];
      for (Entity entity : entities.computeIfAbsent(cell.kind(), k -> entities(element))) {
        int[] vertices = cell.select(entity.corners());
        boolean inside = vertices.length == cell.kind().vertices();
        int known = shared.size();
        int number = inside ? known : shared.add(vertices);
        if (number == known) {
          first = number < first.length ? first : Arrays.copyOf(first, 2 * number);
          first[number] = next;
          next = Math.addExact(next, entity.functions().length);
        }
        for (int k = 0; k < entity.functions().length; k++) {
          int place = inside ? k : place(vertices, entity.shares()[k], degree);
          numbers[c][entity.functions()[k]] = first[number] + place;
        }
      }
    }
    return new Numbering(mesh, elements, numbers);
  }

  /** The numbers of a cell's polynomials, with −1 for those left out. Do not change them. */
  int[] on(int cell) {
    return numbers[cell];
  }

  Bernstein element(int cell) {
    return Objects.requireNonNull(elements.get(mesh.cell(cell).kind()));
  }

  /** Adds a value for each of a cell's polynomials to a vector of the space. */
  void add(int cell, double[] local, double[] vector) {
    for (int i = 0; i < local.length; i++) {
      if (numbers[cell][i] >= 0) {
        vector[numbers[cell][i]] += local[i];
      }
    }
  }

  /** The other functions, numbered in the same order. */
  Numbering without(BitSet dropped) {
    int[] renumbered = new int[size];
    int next = 0;
    for (int i = 0; i < size; i++) {
      renumbered[i] = dropped.get(i) ? -1 : next++;
    }
    int[][] kept = new int[numbers.length][];
    Arrays.setAll(kept, c -> Arrays.stream(numbers[c]).map(i -> renumbered[i]).toArray());
    return new Numbering(mesh, elements, kept);
  }

  /**
   * A polynomial's place within its entity. Steps are counted from the vertex with the least
   * number, toward its lesser neighbour first, so that every cell around the entity agrees.
   */
  private static int place(int[] vertices, double[] shares, int degree) {
    int count = vertices.length;
    int origin = 0;
    for (int k = 1; k < count; k++) {
      origin = vertices[k] < vertices[origin] ? k : origin;
    }
    int after = (origin + 1) % count;
    int before = (origin + count - 1) % count;
    int lesser = vertices[after] < vertices[before] ? after : before;
    double opposite = count == 4 ? shares[(origin + 2) % count] : 0;
    int i = (int) Math.round(degree * (shares[lesser] + opposite)) - 1;
    int j = (int) Math.round(degree * (shares[after + before - lesser] + opposite)) - 1;
    return switch (count) {
      case 1 -> 0;
      case 2 -> i;
      case 3 -> (i + j) * (i + j + 1) / 2 + j;
      default -> i * (degree - 1) + j;
    };
  }

  private static List<Entity> entities(Bernstein element) {
    Map<BitSet, List<Integer>> byCorners = new LinkedHashMap<>();
    for (int function = 0; function < element.size(); function++) {
      double[] shares = element.shares(function);
      BitSet corners = new BitSet();
      IntStream.range(0, shares.length).filter(v -> shares[v] > 1e-9).forEach(corners::set);
      byCorners.computeIfAbsent(corners, key -> new ArrayList<>()).add(function);
    }
    return byCorners.entrySet().stream()
        .map(entry -> entity(element, entry.getKey().stream().toArray(), entry.getValue()))
        .toList();
  }

  private static Entity entity(Bernstein element, int[] vertices, List<Integer> functions) {
    CellKind kind = element.kind;
    int[] corners = kind.isSimplex() ? vertices : kind.support(kind.nodeBetween(vertices));
    return new Entity(
        corners,
        functions.stream().mapToInt(function -> function).toArray(),
        functions.stream()
            .map(element::shares)
            .map(all -> Arrays.stream(corners).mapToDouble(corner -> all[corner]).toArray())
            .toArray(double[][]::new));
  }
}
