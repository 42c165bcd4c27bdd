package dev.riesz.problems.internal.formula;

import java.util.Locale;

/** The functions that a formula may call, each by its name in lower case. */
public enum MathFunction {
  ABS(1),
  FLOOR(1),
  CEIL(1),
  SQRT(1),
  CBRT(1),
  EXP(1),
  EXPM1(1),
  LOG(1),
  LOG1P(1),
  LOG2(1),
  LOG10(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ERF(1),
  SIGN(1),
  NOT(1),
  ATAN2(2),
  HYPOT(2),
  MOD(2),
  MIN(2),
  MAX(2),
  IF(3);

  final int arity;

  MathFunction(int arity) {
    this.arity = arity;
  }

  /** The name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value for the first {@link #arity} of these arguments. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG1P -> Math.log1p(a);
      case LOG2 -> Math.log(a) / Math.log(2);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ERF -> erf(a);
      case NOT -> Operator.EQUAL.apply(a, 0);
      case ATAN2 -> Math.atan2(a, b);
      case HYPOT -> Math.hypot(a, b);
      case MOD -> a - b * Math.floor(a / b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
    };
  }

  /** The series 2/√π e^(−x²) Σ 2ⁿ x^(2n+1) / (2n+1)!!, whose terms never cancel. */
  private static double erf(double x) {
    if (Math.abs(x) > 6) {
      return Math.signum(x);
    }
    double term = x;
    double sum = x;
    for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
      term *= 2 * x * x / odd;
      sum += term;
    }
    return Math.max(-1, Math.min(1, 2 / Math.sqrt(Math.PI) * Math.exp(-x * x) * sum));
  }
}
