package dev.riesz.internal.study;

import java.util.Optional;
import java.util.stream.LongStream;

/** Cuts the unsolved points into batches that take about as long as a runner likes. */
final class Batches {
  private static final int MOST_ROWS = 1 << 16;

  /** What a row takes beside its point and its values, with room for a warning. */
  private static final int ROW_BYTES = 250;

  private final PointSet points;
  private final int mostPoints;
  private final long bytesPerPoint;
  private long next;
  private volatile long fieldBytes;
  private volatile double secondsPerPoint = Double.POSITIVE_INFINITY;

  Batches(Plan plan, long start) {
    points = plan.points();
    next = start;
    int rows = plan.observables().rowsPerPoint();
    mostPoints = Math.max(1, MOST_ROWS / rows);
    bytesPerPoint = rows * (ROW_BYTES + (long) Double.BYTES * plan.columns().all().size());
    fieldBytes = 2L * Double.BYTES * plan.sampler().size();
  }

  /** The index of the first point of the next batch. */
  synchronized long position() {
    return next;
  }

  /** How many results, of those wanted, fit in so many bytes; at least one. */
  int affordable(int wanted, long bytes) {
    // Half is left for the rows, whose number a batch can adapt.
    return (int) Math.max(1, Math.min(wanted, bytes / 2 / Math.max(1, fieldBytes)));
  }

  /**
   * The next batch, of one point until a speed is known. Batches shrink towards the end, so that
   * all workers finish together.
   *
   * @param bytes what its result may take
   */
  synchronized Optional<Batch> next(double seconds, int workers, long bytes) {
    long left = points.size() - next;
    if (left == 0) {
      return Optional.empty();
    }
    double most = Math.min(mostPoints, Math.min(0.5 * bytes / bytesPerPoint, 0.5 * left / workers));
    long start = next;
    long size = Long.highestOneBit(Math.max(1, (long) Math.min(seconds / secondsPerPoint, most)));
    // A batch that is a whole node of the moment tree sends back a single mean and spread.
    next += start == 0 ? size : Math.min(size, Long.lowestOneBit(start));
    return Optional.of(
        new Batch(start, LongStream.range(start, next).mapToObj(points::point).toList()));
  }

  /**
   * Learns the speed. Trusting a speed-up only fourfold keeps quick failures from misleading it.
   */
  void measure(BatchResult result) {
    fieldBytes = Math.max(fieldBytes, result.field().bytes());
    double known = secondsPerPoint;
    secondsPerPoint = Math.max(result.secondsPerPoint(), Double.isFinite(known) ? known / 4 : 0.01);
  }
}
