package dev.riesz.api.internal.quadrature;

import dev.riesz.api.problem.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Adaptive integration: halves the boxes on which a function is {@linkplain Field#roughness rough}
 * until Gauss rules on the pieces integrate it. It knows no mesh. A cell of any shape is a box of
 * reference coordinates, with the Jacobian as a factor of its function.
 */
final class Subdivision {
  /** The error to reach, relative to ∫|f|. */
  private static final double TOLERANCE = 1e-6;

  /** A jump along a curve converges slowly, so past this many pieces a larger error will do. */
  private static final int MANY_PIECES = 2000;

  private static final int MOST_PIECES = 100_000;

  /** By dimension. Along a curved jump errors cancel, so the true one is some 20 times smaller. */
  private static final double[] ENOUGH = {0, 1e-4, 2e-3, 2e-2};

  private static final double DOUBTFUL = 0.03;

  /** A Gauss rule places a jump within about this share of the box's width. */
  private static final double JUMP_ERROR = 0.1;

  private static final double NARROWEST = 0x1p-40;
  private static final double[] SEARCHED_WIDTH = {1, 0x1p-10, 0x1p-6, 0x1p-3};

  /** A box's faces are left out when it is examined, since a jump on a face does no harm. */
  private static final double MARGIN = 1e-9;

  static final Gauss ROUGH_GUESS = new Gauss(2);

  /** A function on a box, which may have no width along some axes. */
  record Cell(Field f, double[] lower, double[] upper) {}

  /** Receives the pieces of the cells that were divided. */
  interface Sink {
    /** Takes a piece's tensor grid of points, and the function there times the weights. */
    void add(int cell, double[][] points, double[] weighted);
  }

  /** Part of a cell. The axis is the one to halve next, or −1 if there is none. */
  private record Piece(
      int cell, double[] lower, double[] upper, double mass, double error, int axis) {}

  private final List<Cell> cells;
  private final int dimension;
  private final BitSet divided = new BitSet();
  private List<Piece> pieces = new ArrayList<>();
  private double mass;
  private double error;

  /** Divides at least one cell, beside others on which ∫|f| is {@code massElsewhere}. */
  Subdivision(List<Cell> cells, double massElsewhere) {
    this.cells = cells;
    Cell first = cells.get(0);
    int wide = 0;
    for (int d = 0; d < first.lower().length; d++) {
      wide += first.upper()[d] > first.lower()[d] ? 1 : 0;
    }
    dimension = wide;
    for (int cell = 0; cell < cells.size(); cell++) {
      pieces.add(examine(cell, cells.get(cell).lower(), cells.get(cell).upper()));
    }
    do {
      mass = massElsewhere + pieces.stream().mapToDouble(Piece::mass).sum();
      error = pieces.stream().mapToDouble(Piece::error).sum();
    } while (!isGoodEnough() && halveTheWorst());
  }

  /** The roughness of a function inside a box, without its faces. */
  static Optional<double[]> roughnessInside(Field f, double[] lower, double[] upper) {
    double[] from = new double[lower.length];
    double[] to = new double[lower.length];
    for (int d = 0; d < from.length; d++) {
      double margin = MARGIN * (upper[d] - lower[d]);
      from[d] = lower[d] + margin;
      to[d] = upper[d] - margin;
    }
    return f.roughness(from, to);
  }

  /** The measure of a box in the directions in which it has a width. */
  static double volume(double[] lower, double[] upper) {
    double volume = 1;
    for (int d = 0; d < lower.length; d++) {
      volume *= upper[d] > lower[d] ? upper[d] - lower[d] : 1;
    }
    return volume;
  }

  /** An estimate of ∫|f| over all cells, divided or not. */
  double mass() {
    return mass;
  }

  /** The cell with the largest error, if the errors together are too large to pass in silence. */
  Optional<Integer> unresolved() {
    return error <= DOUBTFUL * mass
        ? Optional.empty()
        : pieces.stream().max(Comparator.comparingDouble(Piece::error)).map(Piece::cell);
  }

  /** Integrates the divided cells against polynomials of this degree. */
  void integrate(int degree, Sink sink) {
    Gauss gauss = new Gauss((dimension < 3 ? 5 : 3) + (degree + 1) / 2);
    for (Piece piece : pieces) {
      if (divided.get(piece.cell())) {
        double[][] points = gauss.pointsIn(piece.lower(), piece.upper());
        double[] weighted = gauss.weightsIn(piece.lower(), piece.upper());
        double[] values = cells.get(piece.cell()).f().onGrid(points);
        // A point that falls on a singularity has no weight in the integral.
        Arrays.setAll(weighted, i -> Double.isFinite(values[i]) ? weighted[i] * values[i] : 0);
        sink.add(piece.cell(), points, weighted);
      }
    }
  }

  private boolean isGoodEnough() {
    int added = pieces.size() - cells.size();
    return added > MOST_PIECES
        || error <= (added > MANY_PIECES ? ENOUGH[dimension] : TOLERANCE) * mass;
  }

  private boolean halveTheWorst() {
    double worst =
        pieces.stream()
            .filter(piece -> piece.axis() >= 0)
            .mapToDouble(Piece::error)
            .max()
            .orElse(0);
    if (worst <= TOLERANCE * mass / MOST_PIECES) {
      return false;
    }
    List<Piece> next = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.axis() < 0 || piece.error() < worst / 3) {
        next.add(piece);
        continue;
      }
      double[] cutUpper = piece.upper().clone();
      double[] cutLower = piece.lower().clone();
      int axis = piece.axis();
      cutUpper[axis] = (piece.lower()[axis] + piece.upper()[axis]) / 2;
      cutLower[axis] = cutUpper[axis];
      next.add(examine(piece.cell(), piece.lower(), cutUpper));
      next.add(examine(piece.cell(), cutLower, piece.upper()));
      divided.set(piece.cell());
    }
    pieces = next;
    return true;
  }

  private Piece examine(int index, double[] lower, double[] upper) {
    Cell cell = cells.get(index);
    double[] values = cell.f().onGrid(ROUGH_GUESS.pointsIn(lower, upper));
    double volume = volume(lower, upper);
    double size = 0;
    for (double value : values) {
      size += Double.isFinite(value) ? Math.abs(value) * volume / values.length : 0;
    }
    double[] roughness = roughnessInside(cell.f(), lower, upper).orElseThrow();
    double largest = 0;
    for (int d = 0; d < lower.length; d++) {
      largest = upper[d] > lower[d] ? Math.max(largest, roughness[d]) : largest;
    }
    int axis = -1;
    double widest = NARROWEST;
    for (int d = 0; d < lower.length; d++) {
      double width = upper[d] - lower[d];
      if (largest > 0 && roughness[d] >= largest / 4 && width > 256 * Math.ulp(upper[d])) {
        double share = width / (cell.upper()[d] - cell.lower()[d]);
        axis = share > widest ? d : axis;
        widest = Math.max(widest, share);
      }
    }
    if (Double.isFinite(largest)) {
      return new Piece(index, lower, upper, size, JUMP_ERROR * largest * volume, axis);
    }
    // With no bound, as beside a pole, the box is searched, and then its own share is in doubt.
    boolean searched = widest <= SEARCHED_WIDTH[dimension];
    return new Piece(index, lower, upper, size, searched ? size : Double.POSITIVE_INFINITY, axis);
  }
}
