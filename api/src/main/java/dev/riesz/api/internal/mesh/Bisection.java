package dev.riesz.api.internal.mesh;

import dev.riesz.api.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Refines triangles or tetrahedra by Rivara's longest-edge bisection. A cell with a node hanging on
 * any edge is cut through its own longest edge, until none hangs. The rule needs no history, so a
 * saved mesh refines as well as a fresh one. Children of a curved cell follow its map exactly.
 */
public final class Bisection {
  /** A cell on the way: where it came from, and how often it must still be cut. */
  private record Piece(int[] vertices, int parent, int cuts) {}

  private final Mesh mesh;
  private final CellKind kind;
  private final int order;
  private final NodeList nodes;
  private final TupleIndex edges = new TupleIndex();

  /** For each known edge, the node in its middle. */
  private final List<Integer> middles = new ArrayList<>();

  private final BitSet cutEdges = new BitSet();

  /** The ends of the edges that were cut, which tell quickly that a cell is not concerned. */
  private final BitSet touched = new BitSet();

  private Bisection(Mesh mesh) {
    this.mesh = mesh;
    kind = mesh.cell(0).kind();
    order = mesh.cell(0).order();
    nodes = new NodeList(mesh.dimension());
    for (int node = 0; node < mesh.nodes().size(); node++) {
      nodes.add(Mesh.centre(mesh.nodes(), node));
    }
    for (Cell cell : mesh.cells()) {
      for (int k = kind.vertices(); k < cell.nodes().length; k++) {
        if (edges.add(cell.select(kind.support(k))) == middles.size()) {
          middles.add(cell.nodes()[k]);
        }
      }
    }
  }

  /** Refuses a mesh that cannot be bisected. */
  public static void check(Mesh mesh) {
    for (Cell cell : mesh.cells()) {
      if (!cell.kind().isSimplex()) {
        throw new BadInputException(
            "Only triangles and tetrahedra can be refined, and %s has a %s. Mesh it without Recombine, or leave out the adapt settings."
                .formatted(mesh.name(), cell.kind()));
      }
    }
  }

  /** The mesh in which each cell is cut at least as often as given. */
  public static Mesh refine(Mesh mesh, int[] cuts) {
    check(mesh);
    return new Bisection(mesh).refine(cuts);
  }

  private Mesh refine(int[] cuts) {
    List<Piece> pieces =
        IntStream.range(0, cuts.length)
            .mapToObj(c -> new Piece(mesh.cell(c).vertices(), c, cuts[c]))
            .toList();
    for (int before = 0; pieces.size() > before; ) {
      before = pieces.size();
      List<Piece> next = new ArrayList<>();
      pieces.forEach(piece -> cut(piece, next));
      pieces = next;
    }
    List<Piece> finished = pieces;
    List<Cell> cells = finished.stream().map(this::cell).toList();
    List<Group> groups = mesh.groups().stream().map(group -> inherited(group, finished)).toList();
    return new Mesh(mesh.name(), nodes.toPoints(mesh.dimension()), cells, groups);
  }

  private void cut(Piece piece, List<Piece> result) {
    int[] vertices = piece.vertices();
    if (piece.cuts() <= 0 && !hasHangingNode(vertices)) {
      result.add(piece);
      return;
    }
    int[] longest = longestEdge(vertices);
    int a = vertices[longest[0]];
    int b = vertices[longest[1]];
    int middle = order == 2 ? middle(a, b) : straightMiddle(a, b);
    cutEdges.set(edges.find(a, b));
    touched.set(a);
    touched.set(b);
    for (int k = 0; order == 2 && k < vertices.length; k++) {
      curveNewEdge(a, b, vertices[k]);
    }
    for (int end : longest) {
      cut(new Piece(with(vertices, end, middle), piece.parent(), piece.cuts() - 1), result);
    }
  }

  private boolean hasHangingNode(int[] vertices) {
    for (int i = 0; i < vertices.length; i++) {
      for (int j = 0; j < i && touched.get(vertices[i]); j++) {
        if (touched.get(vertices[j]) && isCut(vertices[i], vertices[j])) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isCut(int a, int b) {
    int edge = edges.find(a, b);
    return edge >= 0 && cutEdges.get(edge);
  }

  /** Ties go by the vertices' numbers, so that both cells at a face cut it the same way. */
  private int[] longestEdge(int[] vertices) {
    int[] longest = {0, 1};
    double most = -1;
    long mostRank = 0;
    for (int i = 0; i < vertices.length; i++) {
      for (int j = 0; j < i; j++) {
        double square = 0;
        for (int d = 0; d < mesh.dimension(); d++) {
          double step = nodes.get(vertices[i], d) - nodes.get(vertices[j], d);
          square += step * step;
        }
        long rank =
            (long) Math.max(vertices[i], vertices[j]) << 32 | Math.min(vertices[i], vertices[j]);
        if (square > most || (square == most && rank < mostRank)) {
          longest = new int[] {j, i};
          most = square;
          mostRank = rank;
        }
      }
    }
    return longest;
  }

  private int middle(int a, int b) {
    return middles.get(edges.find(a, b));
  }

  private int straightMiddle(int a, int b) {
    if (edges.add(a, b) == middles.size()) {
      middles.add(nodes.addCombination(new int[] {a, b}, 0.5, 0.5));
    }
    return middle(a, b);
  }

  /** Gives the edge from the middle of a and b to a vertex its node, on the quadratic map. */
  private void curveNewEdge(int a, int b, int vertex) {
    int middle = middle(a, b);
    if (edges.add(middle, vertex) < middles.size()) {
      return;
    }
    if (vertex == a || vertex == b) {
      int[] along = {middle, vertex, vertex == a ? b : a};
      middles.add(nodes.addCombination(along, 0.75, 0.375, -0.125));
    } else {
      int[] around = {middle, a, b, middle(a, vertex), middle(b, vertex)};
      middles.add(nodes.addCombination(around, 0.25, -0.125, -0.125, 0.5, 0.5));
    }
  }

  private Cell cell(Piece piece) {
    int[] all = Arrays.copyOf(piece.vertices(), kind.nodes(order));
    for (int k = kind.vertices(); k < all.length; k++) {
      int[] ends = kind.support(k);
      all[k] = middle(all[ends[0]], all[ends[1]]);
    }
    return new Cell(kind, all);
  }

  private Group inherited(Group group, List<Piece> pieces) {
    BitSet parents = new BitSet();
    Arrays.stream(group.cells()).forEach(parents::set);
    int[] cells =
        IntStream.range(0, parents.isEmpty() ? 0 : pieces.size())
            .filter(c -> parents.get(pieces.get(c).parent()))
            .toArray();
    List<int[]> parts = new ArrayList<>();
    group.pieces().forEach(vertices -> follow(vertices, parts));
    return new Group(group.dimension(), group.number(), group.name(), cells, parts);
  }

  /** Cuts a face or an edge as its cells were cut. */
  private void follow(int[] vertices, List<int[]> parts) {
    int[] longest = longestEdge(vertices);
    if (vertices.length < 2 || !isCut(vertices[longest[0]], vertices[longest[1]])) {
      parts.add(vertices);
      return;
    }
    int middle = middle(vertices[longest[0]], vertices[longest[1]]);
    for (int end : longest) {
      follow(with(vertices, end, middle), parts);
    }
  }

  private static int[] with(int[] vertices, int place, int vertex) {
    int[] changed = vertices.clone();
    changed[place] = vertex;
    return changed;
  }
}
