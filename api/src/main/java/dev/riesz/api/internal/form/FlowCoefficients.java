package dev.riesz.api.internal.form;

import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Flow.Profile;
import dev.riesz.api.spline.Site;
import java.util.List;

/**
 * What a {@link Flow} holds.
 *
 * @param diffusion the rows of a symmetric matrix, or a single entry for every direction
 * @param valued the boundary value, where there is one
 * @param transfer the coefficient of a Robin condition, where there is one
 */
public record FlowCoefficients(
    List<Profile> wind,
    List<List<Profile>> diffusion,
    Profile reaction,
    FaceData valued,
    FaceData transfer) {
  /** The step of the central differences, in element widths. It stays inside the element. */
  private static final double STEP = 1e-3;

  double wind(int axis, Site p) {
    return axis < wind.size() ? wind.get(axis).at(p) : 0;
  }

  double divergence(Site p, int dimension) {
    Place place = (Place) p;
    double sum = 0;
    for (int d = 0; d < Math.min(dimension, wind.size()); d++) {
      double step = STEP * p.width(d);
      sum +=
          (wind(d, new Shifted(place, d, step)) - wind(d, new Shifted(place, d, -step)))
              / (2 * step);
    }
    return sum;
  }

  boolean isIsotropic() {
    return diffusion.size() == 1;
  }

  double diffusion(int row, int column, Site p) {
    if (isIsotropic()) {
      return row == column ? diffusion.get(0).get(0).at(p) : 0;
    }
    return diffusion.get(row).get(column).at(p);
  }

  /** The mean of the diffusion over all directions. */
  double meanDiffusion(Site p) {
    double sum = 0;
    for (int d = 0; d < diffusion.size(); d++) {
      sum += diffusion(d, d, p);
    }
    return sum / diffusion.size();
  }

  /** n·K n. */
  double diffusionAcross(Site p) {
    if (isIsotropic()) {
      return meanDiffusion(p);
    }
    double sum = 0;
    for (int i = 0; i < diffusion.size(); i++) {
      for (int j = 0; j < diffusion.size(); j++) {
        double share = p.normal(i) * p.normal(j);
        sum += share == 0 ? 0 : share * diffusion(i, j, p);
      }
    }
    return sum;
  }

  /** The coefficient of a Robin condition, or else 0. */
  double transfer(Site p) {
    double given = transfer.at(p);
    return Double.isNaN(given) ? 0 : given;
  }

  FlowCoefficients withDiffusionTimes(double factor) {
    return withDiffusion(
        diffusion.stream()
            .map(row -> row.stream().<Profile>map(k -> p -> factor * k.at(p)).toList())
            .toList());
  }

  public FlowCoefficients withDiffusion(List<List<Profile>> k) {
    return new FlowCoefficients(wind, k, reaction, valued, transfer);
  }

  public FlowCoefficients withReaction(Profile c) {
    return new FlowCoefficients(wind, diffusion, c, valued, transfer);
  }

  public FlowCoefficients withValued(FaceData values) {
    return new FlowCoefficients(wind, diffusion, reaction, values, transfer);
  }

  public FlowCoefficients withTransfer(FaceData rates) {
    return new FlowCoefficients(wind, diffusion, reaction, valued, rates);
  }

  /** A site moved a little along one axis. */
  private record Shifted(Place site, int along, double step) implements Place {
    @Override
    public boolean onFace() {
      return site.onFace();
    }

    @Override
    public int member() {
      return site.member();
    }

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
      return site.valueBeside(field, along, step);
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
