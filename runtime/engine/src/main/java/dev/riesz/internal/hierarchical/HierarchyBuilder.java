package dev.riesz.internal.hierarchical;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.system.DiscreteSystem;

/** The three ways to get a {@link Hierarchy}. */
public interface HierarchyBuilder {
  /**
   * Does only the work that forming H needs, and samples singular values only if a plugin needs
   * them to learn from.
   */
  Hierarchy prepare(DiscreteSystem system, Settings settings, Work work);

  /**
   * Builds the bases, samples singular values over the parameter box, and fits and scores the
   * surrogates and compressors. Throws {@link HierarchyTooLargeException} early if H would not fit
   * in memory.
   */
  Hierarchy train(DiscreteSystem system, Settings settings, Work work);

  /** Reads what {@link Hierarchy#write} wrote for the same system and settings. */
  Hierarchy read(SectionReader in, DiscreteSystem system, Settings settings, Work work);
}
