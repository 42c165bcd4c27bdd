package dev.riesz.problems.internal.matrices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.testing.ProblemFamilyContract;
import java.io.ByteArrayInputStream;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.sparse.csc.MatrixFeatures_DSCC;
import org.junit.jupiter.api.Test;

class MatricesTest extends ProblemFamilyContract {
  private final Map<String, String> texts =
      new HashMap<>(
          Map.of(
              "G",
              "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 2\n2 2 2\n3 3 2\n2 1 1",
              "B0",
              array("3 2", 1, 0, 0, 0, 1, 0),
              "B1",
              array("3 2", 0, 0, 1, 0, 0, 2),
              "L",
              array("3 1", 1, 2, 3),
              "trial",
              "x,y\n0,0\n1,0",
              "test",
              "0 0\n0.5 0\n1 0"));

  private static String array(String size, int... values) {
    return "%%MatrixMarket matrix array real general\n"
        + size
        + IntStream.of(values).mapToObj(value -> "\n" + value).collect(Collectors.joining());
  }

  @Override
  protected ProblemFamily plugin() {
    return new Matrices();
  }

  @Override
  protected ParameterSpace parameters() {
    return ParameterSpace.of(Parameter.log("k", 0.1, 10));
  }

  @Override
  protected Settings settings() {
    return Settings.of(
        Map.of(
            "matrices.gram", "G",
            "matrices.operator", List.of("B0", Map.of("File", "B1", "theta", "-k^2")),
            "matrices.load", List.of(Map.of("file", "L", "theta", 2)),
            "matrices.trial-points", "trial",
            "matrices.test-points", "test"));
  }

  @Override
  protected CaseFiles files() {
    return path -> {
      if (!texts.containsKey(path)) {
        throw new NoSuchFileException(path);
      }
      return new ByteArrayInputStream(texts.get(path).getBytes(UTF_8));
    };
  }

  private Problem build(Settings settings, Method method) {
    return plugin().build(new ProblemRequest(settings, parameters(), method, files(), Work.SERIAL));
  }

  @Test
  void readsTermsWithTheirFormulas() {
    texts.put("L", array("1 3", 1, 2, 3));
    Problem problem = build(settings(), Method.OPTIMAL);
    Parameters mu = Parameters.of("k", 3);
    assertThat(problem.operator().thetas(mu)).containsExactly(1, -9);
    assertThat(problem.operator().terms().get(1).theta().formula()).contains("-k^2");
    assertThat(problem.operator().terms().get(1).value().get(2, 1)).isEqualTo(2);
    assertThat(problem.load().at(mu)).containsExactly(2, 4, 6);
    assertThat(problem.testPoints().orElseThrow().get(1, 0)).isEqualTo(0.5);
    assertThat(problem.warnings(mu)).isEmpty();
  }

  @Test
  void saysWhatStandsInForAMissingGramMatrixAndLoad() {
    Problem problem = build(Settings.none().with("matrices.operator", "G"), Method.GALERKIN);
    assertThat(MatrixFeatures_DSCC.isIdentity(problem.gram(), 0)).isTrue();
    assertThat(problem.load().at(Parameters.none())).containsExactly(0, 0, 0);
    assertThat(problem.warnings(Parameters.none()))
        .satisfiesExactly(
            gram -> assertThat(gram).contains("identity"),
            load -> assertThat(load).contains("--load"));
  }

  @Test
  void refusesFilesThatDoNotFitAndNamesThem() {
    assertRefusedFile("B1", array("2 2", 1, 0, 0, 1), "B1 is 2 x 2, but B0 is 3 x 2");
    assertRefusedFile("B0", array("1 2", 1, 1), "transposed");
    assertRefusedFile("G", array("1 1", 1), "G is 1 x 1, but B0 is 3 x 2");
    assertRefusedFile("G", array("3 3", 2, 1, 0, 0, 2, 0, 0, 0, 2), "one triangle");
    assertRefusedFile("G", array("3 3", 2, 0, 0, 0, 0, 0, 0, 0, 2), "in row 2");
    assertRefusedFile("L", array("2 1", 1, 1), "L is 2 x 1");
    assertRefusedFile("L", array("3 2", 1, 1, 1, 1, 1, 1), "--load");
    assertRefusedFile("trial", "x,y\n0,0", "trial has 1 points");
    assertRefusedFile("test", "x\n0\n1\n2", "test has 1 coordinates");
    texts.put("B1", array("3 2", 0, 0, 1, 0, 0, 0));
    assertRefusedFile("B0", array("3 2", 1, 0, 0, 0, 0, 0), "Column 2 is zero");
  }

  @Test
  void refusesBadTerms() {
    assertRefusedOperator(List.of(), "Give a list");
    assertRefusedOperator("B9", "'B9' does not exist");
    assertRefusedOperator(Map.of("file", "B0", "teta", 1), "Did you mean 'theta'?");
    assertRefusedOperator(Map.of("theta", 1), "no file is named");
    assertRefusedOperator(Map.of("file", "B0", "theta", true), "Give a finite number");
    assertRefusedOperator(
        Map.of("file", "B9", "theta", "2*kk"), "term 1 of matrices.operator, column 3");
    assertRefusedOperator(Collections.nCopies(1001, "B0"), "the limit is 1000");
  }

  private void assertRefusedFile(String file, String text, String message) {
    String sound = texts.put(file, text);
    assertRefused(settings(), message);
    texts.put(file, sound);
  }

  private void assertRefusedOperator(Object value, String message) {
    assertRefused(settings().with("matrices.operator", value), message);
  }

  private void assertRefused(Settings settings, String message) {
    assertThatThrownBy(() -> build(settings, Method.OPTIMAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
