package dev.riesz.internal.hierarchical;

import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.report.BlockLayout;
import dev.riesz.report.ModelReport;
import java.util.List;

/**
 * All that can be prepared, before μ is known, of H: the hierarchical matrix that approximates the
 * optimal test functions W = G⁻¹B. Safe to share between threads.
 */
public interface Hierarchy {
  /**
   * Resolves the surrogate and the compressor that the settings name, or else the best ones, and
   * restores or fits them.
   */
  Former former(Settings settings, Work work);

  /** What training found. */
  ModelReport report();

  /** Writes the bases, the samples and the fitted plugins. */
  void write(SectionWriter out);

  /** Forms H with one surrogate and one compressor. Safe to share between threads. */
  interface Former {
    /** H at a point, with every leaf checked against the tolerance. */
    Formed form(Parameters mu, Work work);
  }

  /** H ≈ W(μ) at one point, unscaled and in the problem's own order of rows and columns. */
  interface Formed {
    /** Overwrites y (m entries) with H x. */
    void multiply(double[] x, double[] y);

    /** Overwrites y (n entries) with Hᵀ x. */
    void multiplyTransposed(double[] x, double[] y);

    /** The memory that one product reads. */
    long bytes();

    /** Its size, and the work that it took. */
    Solution.Compression summary();

    /** The position and rank of each leaf. The result holds no reference to their entries. */
    BlockLayout layout();

    /** For example, that the surrogate failed and was overruled. */
    List<String> warnings();
  }
}
