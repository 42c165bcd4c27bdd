package dev.riesz.internal.study;

import dev.riesz.Solution;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;

/** A model whose solution is a formula, so that statistics can be checked without a solver. */
final class FormulaModel {
  static final ParameterSpace SPACE =
      ParameterSpace.of(Parameter.log("a", 1e-3, 1), Parameter.linear("b", -1, 1));

  final AtomicInteger solves = new AtomicInteger();

  /** The first entry has a mean far above its spread, which a sum of squares would lose. */
  static double[] coefficients(double a, double b) {
    return new double[] {1e8 + a, StrictMath.sin(7 * b) / a, 3};
  }

  /** It throws where b is above 0.9, and does not converge where b is below -0.9. */
  BatchSolver solver(Plan plan) {
    PointReader solver =
        mu -> {
          Solution solution = solve(mu);
          return List.of(new PointReader.Reading(solution, new double[] {solution.probe(0.5)}));
        };
    return new BatchSolver(solver, plan.columns(), plan.observables(), plan.sampler());
  }

  private Solution solve(Parameters mu) {
    solves.incrementAndGet();
    double b = mu.get("b");
    if (b > 0.9) {
      throw new NumericalException("b = " + b + " is\ntoo large.");
    }
    double[] x = coefficients(mu.get("a"), b);
    Map<String, Object> answers =
        Map.of(
            "coefficients",
            x,
            "converged",
            b >= -0.9,
            "iterations",
            3,
            "residual",
            1e-12,
            "errorEstimate",
            OptionalDouble.of(b * b),
            "errorL2",
            OptionalDouble.empty(),
            "probe",
            x[1],
            "seconds",
            new Solution.Seconds(0, 0, 0.25),
            "warnings",
            b < 0 ? List.of("b = " + b + " is negative.") : List.of());
    return proxy(
        Solution.class,
        (self, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(self, method, arguments)
                : answers.get(method.getName()));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
