package dev.riesz.internal.hierarchical.bases;

import dev.riesz.api.internal.Numbers;
import dev.riesz.internal.hierarchical.HierarchyTooLargeException;

/**
 * The heap that was free at one moment.
 *
 * @param bytes its size
 */
public record MemoryBudget(long bytes) {
  /** Counts at least half of the heap as free, since much of what is in use may be garbage. */
  public static MemoryBudget now() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return new MemoryBudget(Math.max(runtime.maxMemory() - used, runtime.maxMemory() / 2));
  }

  /** Whether so many bytes fit. */
  public boolean holds(double needed) {
    return needed <= bytes;
  }

  /** Throws {@link HierarchyTooLargeException} unless they do. */
  public void require(double needed) {
    if (!holds(needed)) {
      throw new HierarchyTooLargeException(
          ("The hierarchical matrix needs about %s GB, and %s GB are free. Raise"
                  + " compression.tolerance, coarsen the mesh, give Java more heap (-Xmx), or set"
                  + " online.operator = \"factored\".")
              .formatted(Numbers.rounded(needed / 1e9, 2), Numbers.rounded(bytes / 1e9, 2)));
    }
  }
}
