package dev.riesz.api.problem;

import dev.riesz.api.Parameters;
import java.util.Optional;

/** A scalar function θ(μ), safe to call from any thread, with its formula where it has one. */
@FunctionalInterface
public interface Coefficient {
  /** The constant 1. */
  Coefficient ONE = of("1", mu -> 1);

  /** The value at a point. */
  double at(Parameters mu);

  /** The function in the formula language of case files, which lets it be exported. */
  default Optional<String> formula() {
    return Optional.empty();
  }

  /** The value of one parameter. */
  static Coefficient parameter(String name) {
    return of(name, mu -> mu.get(name));
  }

  /** A function together with its formula. */
  static Coefficient of(String formula, Coefficient function) {
    return new Coefficient() {
      @Override
      public double at(Parameters mu) {
        return function.at(mu);
      }

      @Override
      public Optional<String> formula() {
        return Optional.of(formula);
      }
    };
  }
}
