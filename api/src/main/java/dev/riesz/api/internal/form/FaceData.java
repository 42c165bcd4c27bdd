package dev.riesz.api.internal.form;

import dev.riesz.api.spline.Flow;
import dev.riesz.api.spline.Site;
import java.util.ArrayList;
import java.util.List;

/** A function that is given on parts of the boundary, and is NaN elsewhere. The last part holds. */
public record FaceData(List<Part> parts, List<Flow.Profile> profiles) {
  public static final FaceData NONE = new FaceData(List.of(), List.of());

  public FaceData with(Part faces, Flow.Profile profile) {
    return then(new FaceData(List.of(faces), List.of(profile)));
  }

  FaceData then(FaceData later) {
    return parts.isEmpty()
        ? later
        : new FaceData(joined(parts, later.parts), joined(profiles, later.profiles));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  double at(Site p) {
    for (int k = parts.size() - 1; k >= 0; k--) {
      if (parts.get(k).contains(p)) {
        return profiles.get(k).at(p);
      }
    }
    return Double.NaN;
  }
}
