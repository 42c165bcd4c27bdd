package dev.riesz.api.internal.gmsh;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.mesh.Cell;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.Group;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.mesh.NodeList;
import dev.riesz.api.internal.mesh.TupleIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes a mesh of a file's elements: those of the highest dimension are its cells. */
final class MeshBuilder {
  /** A 2D mesh may leave its plane by this share of its width. */
  private static final double PLANAR = 1e-9;

  private record Element(ElementType type, int[] nodes) {
    int[] vertices() {
      return Arrays.copyOf(nodes, type.vertices);
    }
  }

  /** The distinct elements of one dimension, and its groups by number. */
  private static final class Layer {
    final List<Element> elements = new ArrayList<>();
    final TupleIndex index = new TupleIndex();
    final Map<Integer, List<Integer>> members = new TreeMap<>();
    final Map<Integer, String> names = new TreeMap<>();
  }

  private final String name;
  private final NodeList nodes;
  private final List<Layer> layers = List.of(new Layer(), new Layer(), new Layer(), new Layer());

  /** The faces and cells that were given a central node, and the first of those nodes. */
  private final TupleIndex centred = new TupleIndex();

  private int firstCentre;

  MeshBuilder(String name, NodeList nodes) {
    this.name = name;
    this.nodes = nodes;
  }

  void name(int dimension, int number, String text) {
    layers.get(dimension).names.put(number, text);
  }

  /** Format 2 repeats an element for each of its groups, so one that is known only joins them. */
  void add(ElementType type, int[] elementNodes, int[] groups) {
    Layer layer = layers.get(type.dimension);
    Element element = new Element(type, elementNodes);
    int number = layer.index.add(element.vertices());
    if (number == layer.elements.size()) {
      layer.elements.add(element);
    }
    for (int group : groups) {
      // The sign of a tag gives an orientation, and 0 stands for no group.
      if (group != 0) {
        layer.members.computeIfAbsent(Math.abs(group), unused -> new ArrayList<>()).add(number);
      }
    }
  }

  Mesh build(String title) {
    int dimension = layers.get(3).elements.isEmpty() ? 2 : 3;
    List<Element> elements = layers.get(dimension).elements;
    if (elements.isEmpty()) {
      throw new BadInputException(
          "%s has no cells in two or three dimensions. Mesh with -2 or -3, and put the cells in a Physical Surface or Physical Volume, or set Mesh.SaveAll = 1."
              .formatted(name));
    }
    firstCentre = nodes.size();
    List<Cell> cells = elements.stream().map(this::cell).toList();
    checkUniform(cells);
    if (dimension == 2) {
      checkPlanar(cells);
    }
    return new Mesh(title, nodes.toPoints(dimension), cells, groups(dimension));
  }

  private Cell cell(Element element) {
    CellKind kind = element.type().kind();
    int given = element.nodes().length;
    Cell cell =
        new Cell(kind, Arrays.copyOf(element.nodes(), kind.nodes(given > kind.vertices() ? 2 : 1)));
    for (int k = given; k < cell.nodes().length; k++) {
      cell.nodes()[k] = centre(cell, kind.support(k));
    }
    return cell;
  }

  /** The node that an incomplete element lacks amid a face or cell, where its own map puts it. */
  private int centre(Cell cell, int[] corners) {
    int node = firstCentre + centred.add(cell.select(corners));
    if (node < nodes.size()) {
      return node;
    }
    int mask = Arrays.stream(corners).map(corner -> 1 << corner).sum();
    int[] around =
        IntStream.range(0, cell.nodes().length)
            .filter(k -> cell.kind().support(k).length <= 2)
            .filter(k -> Arrays.stream(cell.kind().support(k)).allMatch(v -> (mask >> v & 1) != 0))
            .toArray();
    double[] weights = new double[around.length];
    Arrays.setAll(weights, k -> k < corners.length ? -0.25 : 2.0 / corners.length);
    return nodes.addCombination(cell.select(around), weights);
  }

  private void checkUniform(List<Cell> cells) {
    Cell first = cells.get(0);
    for (Cell cell : cells) {
      if (cell.order() != first.order()) {
        throw new BadInputException(
            "%s mixes cells of first and second order. Mesh it all with one Mesh.ElementOrder."
                .formatted(name));
      } else if (cell.kind() != first.kind() && cell.kind().dimension() == 3) {
        throw new BadInputException(
            "%s mixes tetrahedra and hexahedra, whose faces cannot match. Set Mesh.RecombineAll = 0 and leave out Recombine, or set Mesh.SubdivisionAlgorithm = 2."
                .formatted(name));
      }
    }
  }

  private void checkPlanar(List<Cell> cells) {
    double[] extents = new double[3];
    for (int d = 0; d < extents.length; d++) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (Cell cell : cells) {
        for (int node : cell.nodes()) {
          range.accept(nodes.get(node, d));
        }
      }
      extents[d] = range.getMax() - range.getMin();
    }
    if (extents[2] > PLANAR * Math.max(extents[0], extents[1])) {
      throw new BadInputException(
          "%s is a surface in 3D, which is not supported. For a solid, mesh with -3 and add a Physical Volume, or set Mesh.SaveAll = 1; draw a plane domain in x and y."
              .formatted(name));
    }
  }

  private List<Group> groups(int top) {
    List<Group> groups = new ArrayList<>();
    for (int dimension = 0; dimension <= top; dimension++) {
      Layer layer = layers.get(dimension);
      layer.names.keySet().forEach(number -> layer.members.putIfAbsent(number, List.of()));
      for (Map.Entry<Integer, List<Integer>> entry : layer.members.entrySet()) {
        int[] members = entry.getValue().stream().mapToInt(i -> i).sorted().distinct().toArray();
        List<int[]> pieces =
            dimension == top
                ? List.of()
                : Arrays.stream(members).mapToObj(i -> layer.elements.get(i).vertices()).toList();
        String text = layer.names.getOrDefault(entry.getKey(), "");
        int[] cells = dimension == top ? members : new int[0];
        groups.add(new Group(dimension, entry.getKey(), text, cells, pieces));
      }
    }
    return groups;
  }
}
