package dev.riesz.problems.internal.affine;

import dev.riesz.problems.internal.formula.Formula;
import dev.riesz.problems.internal.formula.Formula.Binary;
import dev.riesz.problems.internal.formula.Formula.Call;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Negation;
import dev.riesz.problems.internal.formula.Formula.Variable;
import dev.riesz.problems.internal.formula.MathFunction;
import dev.riesz.problems.internal.formula.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Builds formulas, folding constants and dropping what multiplies by 0 or 1. */
public final class Algebra {
  public static final Formula ZERO = new Constant(0);
  public static final Formula ONE = new Constant(1);

  /** The names of the coordinates, by axis. */
  public static final List<String> COORDINATES = List.of("x", "y", "z");

  /** The names of the outer normal's components, which are {@link #siteData}. */
  public static final List<String> NORMAL = List.of("@nx", "@ny", "@nz");

  private static final double ROUNDING = 1e-12;

  private static final Set<Operator> ORDERINGS =
      Set.of(Operator.LESS, Operator.LESS_OR_EQUAL, Operator.GREATER, Operator.GREATER_OR_EQUAL);
  private static final Set<MathFunction> STEPS =
      Set.of(MathFunction.SIGN, MathFunction.FLOOR, MathFunction.CEIL, MathFunction.MOD);

  private Algebra() {}

  /** A component of a unit vector, exactly 0 or ±1 if it is so but for rounding. */
  public static double withoutRounding(double component) {
    double whole = Math.rint(component) + 0.0;
    return Math.abs(component - whole) < ROUNDING ? whole : component;
  }

  /** The name of a new piece of {@link #siteData}. */
  public static String siteDatum(int number) {
    return "@" + number;
  }

  /**
   * The variables of a formula that a {@link Grid} knows at each of its points, besides the
   * coordinates: the normal, and fields from files. No case can spell their names.
   */
  public static List<String> siteData(Formula formula) {
    return formula.variables().stream().filter(Algebra::isSiteDatum).toList();
  }

  private static boolean isSiteDatum(String name) {
    return name.startsWith("@");
  }

  /** max(−a, 0). */
  public static Formula belowZero(Formula a) {
    return call(MathFunction.MAX, negate(a), ZERO);
  }

  public static boolean isZero(Formula formula) {
    return formula instanceof Constant constant && constant.value() == 0;
  }

  public static Formula times(Formula a, Formula b) {
    return binary(Operator.MULTIPLY, a, b);
  }

  public static Formula negate(Formula a) {
    if (a instanceof Constant constant) {
      return new Constant(0 - constant.value());
    }
    return a instanceof Negation negation ? negation.operand() : new Negation(a);
  }

  public static Formula choose(Formula condition, Formula whenTrue, Formula whenFalse) {
    if (whenTrue.equals(whenFalse)) {
      return whenTrue;
    } else if (condition instanceof Constant constant && !Double.isNaN(constant.value())) {
      return constant.value() != 0 ? whenTrue : whenFalse;
    }
    return new Call(MathFunction.IF, List.of(condition, whenTrue, whenFalse));
  }

  /** The formula with a number in place of a variable. */
  public static Formula substitute(Formula formula, String name, double value) {
    if (formula instanceof Variable variable && variable.name().equals(name)) {
      return new Constant(value);
    }
    List<Formula> children = new ArrayList<>();
    for (Formula child : formula.children()) {
      children.add(substitute(child, name, value));
    }
    return withChildren(formula, children);
  }

  public static Formula over(Formula a, Formula b) {
    return binary(Operator.DIVIDE, a, b);
  }

  /** The formula and all of its parts that depend on the position. */
  public static Set<Formula> spatialParts(Formula formula) {
    Set<Formula> parts = new HashSet<>();
    if (axes(formula) != 0) {
      parts.add(formula);
      formula.children().forEach(child -> parts.addAll(spatialParts(child)));
    }
    return parts;
  }

  public static Formula plus(Formula a, Formula b) {
    return binary(Operator.ADD, a, b);
  }

  public static Formula binary(Operator operator, Formula a, Formula b) {
    if (a instanceof Constant left && b instanceof Constant right) {
      return new Constant(operator.apply(left.value(), right.value()));
    }
    Formula plain = new Binary(operator, a, b);
    return switch (operator) {
      case ADD -> isZero(a) ? b : isZero(b) ? a : plain;
      case SUBTRACT -> isZero(a) ? negate(b) : isZero(b) ? a : plain;
      case MULTIPLY ->
          isZero(a) || isZero(b) ? ZERO : a.equals(ONE) ? b : b.equals(ONE) ? a : plain;
      case DIVIDE -> isZero(a) || b.equals(ONE) ? a : plain;
      default -> plain;
    };
  }

  public static Formula call(MathFunction function, Formula... arguments) {
    if (function == MathFunction.IF) {
      return choose(arguments[0], arguments[1], arguments[2]);
    }
    Formula call = new Call(function, List.of(arguments));
    if (!Arrays.stream(arguments).allMatch(Constant.class::isInstance)) {
      return call;
    }
    double value = call.compile(List.of()).applyAsDouble(new double[0]);
    // sin(pi*x) at x = 1 means 0, and interpolation would chase its rounding error.
    boolean wave = function == MathFunction.SIN || function == MathFunction.COS;
    return wave && Math.abs(value) < 1e-15 * Math.abs(((Constant) arguments[0]).value())
        ? ZERO
        : new Constant(value);
  }

  static Formula withChildren(Formula formula, List<Formula> children) {
    if (formula instanceof Negation) {
      return negate(children.get(0));
    } else if (formula instanceof Binary binary) {
      return binary(binary.operator(), children.get(0), children.get(1));
    }
    return formula instanceof Call call
        ? call(call.function(), children.toArray(Formula[]::new))
        : formula;
  }

  /** A bit for each axis whose coordinate the formula uses, and a fourth for site data. */
  public static int axes(Formula formula) {
    int axes = 0;
    for (String name : formula.variables()) {
      axes |= COORDINATES.contains(name) ? 1 << COORDINATES.indexOf(name) : 0;
      axes |= isSiteDatum(name) ? 1 << COORDINATES.size() : 0;
    }
    return axes;
  }

  /** The names of the parameters that the formula uses. */
  public static List<String> parameters(Formula formula) {
    return formula.variables().stream()
        .filter(name -> !COORDINATES.contains(name) && !isSiteDatum(name))
        .toList();
  }

  /** The parameters that move a comparison or a step function through space. */
  static Stream<String> jumpMovers(Formula formula) {
    boolean jumps =
        (formula instanceof Binary binary && ORDERINGS.contains(binary.operator()))
            || (formula instanceof Call call && STEPS.contains(call.function()));
    return jumps && axes(formula) != 0
        ? parameters(formula).stream()
        : formula.children().stream().flatMap(Algebra::jumpMovers);
  }
}
