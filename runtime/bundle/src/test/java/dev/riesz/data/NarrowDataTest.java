package dev.riesz.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The test functions add up to 1, so the entries of a load add up to the mass that it delivers. */
class NarrowDataTest {
  private static final List<String> AXES = List.of("x", "y", "z");

  private static Case reacting(int dimension, int elements, String source) {
    return Case.of("advection-diffusion")
        .with("mesh.elements", Collections.nCopies(dimension, elements))
        .with("equation.diffusion", 0.01)
        .with("equation.reaction", 1)
        .with("equation.source", source);
  }

  private static double mass(Model model, Parameters given) {
    return Arrays.stream(model.problem().load().at(model.parameters().complete(given))).sum();
  }

  private static double mass(Case given) {
    Model model = Cases.RIESZ.prepare(given);
    assertThat(model.problem().warnings(model.parameters().complete(Parameters.none()))).isEmpty();
    return mass(model, Parameters.none());
  }

  private static String each(double[] centre, String term, String joint) {
    return IntStream.range(0, centre.length)
        .mapToObj(d -> term.formatted("(" + AXES.get(d) + " - " + centre[d] + ")"))
        .collect(Collectors.joining(joint));
  }

  @Test
  void aNarrowSourceIsNotTripled() {
    Solution solution = Cases.solve(Cases.named("narrow-source.toml"));
    assertThat(solution.probe(0.9)).isCloseTo(1, within(1e-3));
  }

  /** That release only sampled its loads, and its answer was 3.348 where 1.25 is right. */
  @Test
  void aModelOfTheFirstReleaseGivesTheAnswerThatItGave() {
    Model old = Cases.RIESZ.load(Cases.path("../frozen/model-1/narrow-source.riesz"));
    assertThat(old.solve(Parameters.none()).probe(0.9)).isCloseTo(3.34797335216, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 32, 20", "2, 8, 6", "3, 3, 1"})
  void peaksBoxesAndBallsDeliverTheirMassAnywhere(int dimension, int elements, int draws) {
    Random random = new Random(dimension);
    double w = 1.0 / elements / 50;
    for (int draw = 0; draw <= draws; draw++) {
      // The first lies on a corner that all the elements around it share.
      double[] centre =
          draw == 0
              ? DoubleStream.generate(() -> 1.0 / elements).limit(dimension).toArray()
              : random.doubles(dimension, 0.05, 0.95).toArray();
      String squared = each(centre, "%s^2", " + ");
      double ball = new double[] {2, Math.PI, 4 * Math.PI / 3}[dimension - 1];
      Map<String, Double> masses =
          Map.of(
              "exp(-(%s)/%s^2)".formatted(squared, w),
              Math.pow(w * Math.sqrt(Math.PI), dimension),
              "if(%s, 1, 0)".formatted(each(centre, "abs%s < " + w, " and ")),
              Math.pow(2 * w, dimension),
              "sqrt(%s) < %s".formatted(squared, w),
              ball * Math.pow(w, dimension));
      masses.forEach(
          (shape, mass) -> {
            String source = "3 + sin(pi*x) + (%s)/%s".formatted(shape, mass);
            assertThat(mass(reacting(dimension, elements, source)) - 3 - 2 / Math.PI)
                .as(source)
                .isCloseTo(1, within(2e-3));
          });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1/cosh((x - 0.37)/1e-4)^2/2e-4; 1",
        "(tanh((x - 0.37)/1e-5) - tanh((x - 0.3701)/1e-5))/2e-4; 1",
        "max(0, 1 - abs(x - 0.37)/1e-4)/1e-4; 1",
        "1e-6/pi/(1e-12 + (x - 0.37)*(x - 0.37)); 1",
        "(mod(x + 0.013, 0.25) < 1e-4)/4e-4; 1",
        "0.5/sqrt(x); 1",
        "sin(pi*x)^1000000; 7.978844e-4"
      })
  void everyKindOfPeakIsFound(String source, double mass) {
    assertThat(mass(reacting(1, 8, source)) / mass).isCloseTo(1, within(1e-4));
  }

  @Test
  void aThinObliqueLineDeliversItsMass() {
    String source = "exp(-((y - 0.3*x - 0.2)/0.0025)^2)/(0.0025*sqrt(pi))";
    assertThat(mass(reacting(2, 8, source))).isCloseTo(1, within(1e-4));
  }

  @Test
  void thePositionAndTheWidthMayBeParameters() {
    Model model =
        Cases.RIESZ.prepare(
            reacting(2, 8, "1 + exp(-((x - a)^2 + (y - 0.4)^2)/w^2)/(pi*w^2)")
                .with("parameters.a", Map.of("min", 0.3, "max", 0.7))
                .with("parameters.w", Map.of("min", 1e-4, "max", 0.05, "scale", "log")));
    Random random = new Random(1);
    for (int draw = 0; draw < 10; draw++) {
      Parameters mu = model.parameters().fromUnit(random.nextDouble(), random.nextDouble());
      assertThat(mass(model, mu)).isCloseTo(2, within(1e-4));
    }
  }

  @Test
  void aSourceThatIsNarrowOnlyBeyondItsRangeIsStillRight() {
    Case widening =
        reacting(1, 16, "exp(-((x - 0.41)/w)^2)/(w*sqrt(pi))")
            .with("parameters.w", Map.of("min", 0.05, "max", 0.1))
            .with("quantity", List.of(Map.of("name", "mass", "kind", "integral")));
    Model model = Cases.RIESZ.prepare(widening);
    assertThat(model.problem().load().affine()).isPresent();
    assertThat(Cases.quantity(model.solve(Parameters.of("w", 1e-4)), "mass"))
        .isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flux = 'exp(-((y - 0.41)/1e-3)^2)/(1e-3*sqrt(pi))'",
        "flux = 500\nwhere = 'abs(y - 0.41) < 1e-3'",
        "flux = 500\nwhere = 'abs(y - a) < 1e-3'",
        "value = 'exp(-((y - 0.41)/1e-3)^2)/(1e-3*sqrt(pi))'",
        "value = 500\nwhere = 'abs(y - 0.41) < 1e-3'"
      })
  void narrowBoundaryDataDeliversItsMass(String entry) {
    Case inlet =
        Cases.of(
            """
            parameters.a = { min = 0.2, max = 0.8 }
            mesh.elements = [8, 8]
            equation = { diffusion = 0, wind = [1, 0], reaction = 1 }
            [[boundary]]
            sides = ["left"]
            value = 0
            [[boundary]]
            sides = ["left"]
            """
                + (entry.contains("where") ? entry : entry + "\nwhere = 'x < 1'"));
    assertThat(mass(inlet.with("equation.diffusion", entry.startsWith("flux") ? 1 : 0)))
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void aSourceThatJumpsWithTheReactionStillBalancesIt() {
    Case obstacle =
        reacting(2, 8, "3e6*(hypot(x - 0.5, y - 0.5) < 0.3)")
            .with("equation.reaction", "1e6*(hypot(x - 0.5, y - 0.5) < 0.3)");
    assertThat(Cases.solve(obstacle).probe(0.8, 0.5)).isCloseTo(3, within(1e-5));
  }

  @Test
  void whatCannotBeResolvedIsWarnedOf() {
    assertThat(Cases.solve(reacting(1, 8, "1 + sin(1e9*x)")).warnings())
        .anyMatch(warning -> warning.contains("than adaptive integration can resolve"));
    Case shared =
        reacting(1, 8, "1e4*(abs(x - 0.41) < 1e-4)")
            .with("equation.reaction", "1 + 1e4*(abs(x - 0.41) < 1e-4)");
    assertThat(Cases.solve(shared).warnings())
        .anyMatch(warning -> warning.contains("shares with equation.reaction"));
  }

  /** −k u″ + u = δ(x − a) on the whole line has u = exp(−|x − a|/√k) / (2√k). */
  @Test
  void aMovingPointSourceGivesTheGreensFunction() {
    Model model =
        Cases.RIESZ.prepare(
            Cases.of(
                """
                parameters = { a = { min = -1, max = 1 }, q = { min = 1, max = 5 } }
                mesh = { box = [[-8, 8]], elements = [256] }
                equation = { diffusion = 0.25, reaction = 1 }
                point-source = [{ at = ["2*a"], rate = "q" }]
                """));
    Solution solution = model.solve(Parameters.of("a", 0.31).with("q", 3));
    assertThat(solution.probe(1.62)).isCloseTo(3 * Math.exp(-2), within(1e-3));
    assertThat(model.problem().notes()).anyMatch(note -> note.endsWith("The load is not affine."));
    assertThatThrownBy(() -> model.solve(Parameters.of("a", 5)))
        .hasMessageContainingAll("point source", "x = 10 lies outside the domain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{ at = [2, 0.5], rate = 1 }; In point-source entry 1: x = 2 lies outside",
        "{ at = [0.5], rate = 1 }; has 1 coordinates",
        "{ at = [0.5, 0.5] }; is missing",
        "{ at = [0.5, 0.5], rate = \"x\" }; of point-source entry 1"
      })
  void aBadPointSourceIsRefusedByName(String table, String message) {
    Case bad =
        Cases.of("equation = { diffusion = 1, reaction = 1 }\npoint-source = [" + table + "]");
    assertThatThrownBy(() -> Cases.solve(bad))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
