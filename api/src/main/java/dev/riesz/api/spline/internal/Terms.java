package dev.riesz.api.spline.internal;

import dev.riesz.api.problem.Coefficient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parts of an affine sum, grouped by their θ in the order of first appearance. */
public final class Terms<T> {
  record Group<T>(Coefficient theta, List<T> parts) {}

  private final Map<Object, Group<T>> groups = new LinkedHashMap<>();

  public void add(Coefficient theta, T part) {
    Object key = theta.formula().<Object>map(text -> text).orElse(theta);
    groups.computeIfAbsent(key, unused -> new Group<>(theta, new ArrayList<>())).parts().add(part);
  }

  List<Group<T>> groups() {
    return List.copyOf(groups.values());
  }

  static Coefficient product(Coefficient a, Coefficient b) {
    if (a.formula().equals(Coefficient.ONE.formula())) {
      return b;
    } else if (b.formula().equals(Coefficient.ONE.formula())) {
      return a;
    }
    Coefficient product = mu -> a.at(mu) * b.at(mu);
    return a.formula().isPresent() && b.formula().isPresent()
        ? Coefficient.of("(%s) * (%s)".formatted(a.formula().get(), b.formula().get()), product)
        : product;
  }
}
