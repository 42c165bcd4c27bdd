package dev.riesz.linalg.internal.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One kernel in its scalar and its vector form, which give the same bits.
 *
 * <p>Until the optimising compiler has compiled it, Vector API code allocates an object for every
 * operation, and is a hundred times slower than scalar code. So the scalar form does the work at
 * first, and a short run never loads the Vector API. In a longer run, the vector form is called on
 * dummy data now and then, which makes the JVM compile it. It takes over once it no longer
 * allocates. No clock is read.
 */
final class Kernel<T> {
  /** The scalar form works for this many intervals before the first warm-up. */
  private static final int INTERVALS_BEFORE_WARM_UP = 50;

  private static final int CALLS_PER_WARM_UP = 24;
  private static final int MOST_WARM_UPS_AT_ONCE = 4;
  private static final int MOST_WARM_UPS = 400;
  private static final double INTERVAL_GROWTH = 1.02;

  /** The overhead of one call, in flops. */
  private static final int CALL_COST = 50;

  private final String name;
  private final Class<T> type;
  private final T scalar;
  private final String vectorClass;
  private final ObjIntConsumer<T> dummyCall;
  private final AtomicBoolean warmingUp = new AtomicBoolean();
  private @Nullable T vector;
  private int warmUps;
  private double interval;

  // Races on these two only move the moment of the change, and both forms are stateless.
  private @Nullable T chosen;
  private long flopsUntilWarmUp;

  /**
   * A kernel that starts in its scalar form.
   *
   * @param name what the log calls it
   * @param vectorClass the vector form's class in this package, which is compiled separately
   * @param interval the flops of real work between two warm-ups
   * @param dummyCall makes one small call, whose sizes vary with the number given
   */
  Kernel(
      String name,
      Class<T> type,
      T scalar,
      String vectorClass,
      long interval,
      ObjIntConsumer<T> dummyCall) {
    this.name = name;
    this.type = type;
    this.scalar = scalar;
    this.vectorClass = vectorClass;
    this.dummyCall = dummyCall;
    this.interval = (double) interval;
    this.flopsUntilWarmUp = INTERVALS_BEFORE_WARM_UP * interval;
    this.chosen = VectorSupport.OBSTACLE.isPresent() ? scalar : null;
  }

  /** The form to use for a call of this many flops. */
  T form(long flops) {
    T settled = chosen;
    if (settled != null) {
      return settled;
    }
    flopsUntilWarmUp -= flops + CALL_COST;
    for (int i = 0; flopsUntilWarmUp < 0 && chosen == null && i < MOST_WARM_UPS_AT_ONCE; i++) {
      warmUp();
    }
    return scalar;
  }

  /** A new instance of the vector form. */
  T vectorForm() throws ReflectiveOperationException {
    Class<?> found = Class.forName(type.getPackageName() + "." + vectorClass);
    return type.cast(found.getDeclaredConstructor().newInstance());
  }

  private void warmUp() {
    if (!warmingUp.compareAndSet(false, true)) {
      return;
    }
    try {
      T form = vector == null ? vectorForm() : vector;
      vector = form;
      if (VectorSupport.allocatesNothing(() -> callOnDummyData(form))) {
        choose(form, "now runs on the Vector API, with " + form);
      } else if (++warmUps >= MOST_WARM_UPS) {
        choose(scalar, "stays scalar, since this JVM does not compile " + form);
      }
    } catch (ReflectiveOperationException | LinkageError e) {
      choose(scalar, "stays scalar, since this JVM's Vector API differs from Java 17's: " + e);
    } finally {
      interval *= INTERVAL_GROWTH;
      double overdue = Math.max((double) flopsUntilWarmUp, -MOST_WARM_UPS_AT_ONCE * interval);
      flopsUntilWarmUp = (long) (overdue + interval);
      warmingUp.set(false);
    }
  }

  private void callOnDummyData(T form) {
    for (int call = 0; call < CALLS_PER_WARM_UP; call++) {
      dummyCall.accept(form, call);
    }
  }

  private void choose(T form, String outcome) {
    chosen = form;
    Kernels.log("The kernel for " + name + " " + outcome + ".");
  }
}
