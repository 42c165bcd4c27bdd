package dev.riesz.internal.online;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Functional;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Evaluates named quantities, for full coefficients or for those of a subspace. */
public final class QuantityValues {
  private QuantityValues() {}

  /** Their values, in the order of their declaration. */
  public static Map<String, Double> of(
      Map<String, Functional> quantities, Parameters mu, double[] coefficients) {
    Map<String, Double> values = new LinkedHashMap<>();
    quantities.forEach((name, q) -> values.put(name, q.at(mu, coefficients)));
    return Collections.unmodifiableMap(values);
  }
}
