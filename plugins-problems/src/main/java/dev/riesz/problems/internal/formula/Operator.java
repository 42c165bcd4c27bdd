package dev.riesz.problems.internal.formula;

import java.util.List;

/** The operators that stand between two operands. */
public enum Operator {
  OR("or", Precedence.OR),
  AND("and", Precedence.AND),
  LESS("<", Precedence.COMPARISON),
  LESS_OR_EQUAL("<=", Precedence.COMPARISON),
  GREATER(">", Precedence.COMPARISON),
  GREATER_OR_EQUAL(">=", Precedence.COMPARISON),
  EQUAL("==", Precedence.COMPARISON),
  NOT_EQUAL("!=", Precedence.COMPARISON),
  ADD("+", Precedence.SUM),
  SUBTRACT("-", Precedence.SUM),
  MULTIPLY("*", Precedence.PRODUCT),
  DIVIDE("/", Precedence.PRODUCT),
  POWER("^", Precedence.POWER);

  /** How tightly an expression binds, the loosest first. */
  enum Precedence {
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM;

    Precedence tighter() {
      List<Precedence> all = List.of(values());
      return all.get(all.indexOf(this) + 1);
    }
  }

  final String symbol;
  final Precedence precedence;

  Operator(String symbol, Precedence precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** The result for two values. Logic ignores its right operand when the left one decides. */
  public double apply(double a, double b) {
    return switch (this) {
      case OR -> a == 0 ? truth(b != 0, a, b) : truth(true, a, a);
      case AND -> a == 0 ? 0 : truth(b != 0, a, b);
      case LESS -> truth(a < b, a, b);
      case LESS_OR_EQUAL -> truth(a <= b, a, b);
      case GREATER -> truth(a > b, a, b);
      case GREATER_OR_EQUAL -> truth(a >= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case NOT_EQUAL -> truth(a != b, a, b);
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 2 ? a * a : Math.pow(a, b);
    };
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }
}
