package dev.riesz.internal.study;

import dev.riesz.api.Scale;
import dev.riesz.api.text.Numbers;
import java.util.List;

/** The points of a study. They are computed from their index, so a study can start anywhere. */
interface PointSet {
  /** The most points in one study. */
  long MOST_POINTS = 2_000_000_000L;

  /** The parameters that a point gives values for. */
  List<String> names();

  /** The number of points. */
  long size();

  /** The values of one point, in the order of {@link #names}. One thread calls at a time. */
  double[] point(long index);

  /** Text that is equal only for the same points. Journals hold its hash, so it must not change. */
  String identity();

  /** How the points were chosen, and their ranges. */
  String inWords();

  /** A range in words. */
  static String span(double from, double to, Scale scale) {
    if (from == to) {
      return "at " + Numbers.brief(from);
    }
    return "from %s to %s%s"
        .formatted(Numbers.brief(from), Numbers.brief(to), scale == Scale.LOG ? " (log)" : "");
  }
}
