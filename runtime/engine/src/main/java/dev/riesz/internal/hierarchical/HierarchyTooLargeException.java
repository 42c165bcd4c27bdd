package dev.riesz.internal.hierarchical;

import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.work.Memory;

/** Training found that H would not fit in memory. A model without H still solves. */
public final class HierarchyTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the cause and the remedy. */
  public HierarchyTooLargeException(String message) {
    super(message);
  }

  /** Throws one unless the heap can hold so many bytes. */
  public static void unlessFits(double bytes) {
    if (!Memory.fits(bytes)) {
      throw new HierarchyTooLargeException(
          ("H needs at least %s GB, more than a heap of %s GB can spare. Raise compression.tolerance or max-block, use a"
                  + " coarser mesh, raise the limit with JAVA_OPTS=-Xmx, or set online.operator = \"factored\".")
              .formatted(
                  Numbers.rounded(bytes / 1e9, 2),
                  Numbers.rounded(Runtime.getRuntime().maxMemory() / 1e9, 2)));
    }
  }

  /** The same refusal, for a solve that cannot do without H. */
  public BadInputException asBadInput() {
    return new BadInputException(String.valueOf(getMessage()), this);
  }
}
