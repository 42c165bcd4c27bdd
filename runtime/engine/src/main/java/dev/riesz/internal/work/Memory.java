package dev.riesz.internal.work;

import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;

/** Refuses work that the heap cannot hold, before it starts. */
public final class Memory {
  private static final double USABLE_SHARE = 0.7;

  private Memory() {}

  /** Judged against the heap's limit and not its present use, so that a run repeats. */
  public static boolean fits(double bytes) {
    return bytes <= USABLE_SHARE * Runtime.getRuntime().maxMemory();
  }

  public static void require(double bytes, String what) {
    if (!fits(bytes)) {
      throw new BadInputException(
          "%s needs about %s GB, and the heap is limited to %s GB. Use a coarser mesh, or raise the limit with JAVA_OPTS=-Xmx%sg."
              .formatted(
                  what,
                  Numbers.rounded(bytes / 1e9, 2),
                  Numbers.rounded(Runtime.getRuntime().maxMemory() / 1e9, 2),
                  (long) Math.ceil(bytes / USABLE_SHARE / 1e9 + 0.5)));
    }
  }
}
