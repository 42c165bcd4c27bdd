package dev.riesz.problems.internal.formula;

import dev.riesz.problems.internal.formula.Formula.Binary;
import dev.riesz.problems.internal.formula.Formula.Call;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A formula as nested functions of {@link Enclosure}s, and how far each operation is tame. */
public final class Enclosures {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Enclosure FALSE = Enclosure.of(0);
  private static final Enclosure TRUE = Enclosure.of(1);

  // Within these limits, four Gauss points integrate each function to better than 1%.
  private static final double TAME_EXPONENT = 2;
  private static final double TAME_ANGLE = 3;
  private static final double TAME_STEP = 1.5;
  private static final double TAME_RATIO = 2;
  private static final int TAME_POWER = 4;

  private Enclosures() {}

  /**
   * A thread-safe function of the variables' enclosures, in the order of their names.
   *
   * @param deemedSmooth parts of the formula whose roughness is not to count
   */
  public static Function<Enclosure[], Enclosure> of(
      Formula formula, List<String> names, Set<Formula> deemedSmooth) {
    if (formula instanceof Constant constant) {
      Enclosure value = Enclosure.of(constant.value());
      return variables -> value;
    } else if (formula instanceof Variable variable) {
      int index = names.indexOf(variable.name());
      return variables -> variables[index];
    }
    List<Function<Enclosure[], Enclosure>> parts = new ArrayList<>();
    for (Formula child : formula.children()) {
      parts.add(of(child, names, deemedSmooth));
    }
    Function<Enclosure[], Enclosure> a = parts.get(0);
    Function<Enclosure[], Enclosure> b = parts.get(Math.min(1, parts.size() - 1));
    Function<Enclosure[], Enclosure> whole;
    if (formula instanceof Binary binary) {
      whole =
          binary.operator() == Operator.MULTIPLY && binary.left().equals(binary.right())
              ? a.andThen(value -> power(value, 2))
              : variables -> binary(binary.operator(), a.apply(variables), b.apply(variables));
    } else if (!(formula instanceof Call call)) {
      whole = a.andThen(Enclosure::negated);
    } else if (call.function() == MathFunction.IF) {
      whole = variables -> choice(a.apply(variables), b, parts.get(2), variables);
    } else if (parts.size() == 2) {
      whole = variables -> call(call.function(), a.apply(variables), b.apply(variables));
    } else {
      whole = a.andThen(value -> call(call.function(), value));
    }
    return !deemedSmooth.isEmpty() && deemedSmooth.contains(formula)
        ? whole.andThen(Enclosure::deemedSmooth)
        : whole;
  }

  private static Enclosure choice(
      Enclosure condition,
      Function<Enclosure[], Enclosure> whenTrue,
      Function<Enclosure[], Enclosure> whenFalse,
      Enclosure[] variables) {
    if (condition.smallest() > 0) {
      return whenTrue.apply(variables);
    }
    return condition.largest() == 0
        ? whenFalse.apply(variables)
        : condition.choosing(
            whenTrue.apply(variables), whenFalse.apply(variables), condition.isSmooth());
  }

  private static Enclosure binary(Operator operator, Enclosure a, Enclosure b) {
    if (a.width() == 0 && b.width() == 0) {
      return Enclosure.of(operator.apply(a.min(), b.min()));
    }
    return switch (operator) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negated());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(reciprocal(b));
      case POWER ->
          b.width() == 0
              ? power(a, b.min())
              : call(MathFunction.EXP, b.times(call(MathFunction.LOG, a)));
      case LESS -> positive(b.plus(a.negated()));
      case GREATER -> positive(a.plus(b.negated()));
      case LESS_OR_EQUAL -> not(positive(a.plus(b.negated())));
      case GREATER_OR_EQUAL -> not(positive(b.plus(a.negated())));
      case EQUAL -> equal(a.plus(b.negated()));
      case NOT_EQUAL -> not(equal(a.plus(b.negated())));
      case AND -> truth(a).times(truth(b));
      case OR -> not(not(a).times(not(b)));
    };
  }

  private static Enclosure positive(Enclosure a) {
    return a.min() > 0 ? TRUE : a.max() <= 0 ? FALSE : a.mapped(0, 1, false);
  }

  /** A smooth function that is not constant is zero only on a set without volume. */
  private static Enclosure equal(Enclosure difference) {
    return difference.isSmooth() && difference.width() > 0 ? FALSE : not(difference);
  }

  private static Enclosure truth(Enclosure a) {
    return a.smallest() > 0 ? TRUE : a.largest() == 0 ? FALSE : a.mapped(0, 1, a.isSmooth());
  }

  private static Enclosure not(Enclosure a) {
    return TRUE.plus(truth(a).negated());
  }

  private static Enclosure reciprocal(Enclosure a) {
    if (a.smallest() > 0) {
      return a.monotone(x -> 1 / x, hasTameRatio(a));
    }
    return a.mapped(
        a.min() == 0 ? 1 / a.max() : -INFINITY, a.max() == 0 ? 1 / a.min() : INFINITY, false);
  }

  private static Enclosure power(Enclosure a, double exponent) {
    if (exponent < 0) {
      return reciprocal(power(a, -exponent));
    }
    boolean whole = exponent == Math.rint(exponent);
    boolean tame =
        (whole && exponent <= TAME_POWER)
            || (hasTameRatio(a)
                && exponent * Math.log(a.largest() / a.smallest()) <= TAME_EXPONENT);
    DoubleUnaryOperator power = x -> Operator.POWER.apply(x, exponent);
    return exponent % 2 == 0
        ? a.even(power, tame)
        : (whole ? a : a.within(0, INFINITY)).monotone(power, tame);
  }

  private static Enclosure call(MathFunction function, Enclosure a) {
    DoubleUnaryOperator f = x -> function.apply(x, 0, 0);
    if (a.width() == 0) {
      return Enclosure.of(f.applyAsDouble(a.min()));
    }
    return switch (function) {
      case ABS -> a.even(f, a.min() >= 0 || a.max() <= 0);
      case FLOOR, CEIL, SIGN -> a.monotone(f, false);
      case CBRT -> a.monotone(f, hasTameRatio(a));
      case SQRT, LOG, LOG2, LOG10 -> a.within(0, INFINITY).monotone(f, hasTameRatio(a));
      case LOG1P -> a.within(-1, INFINITY).monotone(f, hasTameRatio(a.plus(TRUE)));
      case EXP, EXPM1, SINH -> a.monotone(f, a.width() <= TAME_EXPONENT);
      case COSH -> a.even(f, a.width() <= TAME_EXPONENT);
      case TANH, ERF -> a.monotone(f, a.width() <= TAME_STEP);
      case ATAN -> a.monotone(f, a.width() <= Math.max(1, a.smallest()));
      case ASIN, ACOS -> a.within(-1, 1).monotone(f, a.width() <= 1 - a.largest());
      case SIN -> wave(a, f, Math.PI / 2);
      case COS -> wave(a, f, 0);
      case TAN -> call(MathFunction.SIN, a).times(reciprocal(call(MathFunction.COS, a)));
      case NOT -> not(a);
      case ATAN2, HYPOT, MOD, MIN, MAX, IF -> throw new IllegalArgumentException(function.label());
    };
  }

  private static Enclosure call(MathFunction function, Enclosure a, Enclosure b) {
    if (a.width() == 0 && b.width() == 0) {
      return Enclosure.of(function.apply(a.min(), b.min(), 0));
    }
    return switch (function) {
      case HYPOT -> call(MathFunction.SQRT, power(a, 2).plus(power(b, 2)));
      case MAX -> larger(a, b);
      case MIN -> larger(a.negated(), b.negated()).negated();
      case ATAN2 -> angle(a, b);
      case MOD ->
          a.plus(b.times(call(MathFunction.FLOOR, a.times(reciprocal(b)))).negated())
              .within(Math.min(0, b.min()), Math.max(0, b.max()));
      default -> throw new IllegalArgumentException(function.label());
    };
  }

  private static Enclosure larger(Enclosure a, Enclosure b) {
    if (a.min() >= b.max() || b.min() >= a.max()) {
      return a.min() >= b.max() ? a : b;
    }
    return a.plus(b.negated())
        .mapped(Math.max(a.min(), b.min()), Math.max(a.max(), b.max()), false);
  }

  /** Away from the cut along the negative x axis, the extreme angles are at the corners. */
  private static Enclosure angle(Enclosure y, Enclosure x) {
    if (x.min() <= 0 && y.smallest() == 0) {
      return y.plus(x).mapped(-Math.PI, Math.PI, false);
    }
    double from = INFINITY;
    double to = -INFINITY;
    for (double rise : new double[] {y.min(), y.max()}) {
      for (double run : new double[] {x.min(), x.max()}) {
        from = Math.min(from, Math.atan2(rise, run));
        to = Math.max(to, Math.atan2(rise, run));
      }
    }
    return y.plus(x).mapped(from, to, to - from <= 1);
  }

  private static Enclosure wave(Enclosure a, DoubleUnaryOperator f, double crest) {
    double first = f.applyAsDouble(a.min());
    double last = f.applyAsDouble(a.max());
    return a.mapped(
        passes(a, crest + Math.PI) ? -1 : Math.min(first, last),
        passes(a, crest) ? 1 : Math.max(first, last),
        a.width() <= TAME_ANGLE);
  }

  private static boolean passes(Enclosure a, double angle) {
    return Math.floor((a.max() - angle) / (2 * Math.PI))
        >= Math.ceil((a.min() - angle) / (2 * Math.PI));
  }

  private static boolean hasTameRatio(Enclosure a) {
    return a.smallest() > 0 && a.largest() <= TAME_RATIO * a.smallest();
  }
}
