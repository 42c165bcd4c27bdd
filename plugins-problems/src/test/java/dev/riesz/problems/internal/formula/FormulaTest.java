package dev.riesz.problems.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final List<String> NAMES = List.of("x", "y", "epsilon");
  private static final double[] VALUES = {0.5, -2, 1e-3};

  private static Formula parse(String text) {
    return Formula.parse(text, NAMES, "source");
  }

  private static double value(Formula formula) {
    return formula.compile(NAMES).applyAsDouble(VALUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -2^2; -4
          (-2)^2; 4
          2^3^2; 512
          2^-1*4; 2
          2**3 - pow(2, 3); 0
          1 - 2 - 3; -4
          8/4/2; 1
          2*-y + +1; 5
          1.5e1 + .5 + 2. + 1D1; 27.5
          x < 1 and y > 0 or epsilon == 1e-3; 1
          not x > 1 AND y <= -2; 1
          !(x != 0.5) && y >= 0 || 0; 0
          0 < x < 0.4; 0
          -3 < y < 0; 1
          x > 1 ? 1 : y > 0 ? 2 : 3; 3
          if(y > 0, log(y), 7); 7
          y > 0 and log(y) > 1; 0
          sqrt(y) < 1; NaN
          if(sqrt(y), 1, 2); NaN
          min(3, x, y) + MAX(x, y); -1.5
          Sin(PI*x) + ln(e) + log10(100) + log2(8); 7
          mod(y, 3) + sign(y) + floor(x) + ceil(x) + abs(y); 3
          4*atan2(1, 1) - π + hypot(3, 4); 5
          erf(x); 0.5204998778130465
          erf(y); -0.9953222650189527
          2 × 3 − 1; 5
          """)
  void computes(String text, double expected) {
    assertThat(value(parse(text))).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          1 + epsilom; 5; Did you mean 'epsilon'?
          sinn(x); 1; Did you mean 'sin'?
          2x; 2; Write * for a product
          x(1 - x); 1; Write x*(...)
          sin x; 1; is a function
          (1 + x; 7; Expected ')'
          1 + x); 6; Match the brackets
          1 +; 4; the formula ends
          ""; 1; the formula ends
          0,5; 2; with a point
          x = 1; 3; Write ==
          atan2(1); 1; Give it 2
          1e999; 1; too large
          System.exit(1); 1; Unknown name
          x $ 1; 3; Remove it
          """)
  void pointsAtTheMistake(String text, int column, String advice) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("source, column " + column + " ")
        .hasMessageContaining(advice);
  }

  @Test
  void refusesWhatIsPastALimit() {
    for (String text :
        List.of(
            "1".repeat(10_001),
            "(".repeat(101) + "x" + ")".repeat(101),
            "-".repeat(5000) + "x",
            "x^".repeat(4000) + "x",
            "x?1:".repeat(2000) + "x",
            "x+".repeat(4000) + "x",
            "min(" + "x,".repeat(4000) + "x)")) {
      assertThatThrownBy(() -> parse(text)).hasMessageContaining("limit");
    }
    assertThatThrownBy(() -> parse("0<(".repeat(40) + "x" + ")<1".repeat(40)))
        .hasMessageContaining("chained");
    assertThat(value(parse(parse("x+".repeat(399) + "x").text()))).isEqualTo(200);
    assertThat(value(parse("(".repeat(100) + "x" + ")".repeat(100)))).isEqualTo(0.5);
  }

  @Test
  void aParameterHidesAConstantOfItsName() {
    Formula formula = Formula.parse("2*e + k*e", List.of("k", "e"), "theta");
    assertThat(formula.variables()).containsExactly("e", "k");
    assertThat(formula.toCoefficient().at(Parameters.of("k", 1).with("e", 5))).isEqualTo(15);
  }

  @Test
  void anyTreeSurvivesBeingPrintedAndParsed() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      Formula tree = randomTree(random, 4);
      Formula again = parse(tree.text());
      assertThat((Double) value(again)).as(tree.text()).isEqualTo((Double) value(tree));
      assertThat(parse(again.text())).as(tree.text()).isEqualTo(again);
    }
  }

  @Test
  @Timeout(60)
  void damagedTextGivesAValueOrAColumn() {
    Random random = new Random(2);
    String alphabet = "()+-*/^<>=!&|?:,. 019exy%\n\0é\ud83d";
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder(randomTree(random, 3).text());
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      try {
        value(parse(parse(text.toString()).text()));
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("source, column ").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 4900);
  }

  private static Formula randomTree(Random random, int depth) {
    Supplier<Formula> child = () -> randomTree(random, depth - 1);
    MathFunction function =
        random.nextInt(4) == 0 ? MathFunction.NOT : pick(random, List.of(MathFunction.values()));
    return switch (random.nextInt(depth == 0 ? 2 : 8)) {
      case 0 -> new Formula.Constant(pick(random, List.of(0.0, 2.0, -3.0, 0.1, -1e-9, 1e22)));
      case 1 -> new Formula.Variable(pick(random, NAMES));
      case 2 -> new Formula.Negation(child.get());
      case 3 -> new Formula.Call(function, Stream.generate(child).limit(function.arity).toList());
      default ->
          new Formula.Binary(pick(random, List.of(Operator.values())), child.get(), child.get());
    };
  }

  private static <T> T pick(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
