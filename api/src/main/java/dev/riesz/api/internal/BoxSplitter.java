package dev.riesz.api.internal;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Cuts a parameter box until a vector function of μ, the shape, changes by at most 1 in each part.
 * The change along an axis is measured as arc length, so the cuts do not depend on the axis's unit
 * or scale. The same arguments always give the same boxes.
 */
public final class BoxSplitter {
  private static final int MOST_BOXES = 32;

  /** A line is sampled until the shape changes by at most this from one sample to the next. */
  private static final double STEP = 0.3;

  /** Enough for a shape that is periodic along an axis not to look constant. */
  private static final int FIRST_INTERVALS = 3;

  /** A change within this share of a range is a jump. */
  private static final double JUMP = 0x1p-36;

  /** Lengths this close count as equal, so that rounding does not choose between them. */
  private static final double TIE = 1e-6;

  /** Keeps a cut off the middle of a symmetric range, which is the parameter's default. */
  private static final double OFF_CENTRE = 0.0137;

  private final ParameterSpace space;
  private final Function<Parameters, double[]> shape;

  /** A box in the unit cube, with the arc length along each axis. */
  private record Part(double[] low, double[] high, List<Arc> arcs) {
    int longestAxis() {
      return firstLargest(arcs.stream().mapToDouble(Arc::length).toArray());
    }

    double length() {
      return arcs.isEmpty() ? 0 : arcs.get(longestAxis()).length();
    }
  }

  /** Ascending places on a line, and the arc length up to each. */
  private record Arc(List<Double> places, List<Double> lengths) {
    double length() {
      return lengths.get(lengths.size() - 1);
    }

    void extend(double place, double by) {
      lengths.add(length() + by);
      places.add(place);
    }

    double placeAt(double share) {
      if (length() < TIE) {
        return (places.get(0) + places.get(places.size() - 1)) / 2;
      }
      int i = 1;
      while (lengths.get(i) < share * length()) {
        i++;
      }
      double within =
          (share * length() - lengths.get(i - 1)) / (lengths.get(i) - lengths.get(i - 1));
      return places.get(i - 1) + within * (places.get(i) - places.get(i - 1));
    }
  }

  public BoxSplitter(ParameterSpace space, Function<Parameters, double[]> shape) {
    this.space = space;
    this.shape = shape;
  }

  /** The largest difference between two shapes. An entry that is not a number is passed over. */
  public static double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      double gap = Math.abs(a[i] - b[i]);
      largest = gap > largest ? gap : largest;
    }
    return largest;
  }

  /** The boxes. Each has as its defaults the point that halves its arc lengths. */
  public List<ParameterSpace> boxes() {
    double[] ones = new double[space.dimension()];
    Arrays.fill(ones, 1);
    List<Part> parts = new ArrayList<>(List.of(measured(new double[ones.length], ones)));
    while (parts.size() < MOST_BOXES) {
      int worst = firstLargest(parts.stream().mapToDouble(Part::length).toArray());
      if (parts.get(worst).length() <= 1 + TIE) {
        break;
      }
      parts.addAll(worst, halves(parts.remove(worst)));
    }
    return parts.stream().map(this::box).toList();
  }

  private List<Part> halves(Part part) {
    int axis = part.longestAxis();
    double pieces = Math.ceil(part.length() - TIE);
    double cut = part.arcs().get(axis).placeAt((Math.floor(pieces / 2) + OFF_CENTRE) / pieces);
    return List.of(
        measured(part.low(), with(part.high(), axis, cut)),
        measured(with(part.low(), axis, cut), part.high()));
  }

  /**
   * An axis may matter in only part of the box, as a wind's angle does only at low diffusion. So it
   * is measured through the centre and near two opposite corners, and the longest arc counts.
   */
  private Part measured(double[] low, double[] high) {
    List<Arc> arcs = new ArrayList<>();
    for (int axis = 0; axis < low.length; axis++) {
      List<Arc> lines = new ArrayList<>();
      for (double share : low.length == 1 ? new double[] {0.5} : new double[] {0.5, 0.02, 0.98}) {
        double[] through = new double[low.length];
        Arrays.setAll(through, d -> low[d] + share * (high[d] - low[d]));
        lines.add(arc(through, axis, low[axis], high[axis]));
      }
      arcs.add(lines.get(firstLargest(lines.stream().mapToDouble(Arc::length).toArray())));
    }
    return new Part(low, high, arcs);
  }

  private Arc arc(double[] through, int axis, double low, double high) {
    // A jump at an end is where an earlier cut went, and belongs to neither side.
    double inset = Math.min(2 * JUMP, (high - low) / 2);
    DoubleFunction<double[]> line = t -> shape.apply(space.fromUnit(with(through, axis, t)));
    double from = low + inset;
    Arc arc = new Arc(new ArrayList<>(List.of(from)), new ArrayList<>(List.of(0.0)));
    double[] before = line.apply(from);
    for (int i = 1; i <= FIRST_INTERVALS; i++) {
      double to = low + inset + (high - low - 2 * inset) * i / FIRST_INTERVALS;
      double[] after = line.apply(to);
      follow(line, from, before, to, after, arc);
      from = to;
      before = after;
    }
    return arc;
  }

  /** An arc too long for all the boxes there may be is not resolved further, to bound the work. */
  private static void follow(
      DoubleFunction<double[]> line,
      double from,
      double[] before,
      double to,
      double[] after,
      Arc arc) {
    double change = distance(before, after);
    if (change <= STEP || to - from <= JUMP || arc.places().size() > 8 * MOST_BOXES) {
      arc.extend(to, Math.min(change, 2));
    } else {
      double middle = (from + to) / 2;
      double[] between = line.apply(middle);
      follow(line, from, before, middle, between, arc);
      follow(line, middle, between, to, after, arc);
    }
  }

  private ParameterSpace box(Part part) {
    List<Parameter> ranges = new ArrayList<>();
    for (int d = 0; d < space.dimension(); d++) {
      Parameter whole = space.parameters().get(d);
      ranges.add(
          new Parameter(
              whole.name(),
              whole.fromUnit(part.low()[d]),
              whole.fromUnit(part.high()[d]),
              whole.scale(),
              OptionalDouble.of(whole.fromUnit(part.arcs().get(d).placeAt(0.5)))));
    }
    return new ParameterSpace(ranges);
  }

  private static double[] with(double[] point, int axis, double value) {
    double[] moved = point.clone();
    moved[axis] = value;
    return moved;
  }

  private static int firstLargest(double[] values) {
    double largest = Arrays.stream(values).max().orElse(0);
    int first = 0;
    while (values[first] < (1 - TIE) * largest) {
      first++;
    }
    return first;
  }
}
