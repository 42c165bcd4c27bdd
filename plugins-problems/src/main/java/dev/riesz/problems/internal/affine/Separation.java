package dev.riesz.problems.internal.affine;

import dev.riesz.problems.internal.formula.Formula;
import dev.riesz.problems.internal.formula.Formula.Binary;
import dev.riesz.problems.internal.formula.Formula.Call;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Negation;
import dev.riesz.problems.internal.formula.MathFunction;
import dev.riesz.problems.internal.formula.Operator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Expands a formula into products of a parameter part, a spatial part, and what is left of both.
 */
public final class Separation {
  /** A product is multiplied out only while it has at most this many terms. */
  private static final int MOST_PRODUCTS = 64;

  /** Higher powers cancel badly when multiplied out; interpolation finds their exact rank. */
  private static final int HIGHEST_POWER = 4;

  /** One product. Its θ is a sorted list of factors, so that a b and b a are one term. */
  record Term(List<Formula> factors, Formula spatial, Formula mixed) {
    Formula theta() {
      return factors.stream().reduce(Algebra.ONE, Algebra::times);
    }

    boolean separates() {
      return mixed.equals(Algebra.ONE);
    }

    Term times(Term other) {
      return new Term(
          Stream.concat(factors.stream(), other.factors.stream())
              .sorted(Comparator.comparing(Formula::text))
              .toList(),
          Algebra.times(spatial, other.spatial),
          Algebra.times(mixed, other.mixed));
    }
  }

  private Separation() {}

  /**
   * The summands of factor · max(−s, 0). For s = θ f that is θ max(−f, 0) + max(−θ, 0) |f|, which
   * separates and holds for either sign of θ, so also where a wind has turned beyond its range.
   */
  public static List<Formula> timesNegativePart(Formula factor, Formula s) {
    List<Term> terms = terms(s);
    if (terms.size() != 1 || !terms.get(0).separates()) {
      return List.of(Algebra.times(factor, Algebra.belowZero(s)));
    }
    Term term = terms.get(0);
    Formula ahead = Algebra.times(term.theta(), Algebra.belowZero(term.spatial()));
    Formula reversed =
        Algebra.times(
            Algebra.belowZero(term.theta()), Algebra.call(MathFunction.ABS, term.spatial()));
    // Apart, the first summand shares the wind's own θ; together, they are interpolated only once.
    return terms(factor).stream().allMatch(Term::separates)
        ? List.of(Algebra.times(factor, ahead), Algebra.times(factor, reversed))
        : List.of(Algebra.times(factor, Algebra.plus(ahead, reversed)));
  }

  static List<Term> terms(Formula formula) {
    if (Algebra.parameters(formula).isEmpty()) {
      return Algebra.isZero(formula)
          ? List.of()
          : List.of(new Term(List.of(), formula, Algebra.ONE));
    }
    List<Term> whole =
        List.of(
            Algebra.axes(formula) == 0
                ? new Term(List.of(formula), Algebra.ONE, Algebra.ONE)
                : new Term(List.of(), Algebra.ONE, formula));
    if (formula instanceof Negation negation) {
      return negated(terms(negation.operand()));
    } else if (formula instanceof Binary binary) {
      return expand(binary).orElse(whole);
    } else if (formula instanceof Call call
        && call.function() == MathFunction.IF
        && Algebra.axes(call) != 0) {
      return branches(call.arguments()).orElse(whole);
    }
    return whole;
  }

  private static Optional<List<Term>> expand(Binary binary) {
    boolean spatial = Algebra.axes(binary) != 0;
    Formula left = binary.left();
    Formula right = binary.right();
    return switch (binary.operator()) {
      case ADD -> spatial ? Optional.of(sum(terms(left), terms(right))) : Optional.empty();
      case SUBTRACT ->
          spatial ? Optional.of(sum(terms(left), negated(terms(right)))) : Optional.empty();
      case MULTIPLY -> product(terms(left), terms(right));
      case DIVIDE -> product(terms(left), List.of(reciprocal(right)));
      case POWER -> spatial ? power(left, right) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<List<Term>> power(Formula base, Formula exponent) {
    if (!(exponent instanceof Constant constant)
        || constant.value() != Math.rint(constant.value())
        || constant.value() < 1
        || constant.value() > HIGHEST_POWER) {
      return Optional.empty();
    }
    List<Term> factor = terms(base);
    if (!factor.stream()
        .allMatch(
            term ->
                term.separates()
                    && term.factors().size() <= MOST_PRODUCTS
                    && size(term.spatial()) <= MOST_PRODUCTS)) {
      return Optional.empty();
    }
    Optional<List<Term>> result = Optional.of(factor);
    for (int k = 1; k < constant.value(); k++) {
      result = result.flatMap(terms -> product(terms, factor));
    }
    return result;
  }

  /** The condition guards one part of each term, so that an undefined branch is never used. */
  private static Optional<List<Term>> branches(List<Formula> arguments) {
    Formula condition = arguments.get(0);
    boolean ofPosition = Algebra.parameters(condition).isEmpty();
    if (!ofPosition && Algebra.axes(condition) != 0) {
      return Optional.empty();
    }
    List<Term> guarded = new ArrayList<>();
    for (boolean taken : new boolean[] {true, false}) {
      UnaryOperator<Formula> guard =
          part ->
              Algebra.choose(condition, taken ? part : Algebra.ZERO, taken ? Algebra.ZERO : part);
      for (Term term : terms(arguments.get(taken ? 1 : 2))) {
        Formula mixed = term.separates() ? term.mixed() : guard.apply(term.mixed());
        guarded.add(
            ofPosition
                ? new Term(term.factors(), guard.apply(term.spatial()), mixed)
                : new Term(List.of(guard.apply(term.theta())), term.spatial(), mixed));
      }
    }
    return Optional.of(sum(guarded, List.of()));
  }

  private static Term reciprocal(Formula divisor) {
    UnaryOperator<Formula> invert = part -> Algebra.binary(Operator.DIVIDE, Algebra.ONE, part);
    List<Term> terms = terms(divisor);
    if (terms.size() != 1) {
      return new Term(List.of(), Algebra.ONE, invert.apply(divisor));
    }
    Term term = terms.get(0);
    return new Term(
        term.factors().stream().map(invert).toList(),
        invert.apply(term.spatial()),
        invert.apply(term.mixed()));
  }

  /** Empty if multiplying out would give too many terms, or repeat large parts too often. */
  private static Optional<List<Term>> product(List<Term> left, List<Term> right) {
    if (Math.min(left.size(), right.size()) > 1
        && (left.size() * right.size() > MOST_PRODUCTS
            || Stream.concat(left.stream(), right.stream())
                .anyMatch(term -> size(term.spatial()) > 8 * MOST_PRODUCTS))) {
      return Optional.empty();
    }
    return Optional.of(
        sum(left.stream().flatMap(a -> right.stream().map(a::times)).toList(), List.of()));
  }

  private static List<Term> sum(List<Term> left, List<Term> right) {
    Map<Term, Term> merged = new LinkedHashMap<>();
    for (Term term : Stream.concat(left.stream(), right.stream()).toList()) {
      merged.merge(
          new Term(term.factors(), Algebra.ONE, term.mixed()),
          term,
          (a, b) -> new Term(a.factors(), Algebra.plus(a.spatial(), b.spatial()), a.mixed()));
    }
    return merged.values().stream().filter(term -> !Algebra.isZero(term.spatial())).toList();
  }

  private static List<Term> negated(List<Term> terms) {
    return terms.stream()
        .map(term -> new Term(term.factors(), Algebra.negate(term.spatial()), term.mixed()))
        .toList();
  }

  private static int size(Formula formula) {
    int size = 1;
    for (Formula child : formula.children()) {
      size += size(child);
    }
    return size;
  }
}
