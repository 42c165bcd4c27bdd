package dev.riesz.distribution;

import static dev.riesz.distribution.Unpacked.FOLDER;
import static dev.riesz.distribution.Unpacked.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewProjectTest {
  @Test
  void everyProjectPassesItsTestsWithoutAWarning() {
    assertThat(Projects.log()).doesNotContain("No tests to run", "problems were encountered");
    assertThat(
            Projects.log()
                .lines()
                .filter(
                    line ->
                        line.matches(
                            ".*Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: \\d+")))
        .hasSize(11);
  }

  @Test
  void aNewProblemSolvesTrainsAndSweeps() throws IOException {
    String plugins = " --plugins " + Projects.target("demo");

    riesz("solve demo -o demo.png" + plugins).clean();
    riesz("train demo --set mesh.elements=[8,8] -o demo.riesz" + plugins).clean();
    Shell.Result sweep =
        riesz("sweep demo.riesz -p epsilon=1e-6:1e-4:5:log --probe 0.5,0.5 -o demo.csv" + plugins);

    assertThat(sweep.exit()).isZero();
    assertThat(sweep.err()).as("the layers are thinner than this mesh").contains("doubtful");

    assertThat(FOLDER.resolve("demo.png")).isNotEmptyFile();
    List<String> rows = Files.readAllLines(FOLDER.resolve("demo.csv"));
    int probe = List.of(rows.get(0).split(",")).indexOf("probe_1");
    // Away from the layers, the solution is x.
    assertThat(rows.subList(1, rows.size()))
        .hasSize(5)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.split(",", -1)[probe]))
                    .isCloseTo(0.5, within(0.02)));
  }

  @Test
  void aSurrogateDroppedInLaterWorksByItsNameAlone() {
    riesz("train eriksson-johnson --set mesh.elements=[12,12] -o old.riesz").clean();

    String json =
        riesz(
                "solve old.riesz --json --surrogate my-surrogate --plugins "
                    + Projects.target("my-surrogate"))
            .clean();

    assertThat(json)
        .containsPattern("\"surrogate\": ?\"my-surrogate\"")
        .containsPattern("\"converged\": ?true");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path notes =
        Files.writeString(Files.createDirectory(FOLDER.resolve("mine")).resolve("pom.xml"), "mine");

    Shell.Result refusal = riesz("new problem mine");

    assertThat(refusal.exit()).isEqualTo(2);
    assertThat(refusal.err()).contains("already exists").hasLineCount(1);
    assertThat(notes).hasContent("mine");
    assertThat(notes.resolveSibling("src")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "solvr,fine,Did you mean 'solver'",
    "solver,gmres,built in",
    "problem,2d,Start with a letter",
    "problem,HeatFlow_2,heat-flow-2"
  })
  void aBadKindOrNameIsRefused(String kind, String name, String cause) {
    Shell.Result refusal = riesz("new " + kind + " " + name);

    assertThat(refusal.exit()).isEqualTo(2);
    assertThat(refusal.err()).contains(cause);
    assertThat(FOLDER.resolve(name)).doesNotExist();
  }
}
