package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Points;
import dev.riesz.api.spline.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The trial and test bases of each direction, without the functions on fixed sides. */
public record Spaces(List<Basis> trial, List<Basis> test) {
  public static Spaces of(double[][] breakpoints, Smoothness trial, Smoothness test) {
    return new Spaces(
        Arrays.stream(breakpoints).map(cuts -> new Basis(cuts, trial, false, false)).toList(),
        Arrays.stream(breakpoints).map(cuts -> new Basis(cuts, test, false, false)).toList());
  }

  public int dimension() {
    return trial.size();
  }

  public Set<Side> sides() {
    Set<Side> sides = EnumSet.allOf(Side.class);
    sides.removeIf(side -> side.axis() >= dimension());
    return Collections.unmodifiableSet(sides);
  }

  public Spaces withFixed(Set<Side> fixed) {
    Spaces free = new Spaces(without(trial, fixed), without(test, fixed));
    if (Tensors.size(sizes(free.trial)) == 0) {
      throw new BadInputException(
          "The boundary values fix every coefficient. Give more mesh.elements or a higher trial.degree.");
    }
    return free;
  }

  /** The trial bases with the functions on fixed sides put back. */
  List<Basis> wholeTrial() {
    return without(trial, Set.of());
  }

  /** The length of the domain along each axis. */
  double[] extents() {
    return trial.stream()
        .mapToDouble(basis -> basis.breakpoint(basis.elements()) - basis.breakpoint(0))
        .toArray();
  }

  int[] elements() {
    return trial.stream().mapToInt(Basis::elements).toArray();
  }

  static int[] sizes(List<Basis> bases) {
    return bases.stream().mapToInt(Basis::size).toArray();
  }

  /** Where the functions of a tensor-product space sit. */
  static Points centres(List<Basis> bases) {
    int[] sizes = sizes(bases);
    double[][] centres = new double[sizes.length][];
    Arrays.setAll(
        centres, d -> IntStream.range(0, sizes[d]).mapToDouble(bases.get(d)::centre).toArray());
    double[] coordinates = new double[Tensors.size(sizes) * sizes.length];
    int[] index = new int[sizes.length];
    int next = 0;
    do {
      for (int d = 0; d < sizes.length; d++) {
        coordinates[next++] = centres[d][index[d]];
      }
    } while (Tensors.advance(index, sizes));
    return new Points(sizes.length, coordinates);
  }

  private static List<Basis> without(List<Basis> bases, Set<Side> fixed) {
    Side[] sides = Side.values();
    return IntStream.range(0, bases.size())
        .mapToObj(
            d ->
                bases
                    .get(d)
                    .without(fixed.contains(sides[2 * d]), fixed.contains(sides[2 * d + 1])))
        .toList();
  }

  /** Refuses a position that lies outside the box. */
  public void check(double[] position) {
    SplineField.check(trial, position);
  }
}
