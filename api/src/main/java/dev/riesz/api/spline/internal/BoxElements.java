package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.Component;
import dev.riesz.api.internal.form.Discretisation;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Place;
import dev.riesz.api.internal.form.Refiner;
import dev.riesz.api.internal.form.Smoothness;
import dev.riesz.api.internal.form.Space;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.api.spline.Nodes;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Sites;
import dev.riesz.api.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The discretisation of a box by tensor-product splines. It is one cell, with a face for each side.
 */
public final class BoxElements implements Discretisation {
  /** The faces, by number. */
  static final List<Side> SIDES = List.of(Side.values());

  private static final int SITES_PER_DIRECTION = 8;

  /** An interface within this share of an element from a breakpoint lies on it. */
  private static final double BESIDE = 1e-4;

  private final double[][] breakpoints;

  /** For each axis, the places of the breakpoints across which functions are only continuous. */
  private final BitSet[] kinks;

  private final int mostDegree;
  private final Domain domain;
  private final List<Side> sides;
  private final Map<Part, BoxSites> sites = new ConcurrentHashMap<>();

  /** The quadrature serves functions of at most this degree. */
  public BoxElements(double[][] breakpoints, int mostDegree) {
    this.breakpoints = breakpoints;
    this.mostDegree = mostDegree;
    kinks = Stream.generate(BitSet::new).limit(breakpoints.length).toArray(BitSet[]::new);
    domain = Domain.box(breakpoints);
    sides = SIDES.subList(0, 2 * breakpoints.length);
  }

  static int face(Side side) {
    return 2 * side.axis() + (side.isUpper() ? 1 : 0);
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public Optional<double[][]> breakpoints() {
    return Optional.of(Arrays.stream(breakpoints).map(double[]::clone).toArray(double[][]::new));
  }

  @Override
  public Optional<Nodes> nodes() {
    return Optional.empty();
  }

  @Override
  public Part whole(boolean boundary) {
    return boundary
        ? Part.range(true, 0, sides.size(), "the boundary")
        : Part.range(false, 0, 1, "the box");
  }

  @Override
  public Part named(boolean boundary, String name) {
    if (!boundary) {
      throw new BadInputException(
          "A box has no region '%s'. Give a mesh.file that has it as a physical group."
              .formatted(name));
    }
    List<String> known = sides.stream().map(Side::toString).toList();
    int face = known.indexOf(name.toLowerCase(Locale.ROOT));
    if (face < 0) {
      throw new BadInputException(Names.unknown("side", name, known));
    }
    return Part.range(true, face, face + 1, describe(face));
  }

  @Override
  public String describe(int face) {
    return "side '%s'".formatted(sides.get(face));
  }

  @Override
  public void check(double[] position) {
    SplineField.check(linear(1).bases, position);
  }

  @Override
  public Sites sites(Part part) {
    return grids(part);
  }

  private BoxSites grids(Part part) {
    return sites.computeIfAbsent(part, key -> new BoxSites(linear(1), key));
  }

  @Override
  public double tabulate(Part part, Field f, NarrowData narrow, double[] values) {
    return grids(part).tabulate(f, narrow, values);
  }

  @Override
  public List<Site> spreadInside(int count, int trialDegree) {
    return ProbeSite.spread(linear(trialDegree), null, count);
  }

  @Override
  public List<Place.Sample> spreadOverBoundary(int trialDegree) {
    double[] extents = extents();
    double volume = Arrays.stream(extents).reduce(1, (a, b) -> a * b);
    int count = Math.max(1, SITES_PER_DIRECTION * (extents.length - 1));
    ToDoubleFunction<Site> size =
        p -> IntStream.range(0, extents.length).mapToDouble(p::width).reduce(1, (a, b) -> a * b);
    List<Place.Sample> samples = new ArrayList<>();
    for (Side side : sides) {
      List<Site> spread = ProbeSite.spread(linear(trialDegree), side, count);
      double scale = volume / extents[side.axis()] / spread.stream().mapToDouble(size).sum();
      spread.forEach(p -> samples.add(new Place.Sample(p, scale * size.applyAsDouble(p))));
    }
    return samples;
  }

  @Override
  public void allowKinks(Field material) {
    double[][] middles = new double[breakpoints.length][];
    for (int d = 0; d < middles.length; d++) {
      double[] cuts = breakpoints[d];
      middles[d] =
          IntStream.range(1, cuts.length).mapToDouble(i -> (cuts[i - 1] + cuts[i]) / 2).toArray();
    }
    for (int d = 0; d < middles.length; d++) {
      double[] cuts = breakpoints[d];
      double[][] before = middles.clone();
      double[][] after = middles.clone();
      for (int i = 1; i < cuts.length - 1; i++) {
        before[d] = new double[] {cuts[i] - BESIDE * (cuts[i] - cuts[i - 1])};
        after[d] = new double[] {cuts[i] + BESIDE * (cuts[i + 1] - cuts[i])};
        if (!Arrays.equals(material.onGrid(before), material.onGrid(after))) {
          kinks[d].set(i);
        }
      }
    }
  }

  @Override
  public Space space(Smoothness smoothness, int trialDegree, Part fixed) {
    return new BoxSpace(bases(smoothness, fixed), trialDegree, mostDegree);
  }

  /** A space for asking about points, which are the same for all. */
  private BoxSpace linear(int trialDegree) {
    return new BoxSpace(bases(new Smoothness(1, 0), Part.none(true)), trialDegree, mostDegree);
  }

  private List<Basis> bases(Smoothness smoothness, Part fixed) {
    return IntStream.range(0, breakpoints.length)
        .mapToObj(
            d ->
                new Basis(
                    breakpoints[d],
                    kinks[d],
                    smoothness,
                    fixed.contains(2 * d),
                    fixed.contains(2 * d + 1)))
        .toList();
  }

  @Override
  public List<TensorAxis> axes(Component component, Part fixed) {
    return TensorAxes.of(bases(component.trial(), fixed), bases(component.test(), fixed));
  }

  @Override
  public void check(Component component, double matrices, int loads) {
    int[] elements = Arrays.stream(breakpoints).mapToInt(cuts -> cuts.length - 1).toArray();
    SpaceChecks.check(elements, component, matrices, loads);
  }

  @Override
  public Refiner refiner(double[] squares) {
    return new SlabHalving(breakpoints, kinks, squares).refiner();
  }
}
