package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.RieszException;
import dev.riesz.internal.system.DiscreteSystem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sample points of the parameter box, spaced linearly or logarithmically as each parameter
 * declares. Points at which a coefficient θₖ cannot be evaluated are left out.
 */
public final class ParameterBox {
  private static final int MOST_SOBOL_AXES = 1000;

  private final DiscreteSystem system;
  private final int[] free;

  /** The box of a system. Parameters whose range is one value take no part in the sampling. */
  public ParameterBox(DiscreteSystem system) {
    this.system = system;
    List<Parameter> axes = system.space().parameters();
    free =
        IntStream.range(0, axes.size())
            .filter(i -> axes.get(i).min() < axes.get(i).max())
            .toArray();
  }

  /** How many samples suit the number of parameters. */
  public int usualSamples() {
    return free.length <= 1 ? 33 : Math.min(32 * (free.length + 1), 256);
  }

  /** Equal steps along one axis; otherwise the corners, if they are few, and a Sobol sequence. */
  public List<Parameters> spread(int count) {
    List<double[]> units = new ArrayList<>();
    if (free.length == 0) {
      units.add(new double[0]);
    } else if (free.length == 1) {
      IntStream.range(0, count).forEach(i -> units.add(new double[] {i / (count - 1.0)}));
    } else {
      int corners = Math.pow(2, free.length + 1) <= count ? 1 << free.length : 0;
      for (int corner = 0; corner < corners; corner++) {
        int bits = corner;
        units.add(IntStream.range(0, free.length).mapToDouble(i -> bits >> i & 1).toArray());
      }
      var sobol = new SobolSequenceGenerator(Math.min(free.length, MOST_SOBOL_AXES));
      sobol.nextVector(); // The origin is a corner.
      while (units.size() < count) {
        double[] next = sobol.nextVector();
        units.add(
            IntStream.range(0, free.length).mapToDouble(i -> next[i % next.length]).toArray());
      }
    }
    return points(units);
  }

  /** Random test points, stratified along the first axis. */
  public List<Parameters> unseen(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> units = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] unit = random.doubles(free.length).toArray();
      if (unit.length > 0) {
        unit[0] = (i + unit[0]) / count;
      }
      units.add(unit);
    }
    return points(units);
  }

  /** The few points at which a block is tried, to see whether it needs bases or children. */
  List<Parameters> probes() {
    return spread(free.length <= 1 ? 9 : Math.min(8 * free.length, 48));
  }

  private List<Parameters> points(List<double[]> units) {
    Set<Parameters> points = new LinkedHashSet<>();
    RieszException refusal = null;
    for (double[] unit : units) {
      double[] full = new double[system.space().dimension()];
      for (int i = 0; i < free.length; i++) {
        full[free[i]] = unit[i];
      }
      Parameters mu = system.space().fromUnit(full);
      try {
        system.thetas(mu);
        points.add(mu);
      } catch (RieszException e) {
        refusal = e;
      }
    }
    if (points.isEmpty() && refusal != null) {
      throw refusal;
    }
    return List.copyOf(points);
  }
}
