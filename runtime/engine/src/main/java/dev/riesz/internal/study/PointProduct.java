package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Names;
import dev.riesz.api.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Every combination of the points of some sets. The last set runs fastest. */
final class PointProduct implements PointSet {
  private final List<String> names;
  private final List<PointSet> factors;
  private final long[] sizes;
  private final int[][] positions;
  private final long size;

  /** Combines sets that name different parameters. The others keep their defaults. */
  PointProduct(ParameterSpace space, List<PointSet> given) {
    names = space.names();
    factors = new ArrayList<>(given);
    Set<String> named = new HashSet<>();
    for (String name : given.stream().flatMap(set -> set.names().stream()).toList()) {
      if (!names.contains(name)) {
        throw new BadInputException(Names.unknown("parameter", name, names));
      }
      if (!named.add(name)) {
        throw new BadInputException(
            "Parameter '%s' is given twice. Give its values in one place.".formatted(name));
      }
    }
    Parameters defaults = space.complete(Parameters.none());
    names.stream()
        .filter(name -> !named.contains(name))
        .forEach(name -> factors.add(ParameterAxis.of(name, defaults.get(name))));
    sizes = factors.stream().mapToLong(PointSet::size).toArray();
    positions =
        factors.stream()
            .map(set -> set.names().stream().mapToInt(names::indexOf).toArray())
            .toArray(int[][]::new);
    double product = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (product > MOST_POINTS) {
      throw new BadInputException(
          "The grid has %s points, and the limit is %s. Use fewer values, or --samples."
              .formatted(Numbers.brief(product), Numbers.brief(MOST_POINTS)));
    }
    size = (long) product;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public double[] point(long index) {
    double[] point = new double[names.size()];
    long rest = index;
    for (int f = sizes.length - 1; f >= 0; f--) {
      double[] part = factors.get(f).point(rest % sizes[f]);
      rest /= sizes[f];
      for (int i = 0; i < part.length; i++) {
        point[positions[f][i]] = part[i];
      }
    }
    return point;
  }

  @Override
  public String identity() {
    return factors.stream().map(PointSet::identity).collect(Collectors.joining("\n"));
  }

  @Override
  public String inWords() {
    return factors.stream().map(PointSet::inWords).collect(Collectors.joining("; "));
  }
}
