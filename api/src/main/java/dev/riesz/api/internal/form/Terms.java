package dev.riesz.api.internal.form;

import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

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

  void forEach(BiConsumer<Coefficient, T> action) {
    groups().forEach(group -> group.parts().forEach(part -> action.accept(group.theta(), part)));
  }

  /** Lets each group's summands add themselves to a zero vector, and drops sums that stay zero. */
  static List<AffineSum.Term<double[]>> summed(
      Terms<Consumer<double[]>> summands, Supplier<double[]> zero) {
    List<AffineSum.Term<double[]>> terms = new ArrayList<>();
    for (Group<Consumer<double[]>> group : summands.groups()) {
      double[] sum = zero.get();
      group.parts().forEach(summand -> summand.accept(sum));
      if (Arrays.stream(sum).anyMatch(entry -> entry != 0)) {
        terms.add(new AffineSum.Term<>(group.theta(), sum));
      }
    }
    return terms;
  }

  /** 1 / Σ θ c. */
  static Coefficient reciprocalOfSum(List<AffineSum.Term<Double>> terms) {
    Coefficient reciprocal =
        mu -> 1 / terms.stream().mapToDouble(term -> term.theta().at(mu) * term.value()).sum();
    return terms.stream().allMatch(term -> term.theta().formula().isPresent())
        ? Coefficient.of(
            terms.stream()
                .map(t -> "(%s) * (%s)".formatted(t.theta().formula().orElseThrow(), t.value()))
                .collect(Collectors.joining(" + ", "1 / (", ")")),
            reciprocal)
        : reciprocal;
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
