package dev.riesz.problems.internal.affine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.problems.internal.formula.Formula;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeparationTest {
  private static final List<String> NAMES = List.of("x", "y", "a", "b");

  private static Formula parse(String text) {
    return Formula.parse(text, NAMES, "test");
  }

  private static double value(Formula formula, double[] at) {
    return formula.compile(NAMES).applyAsDouble(at);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2*a*x - y*a/3; 1",
        "a*b*x + b*y*a; 1",
        "(a + x)*(b - y); 4",
        "(x - a)^2; 3",
        "sin(x)/(a*(1 + y)); 1",
        "if(x < 0.5, a, b*y); 2",
        "if(a < 0.5, x, y); 2",
        "-(cos(a + b)*x); 1",
        "0*a*x; 0"
      })
  void findsTheTermsOfFormulasThatSeparate(String text, int count) {
    assertThat(Separation.terms(parse(text))).hasSize(count).allMatch(Separation.Term::separates);
  }

  @Test
  void termsAndGridsAgreeWithRandomFormulas() {
    Random random = new Random(7);
    for (int trial = 0; trial < 400; trial++) {
      Formula formula = parse(randomText(4, random));
      double[] at = random.doubles(4, 0.1, 1).toArray();
      double expected = value(formula, at);
      double sum = 0;
      double size = 1;
      for (Separation.Term term : Separation.terms(formula)) {
        assertThat(term.theta().variables()).doesNotContain("x", "y");
        assertThat(term.spatial().variables()).doesNotContain("a", "b");
        double product =
            value(term.theta(), at) * value(term.spatial(), at) * value(term.mixed(), at);
        sum += product;
        size += Math.abs(product);
      }
      assertThat(sum).as(formula.text()).isCloseTo(expected, within(1e-11 * size));
      Field field = new GridFormula(formula).at(Parameters.of("a", at[2]).with("b", at[3]));
      assertThat(field.onGrid(new double[] {0.5, at[0]}, new double[] {at[1], 0.5})[2])
          .as(formula.text())
          .isCloseTo(expected, within(1e-11 * size));
    }
  }

  @Test
  void theNegativePartHoldsForEitherSignOfTheta() {
    List<Formula> parts = Separation.timesNegativePart(parse("b"), parse("cos(a)*(y - 0.5)"));
    assertThat(parts.stream().flatMap(part -> Separation.terms(part).stream()))
        .hasSize(2)
        .allMatch(Separation.Term::separates);
    Random random = new Random(2);
    for (int trial = 0; trial < 50; trial++) {
      double[] at = random.doubles(4, -3, 3).toArray();
      assertThat(parts.stream().mapToDouble(part -> value(part, at)).sum())
          .isCloseTo(at[3] * Math.max(0, -Math.cos(at[2]) * (at[1] - 0.5)), within(1e-13));
    }
  }

  @Test
  void nestedPowersAndLongProductsStaySmall() {
    for (String text :
        List.of(
            "(".repeat(60) + "x*a + y" + ")^4".repeat(60),
            "(x + a)*(y + b)*".repeat(150) + "1",
            "(".repeat(60) + "a*x" + ")^4".repeat(60),
            "(x + a)*".repeat(300) + "1")) {
      assertThat(
              Separation.terms(parse(text)).stream()
                  .mapToInt(term -> term.spatial().text().length() + term.theta().text().length())
                  .sum())
          .isLessThan(1_000_000);
    }
  }

  private static String randomText(int depth, Random random) {
    if (depth == 0) {
      return List.of("x", "y", "a", "b", "2", "0.5").get(random.nextInt(6));
    }
    List<String> shapes =
        List.of(
            "(L + R)",
            "(L - R)",
            "(L * R)",
            "(L * R)",
            "(L / (a*exp(x)))",
            "(L / (1 + (R)^2))",
            "(-L)",
            "(L)^2",
            "sin(L)",
            "if(x < 0.5, L, R)",
            "if(a < 0.5, L, R)",
            "if(x < b, L, R)");
    return shapes
        .get(random.nextInt(shapes.size()))
        .replace("L", randomText(depth - 1, random))
        .replace("R", randomText(depth - 1, random));
  }
}
