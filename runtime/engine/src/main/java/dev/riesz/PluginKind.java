package dev.riesz;

import dev.riesz.api.Plugin;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.solver.KrylovSolver;
import java.util.Locale;

/** The four extension points. */
public enum PluginKind {
  /** A {@link ProblemFamily}. */
  PROBLEM(ProblemFamily.class),
  /** An {@link AdmissibilitySurrogate}. */
  SURROGATE(AdmissibilitySurrogate.class),
  /** A {@link BlockCompressor}. */
  COMPRESSOR(BlockCompressor.class),
  /** A {@link KrylovSolver}. */
  SOLVER(KrylovSolver.class);

  private final Class<? extends Plugin> type;

  PluginKind(Class<? extends Plugin> type) {
    this.type = type;
  }

  /** The interface that such a plugin implements. */
  public Class<? extends Plugin> type() {
    return type;
  }

  /** The word that users see, such as {@code problem}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
