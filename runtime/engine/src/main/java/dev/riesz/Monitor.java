package dev.riesz;

/** Lets a host watch and stop a call. Its methods may be called from any of the call's threads. */
public interface Monitor {
  /** Hears nothing and never cancels. Interrupting the calling thread still does. */
  Monitor NONE = new Monitor() {};

  /** Hears that {@code done} of the {@code total} steps of a stage are finished. */
  default void progress(String stage, long done, long total) {}

  /** Hears a line that is worth keeping, such as the outcome of a round of refinement. */
  default void announce(String line) {}

  /**
   * Once this returns true, the call soon throws {@link
   * java.util.concurrent.CancellationException}.
   */
  default boolean cancelled() {
    return false;
  }
}
