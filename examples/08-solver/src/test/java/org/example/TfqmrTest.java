package org.example;

import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.testing.KrylovSolverContract;

class TfqmrTest extends KrylovSolverContract {
  @Override
  protected KrylovSolver plugin() {
    return new Tfqmr();
  }
}
