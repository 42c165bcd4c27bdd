package dev.riesz.problems.internal.formula;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.text.Names;
import dev.riesz.problems.internal.formula.Formula.Binary;
import dev.riesz.problems.internal.formula.Formula.Call;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Negation;
import dev.riesz.problems.internal.formula.Formula.Variable;
import dev.riesz.problems.internal.formula.Operator.Precedence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses one formula by precedence climbing. */
final class Parser {
  private static final int MAX_NESTING = 100;

  /** Every walk of a tree recurses, and a long sum is as deep as it has terms. */
  private static final int MAX_HEIGHT = 400;

  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);

  private final Lexer lexer;
  private final Collection<String> variables;
  private final IdentityHashMap<Formula, Integer> heights = new IdentityHashMap<>();
  private int nesting;

  Parser(Lexer lexer, Collection<String> variables) {
    this.lexer = lexer;
    this.variables = variables;
  }

  Formula formula() {
    Formula formula = conditional();
    if (!lexer.token().isEmpty()) {
      throw unexpected("an operator");
    }
    return formula;
  }

  private Formula conditional() {
    Formula condition = expression(Precedence.OR);
    if (!lexer.accept("?")) {
      return condition;
    }
    Formula whenTrue = nested(this::conditional);
    expect(":");
    return node(new Call(MathFunction.IF, List.of(condition, whenTrue, nested(this::conditional))));
  }

  private Formula expression(Precedence least) {
    Formula left = prefixed();
    Binary comparison = null;
    for (Operator operator = operator(least); operator != null; operator = operator(least)) {
      lexer.advance();
      Formula right =
          operator == Operator.POWER
              ? nested(() -> expression(Precedence.POWER))
              : expression(operator.precedence.tighter());
      if (operator.precedence != Precedence.COMPARISON) {
        left = node(new Binary(operator, left, right));
      } else if (comparison == null) {
        comparison = node(new Binary(operator, left, right));
        left = comparison;
      } else {
        left = chain(left, comparison.right(), operator, right);
      }
    }
    return left;
  }

  /** Reads a < b < c as in mathematics. A chain inside b would double the tree at each level. */
  private Formula chain(Formula first, Formula middle, Operator operator, Formula last) {
    if (holdsLogic(middle) || ((Binary) first).operator() == Operator.AND) {
      throw lexer.refusal(
          lexer.position(), "Too many comparisons are chained. Join them with 'and'.");
    }
    return node(new Binary(Operator.AND, first, node(new Binary(operator, middle, last))));
  }

  private static boolean holdsLogic(Formula formula) {
    boolean found = formula instanceof Binary binary && binary.operator() == Operator.AND;
    for (Formula child : formula.children()) {
      found = found || holdsLogic(child);
    }
    return found;
  }

  private @Nullable Operator operator(Precedence least) {
    for (Operator operator : Operator.values()) {
      if (operator.symbol.equalsIgnoreCase(lexer.token())) {
        return operator.precedence.compareTo(least) >= 0 ? operator : null;
      }
    }
    return null;
  }

  private Formula prefixed() {
    if (lexer.accept("-")) {
      Formula operand = nested(() -> expression(Precedence.POWER));
      return operand instanceof Constant constant
          ? new Constant(-constant.value())
          : node(new Negation(operand));
    } else if (lexer.accept("+")) {
      return nested(() -> expression(Precedence.POWER));
    }
    // Each binds as in the languages that spell it so: not x < 1 negates the comparison.
    boolean word = lexer.accept("not");
    if (word || lexer.accept("!")) {
      Formula operand = nested(() -> expression(word ? Precedence.COMPARISON : Precedence.POWER));
      return node(new Call(MathFunction.NOT, List.of(operand)));
    }
    return atom();
  }

  private Formula atom() {
    String token = lexer.token();
    int position = lexer.position();
    if (lexer.isNumber()) {
      double value = Double.parseDouble(token.replace('d', 'e').replace('D', 'e'));
      if (Double.isInfinite(value)) {
        throw lexer.refusal(position, "The number is too large. Keep it below 1e308.");
      }
      lexer.advance();
      return new Constant(value);
    } else if (lexer.isName()) {
      lexer.advance();
      return lexer.accept("(") ? call(token, position) : name(token, position);
    } else if (lexer.accept("(")) {
      Formula inner = nested(this::conditional);
      expect(")");
      return inner;
    }
    throw lexer.refusal(position, "Expected a number, a name or '(', but " + found() + ".");
  }

  private Formula name(String name, int position) {
    if (variables.contains(name)) {
      return new Variable(name);
    }
    Double constant = CONSTANTS.get(name.equalsIgnoreCase("pi") ? "pi" : name);
    if (constant != null) {
      return new Constant(constant);
    } else if (function(name).isPresent()) {
      throw lexer.refusal(position, "'%s' is a function. Write %s(...).".formatted(name, name));
    }
    if (name.equals(TimeSteps.TIME)) {
      throw lexer.refusal(
          position,
          "Unknown name 't'. For the time, give time.end and time.steps; or declare a parameter t.");
    }
    List<String> known = Stream.concat(variables.stream(), Stream.of("pi")).toList();
    throw lexer.refusal(position, Names.unknown("name", shortened(name), known));
  }

  private Formula call(String name, int position) {
    boolean power = name.equalsIgnoreCase("pow");
    Optional<MathFunction> function = function(name);
    if (function.isEmpty() && !power) {
      List<String> known = Stream.of(MathFunction.values()).map(MathFunction::label).toList();
      throw lexer.refusal(
          position,
          variables.contains(name) || CONSTANTS.containsKey(name)
              ? "'%s' is not a function. Write %s*(...) for a product.".formatted(name, name)
              : Names.unknown("function", shortened(name), known));
    }
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::conditional));
    } while (lexer.accept(","));
    expect(")");
    int arity = power ? 2 : function.get().arity;
    boolean takesMore =
        !power && Set.of(MathFunction.MIN, MathFunction.MAX).contains(function.get());
    if (takesMore ? arguments.size() < arity : arguments.size() != arity) {
      throw lexer.refusal(
          position,
          "'%s' has %s argument(s). Give it %s.".formatted(name, arguments.size(), arity));
    } else if (power) {
      return node(new Binary(Operator.POWER, arguments.get(0), arguments.get(1)));
    }
    Formula call = node(new Call(function.get(), arguments.subList(0, arity)));
    for (Formula more : arguments.subList(arity, arguments.size())) {
      call = node(new Call(function.get(), List.of(call, more)));
    }
    return call;
  }

  private static Optional<MathFunction> function(String name) {
    return name.equalsIgnoreCase("ln")
        ? Optional.of(MathFunction.LOG)
        : Stream.of(MathFunction.values()).filter(f -> f.name().equalsIgnoreCase(name)).findFirst();
  }

  private Formula nested(Supplier<Formula> part) {
    if (++nesting > MAX_NESTING) {
      throw lexer.refusal(
          lexer.position(),
          "The formula is nested past the limit of %s levels. Simplify it.".formatted(MAX_NESTING));
    }
    Formula formula = part.get();
    nesting--;
    return formula;
  }

  private <T extends Formula> T node(T formula) {
    int height = 1;
    for (Formula child : formula.children()) {
      height = Math.max(height, 1 + heights.getOrDefault(child, 0));
    }
    if (height > MAX_HEIGHT) {
      throw lexer.refusal(
          lexer.position(),
          "The formula is past the limit of %s operations in a row. Group its terms in brackets."
              .formatted(MAX_HEIGHT));
    }
    heights.put(formula, height);
    return formula;
  }

  private void expect(String token) {
    if (!lexer.accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  private BadInputException unexpected(String expected) {
    String remedy =
        switch (lexer.token()) {
          case "" -> "Add it.";
          case "=" -> "Write == to compare.";
          case "," -> "Write decimals with a point.";
          case ")" -> "Match the brackets.";
          case "%" -> "Write mod(a, b) for a remainder.";
          default ->
              lexer.isName() || lexer.isNumber() || lexer.token().equals("(")
                  ? "Write * for a product."
                  : "Remove it.";
        };
    return lexer.refusal(
        lexer.position(), "Expected %s, but %s. %s".formatted(expected, found(), remedy));
  }

  private String found() {
    return lexer.token().isEmpty()
        ? "the formula ends"
        : "found '" + shortened(lexer.token()) + "'";
  }

  private static String shortened(String token) {
    return token.length() > 40 ? token.substring(0, 40) + "..." : token;
  }
}
