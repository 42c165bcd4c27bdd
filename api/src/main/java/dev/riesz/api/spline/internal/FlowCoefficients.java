package dev.riesz.api.spline.internal;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Flow.Profile;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import java.util.List;
import java.util.Map;

/**
 * What a {@link Flow} holds.
 *
 * @param valued the boundary value of each side that has one, which is NaN where none is given
 */
public record FlowCoefficients(
    List<Profile> wind, Profile diffusion, Profile reaction, Map<Side, Profile> valued) {
  /** The step of the central differences, in element widths. It stays inside the element. */
  private static final double STEP = 1e-3;

  double wind(int axis, Site p) {
    return axis < wind.size() ? wind.get(axis).at(p) : 0;
  }

  double divergence(Site p) {
    double sum = 0;
    for (int d = 0; d < wind.size(); d++) {
      double step = STEP * p.width(d);
      sum += (wind(d, new Shifted(p, d, step)) - wind(d, new Shifted(p, d, -step))) / (2 * step);
    }
    return sum;
  }

  boolean hasValue(Side side, Site p) {
    return !Double.isNaN(value(side, p));
  }

  double value(Side side, Site p) {
    Profile value = valued.get(side);
    return value == null ? Double.NaN : value.at(p);
  }

  FlowCoefficients withDiffusion(Profile k) {
    return new FlowCoefficients(wind, k, reaction, valued);
  }

  /** A site moved a little along one axis. */
  private record Shifted(Site site, int along, double step) implements Site {
    @Override
    public double coordinate(int axis) {
      return site.coordinate(axis) + (axis == along ? step : 0);
    }

    @Override
    public int index(int axis) {
      return site.index(axis);
    }

    @Override
    public double valueOf(Field field) {
      return site.valueOf(
          point -> {
            double[] moved = point.clone();
            moved[along] += step;
            return field.at(moved);
          });
    }

    @Override
    public double normal(int axis) {
      return site.normal(axis);
    }

    @Override
    public double width(int axis) {
      return site.width(axis);
    }

    @Override
    public double penalty() {
      return site.penalty();
    }
  }
}
