package dev.riesz.problems.internal.formula;

import dev.riesz.problems.internal.formula.Formula.Binary;
import dev.riesz.problems.internal.formula.Formula.Call;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Negation;
import dev.riesz.problems.internal.formula.Formula.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A formula as nested functions, with its names resolved and its constant parts computed once. */
final class Closures {
  private Closures() {}

  static ToDoubleFunction<double[]> of(Formula formula, List<String> names) {
    if (formula instanceof Constant constant) {
      return new Fixed(constant.value());
    } else if (formula instanceof Variable variable) {
      int index = names.indexOf(variable.name());
      if (index < 0) {
        throw new IllegalArgumentException(variable.name() + " is not among " + names);
      }
      return values -> values[index];
    }
    List<ToDoubleFunction<double[]>> parts = new ArrayList<>();
    for (Formula child : formula.children()) {
      parts.add(of(child, names));
    }
    ToDoubleFunction<double[]> first = parts.get(0);
    ToDoubleFunction<double[]> whole =
        formula instanceof Negation
            ? values -> -first.applyAsDouble(values)
            : formula instanceof Binary binary
                ? binary(binary.operator(), first, parts.get(1))
                : call(((Call) formula).function(), parts);
    return parts.stream().allMatch(Fixed.class::isInstance)
        ? new Fixed(whole.applyAsDouble(new double[0]))
        : whole;
  }

  private static ToDoubleFunction<double[]> binary(
      Operator operator, ToDoubleFunction<double[]> a, ToDoubleFunction<double[]> b) {
    return switch (operator) {
      case ADD -> values -> a.applyAsDouble(values) + b.applyAsDouble(values);
      case SUBTRACT -> values -> a.applyAsDouble(values) - b.applyAsDouble(values);
      case MULTIPLY -> values -> a.applyAsDouble(values) * b.applyAsDouble(values);
      default -> values -> operator.apply(a.applyAsDouble(values), b.applyAsDouble(values));
    };
  }

  private static ToDoubleFunction<double[]> call(
      MathFunction function, List<ToDoubleFunction<double[]>> arguments) {
    ToDoubleFunction<double[]> a = arguments.get(0);
    if (function.arity == 1) {
      return values -> function.apply(a.applyAsDouble(values), 0, 0);
    }
    ToDoubleFunction<double[]> b = arguments.get(1);
    if (function.arity == 2) {
      return values -> function.apply(a.applyAsDouble(values), b.applyAsDouble(values), 0);
    }
    ToDoubleFunction<double[]> c = arguments.get(2);
    return values ->
        function.apply(a.applyAsDouble(values), b.applyAsDouble(values), c.applyAsDouble(values));
  }

  private record Fixed(double value) implements ToDoubleFunction<double[]> {
    @Override
    public double applyAsDouble(double[] values) {
      return value;
    }
  }
}
