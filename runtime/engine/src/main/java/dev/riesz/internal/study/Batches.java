package dev.riesz.internal.study;

import java.util.Optional;
import java.util.stream.LongStream;

/** Cuts the unsolved points into batches that take about as long as a runner likes. */
public final class Batches {
  private static final int MOST_ROWS = 4096;

  private final PointSet points;
  private final int mostPoints;
  private long next;
  private volatile double secondsPerPoint = Double.POSITIVE_INFINITY;

  Batches(PointSet points, long start, int rowsPerPoint) {
    this.points = points;
    next = start;
    mostPoints = Math.max(1, MOST_ROWS / rowsPerPoint);
  }

  /** The index of the first point of the next batch. */
  public synchronized long position() {
    return next;
  }

  /**
   * The next batch, of one point until a speed is known. Batches shrink towards the end, so that
   * all workers finish together.
   */
  public synchronized Optional<Batch> next(double seconds, int workers) {
    long left = points.size() - next;
    if (left == 0) {
      return Optional.empty();
    }
    double wanted = Math.min(seconds / secondsPerPoint, Math.min(mostPoints, 0.5 * left / workers));
    long start = next;
    // A batch that is a whole node of the moment tree sends back a single mean and spread.
    long size = Long.highestOneBit(Math.max(1, (long) wanted));
    next = (start / size + 1) * size;
    return Optional.of(
        new Batch(start, LongStream.range(start, next).mapToObj(points::point).toList()));
  }

  /**
   * Learns the speed. Trusting a speed-up only fourfold keeps quick failures from misleading it.
   */
  void measure(BatchResult result) {
    double known = secondsPerPoint;
    secondsPerPoint = Math.max(result.secondsPerPoint(), Double.isFinite(known) ? known / 4 : 0.01);
  }
}
