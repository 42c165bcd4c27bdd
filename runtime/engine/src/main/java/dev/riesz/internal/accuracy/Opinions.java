package dev.riesz.internal.accuracy;

import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * The second opinions that training took in one parameter cell.
 *
 * @param factors at each point, the factor by which an error could hide there, ascending
 * @param ratios at each point, the estimate with the second opinion over that without
 */
public record Opinions(double[] factors, double[] ratios) {
  public static final Opinions NONE = new Opinions(new double[0], new double[0]);

  /** The largest ratio between two factors across which an opinion is interpolated. */
  static final double WIDEST_GAP = 4;

  static Opinions of(Map<Double, Double> ascending) {
    return new Opinions(
        ascending.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        ascending.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  public static Opinions read(SectionReader in) {
    Opinions opinions = new Opinions(in.readDoubles(), in.readDoubles());
    in.require(opinions.factors.length == opinions.ratios.length, "its opinions are incomplete");
    return opinions;
  }

  public void write(SectionWriter out) {
    out.writeDoubles(factors);
    out.writeDoubles(ratios);
  }

  /** The ratio, as a power law between the nearest points. Nothing if there are none near. */
  Optional<Double> ratioAt(double factor) {
    int found = Arrays.binarySearch(factors, factor);
    if (found >= 0) {
      return Optional.of(ratios[found]);
    }
    int above = -found - 1;
    if (above == 0 || above == factors.length || factors[above] > WIDEST_GAP * factors[above - 1]) {
      return Optional.empty();
    }
    double share =
        Math.log(factor / factors[above - 1]) / Math.log(factors[above] / factors[above - 1]);
    return Optional.of(ratios[above - 1] * Math.pow(ratios[above] / ratios[above - 1], share));
  }
}
