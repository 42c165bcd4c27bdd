package dev.riesz.internal.hierarchical;

import dev.riesz.api.BadInputException;

/** Training found that H would not fit in memory. A model without H still solves. */
public final class HierarchyTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the cause and the remedy. */
  public HierarchyTooLargeException(String message) {
    super(message);
  }

  /** The same refusal, for a solve that cannot do without H. */
  public BadInputException asBadInput() {
    return new BadInputException(String.valueOf(getMessage()), this);
  }
}
