package dev.riesz.problems.internal.formula;

import dev.riesz.problems.internal.formula.Formula.Binary;
import dev.riesz.problems.internal.formula.Formula.Call;
import dev.riesz.problems.internal.formula.Formula.Constant;
import dev.riesz.problems.internal.formula.Formula.Negation;
import dev.riesz.problems.internal.formula.Formula.Variable;
import dev.riesz.problems.internal.formula.Operator.Precedence;
import java.util.StringJoiner;

/** Writes a formula with the brackets that keep its order of evaluation. */
final class Printer {
  private Printer() {}

  static String text(Formula formula) {
    if (formula instanceof Constant constant) {
      return number(constant.value());
    } else if (formula instanceof Variable variable) {
      return variable.name();
    } else if (formula instanceof Negation negation) {
      return "-" + operand(negation.operand(), Precedence.POWER);
    } else if (formula instanceof Binary binary) {
      return infix(binary);
    }
    Call call = (Call) formula;
    StringJoiner text = new StringJoiner(", ", call.function().label() + "(", ")");
    for (Formula argument : call.arguments()) {
      text.add(text(argument));
    }
    return text.toString();
  }

  private static String infix(Binary binary) {
    Precedence own = binary.operator().precedence;
    boolean groupsLeft = own != Precedence.POWER && own != Precedence.COMPARISON;
    String gap = own.compareTo(Precedence.PRODUCT) < 0 ? " " : "";
    return operand(binary.left(), groupsLeft ? own : own.tighter())
        + gap
        + binary.operator().symbol
        + gap
        + operand(binary.right(), own == Precedence.POWER ? Precedence.SIGN : own.tighter());
  }

  private static String operand(Formula formula, Precedence least) {
    String text = text(formula);
    Precedence own =
        formula instanceof Binary binary
            ? binary.operator().precedence
            : text.startsWith("-") ? Precedence.SIGN : Precedence.ATOM;
    // Before an operator, not(a) would take in what follows: not(a) + 1 is not (a + 1).
    boolean negated = formula instanceof Call call && call.function() == MathFunction.NOT;
    return (negated ? Precedence.AND : own).compareTo(least) < 0 ? "(" + text + ")" : text;
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return "(" + (Double.isNaN(value) ? 0 : (int) Math.signum(value)) + "/0)";
    }
    String text = Double.toString(value).replace(".0E", "e").replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
