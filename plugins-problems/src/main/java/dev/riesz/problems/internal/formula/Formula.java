package dev.riesz.problems.internal.formula;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Coefficient;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * An immutable expression tree, compared by value. Truth is 1 and falsehood 0. A NaN stays NaN
 * through comparisons and conditions, so that an undefined value is never mistaken for "false".
 */
public sealed interface Formula {
  /** A number. */
  record Constant(double value) implements Formula {}

  /** A parameter or a coordinate. */
  record Variable(String name) implements Formula {}

  /** Minus its operand. */
  record Negation(Formula operand) implements Formula {}

  /** Arithmetic, a comparison, or logic on two operands. */
  record Binary(Operator operator, Formula left, Formula right) implements Formula {}

  /** A function, which may also be {@code if} or {@code not}. */
  record Call(MathFunction function, List<Formula> arguments) implements Formula {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * Parses a text, or refuses it with the column of the mistake.
   *
   * @param variables the names that it may use, besides {@code pi} and {@code e}
   * @param label where the text stands, such as {@code equation.source}
   */
  static Formula parse(String text, Collection<String> variables, String label) {
    return new Parser(new Lexer(text, label), variables).formula();
  }

  /** Parses the value of a setting, which is a number or a text. */
  static Formula of(Object value, Collection<String> variables, String label) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new Constant(number.doubleValue());
    } else if (value instanceof String text) {
      return parse(text, variables, label);
    }
    throw new BadInputException(
        "%s is %s. Give a finite number, or a formula in quotes.".formatted(label, value));
  }

  /** The operands or arguments, from left to right. */
  default List<Formula> children() {
    if (this instanceof Negation negation) {
      return List.of(negation.operand());
    } else if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    return this instanceof Call call ? call.arguments() : List.of();
  }

  /** The names that it uses, in order of appearance. */
  default Set<String> variables() {
    Set<String> names = new LinkedHashSet<>();
    if (this instanceof Variable variable) {
      names.add(variable.name());
    }
    for (Formula child : children()) {
      names.addAll(child.variables());
    }
    return names;
  }

  /** A text that parses to a formula with exactly the same values. */
  default String text() {
    return Printer.text(this);
  }

  /** A thread-safe function of an array that holds the variables in this order. */
  default ToDoubleFunction<double[]> compile(List<String> names) {
    return Closures.of(this, names);
  }

  /** This formula of parameters alone as a θ, which carries its text. */
  default Coefficient toCoefficient() {
    List<String> names = List.copyOf(variables());
    ToDoubleFunction<double[]> function = compile(names);
    return Coefficient.of(
        text(),
        mu -> {
          double[] values = new double[names.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = mu.get(names.get(i));
          }
          return function.applyAsDouble(values);
        });
  }
}
