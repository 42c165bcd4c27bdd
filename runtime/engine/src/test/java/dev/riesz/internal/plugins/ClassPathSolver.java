package dev.riesz.internal.plugins;

import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;

/** Stands for a built-in plugin: the tests' class path lists it as a service. */
public final class ClassPathSolver implements KrylovSolver {
  @Override
  public String name() {
    return "class-path";
  }

  @Override
  public KrylovResult solve(KrylovRequest request, double[] x) {
    return new KrylovResult(Outcome.BREAKDOWN, 0, 1);
  }
}
