package dev.riesz.linalg.internal.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when one kernel changes from its scalar to its vector form.
 *
 * <p>Vector code is a hundred times slower than scalar code until the optimising compiler has seen
 * it, and stays so on a JVM or processor that cannot compile it. So the scalar form does the real
 * work, while short rehearsals in between heat the vector form, until it wins them. A short run
 * never loads the Vector API at all.
 */
final class Gate<T> {
  private static final int CALLS = 24;
  private static final int WINS = 3;
  private static final int MOST_IN_A_ROW = 4;
  private static final int MOST_REHEARSALS = 400;
  private static final double BACKOFF = 1.02;

  private final Class<T> type;
  private final T plain;
  private final String vectorClass;
  private final ObjIntConsumer<T> rehearsal;
  private final AtomicBoolean rehearsing = new AtomicBoolean();
  private @Nullable T vector;
  private int rehearsals;
  private int wins;
  private double interval;

  // Races on these two only move the moment of the change, and both forms are stateless.
  private @Nullable T chosen;
  private long credit;

  /**
   * A gate that starts on the scalar form.
   *
   * @param interval the flops between rehearsals; the first comes after fifty such spans
   * @param rehearsal makes one small call, whose shape varies with the number given
   */
  Gate(Class<T> type, T plain, String vectorClass, long interval, ObjIntConsumer<T> rehearsal) {
    this.type = type;
    this.plain = plain;
    this.vectorClass = vectorClass;
    this.rehearsal = rehearsal;
    this.interval = (double) interval;
    this.credit = 50 * interval;
    this.chosen = Fused.IN_HARDWARE ? null : plain;
  }

  /** The form to use for a call of this many flops. */
  T pick(long flops) {
    T settled = chosen;
    if (settled != null) {
      return settled;
    }
    credit -= flops + 50;
    for (int turn = 0; credit < 0 && chosen == null && turn < MOST_IN_A_ROW; turn++) {
      rehearse();
    }
    return plain;
  }

  /** The vector form, or the scalar one when the JVM was not given the module. */
  T load() {
    try {
      Class<?> found = Class.forName(type.getPackageName() + "." + vectorClass);
      return type.cast(found.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return plain;
    }
  }

  private void rehearse() {
    if (!rehearsing.compareAndSet(false, true)) {
      return;
    }
    try {
      if (vector == null) {
        vector = load();
      }
      // Several wins in a row: one may be a pause in the scalar run, or code about to be discarded.
      wins = time(vector) < 1.5 * time(plain) ? wins + 1 : 0;
      if (wins >= WINS || vector.equals(plain)) {
        chosen = vector;
      } else if (++rehearsals >= MOST_REHEARSALS) {
        chosen = plain;
      }
    } catch (LinkageError changedApi) {
      chosen = plain;
    } finally {
      interval *= BACKOFF;
      credit = (long) (Math.max((double) credit, -MOST_IN_A_ROW * interval) + interval);
      rehearsing.set(false);
    }
  }

  private long time(T form) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      rehearsal.accept(form, call);
    }
    return System.nanoTime() - start;
  }
}
