package dev.riesz.api.internal.form;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Expansion;
import dev.riesz.api.problem.Functional;
import java.util.List;

/** The functions of the whole trial space, of every component. */
record FormExpansion(Stack trial, StrongValues strong) implements Expansion {
  @Override
  public int[] unknowns() {
    return strong.numbering.free.clone();
  }

  @Override
  public double[] whole(Parameters mu, double[] coefficients) {
    return strong.whole(mu, coefficients);
  }

  @Override
  public LinearOperator mass() {
    return trial.mass();
  }

  @Override
  public Functional valueAt(double... position) {
    double[] values = trial.valuesAt(new Forms.Point(0, position));
    return strong.restrict(List.of(new AffineSum.Term<>(Coefficient.ONE, values)), List.of());
  }
}
