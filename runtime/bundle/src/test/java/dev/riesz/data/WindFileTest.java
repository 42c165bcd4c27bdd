package dev.riesz.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wind (−y, x) is linear, so its values at the nodes give it exactly. */
class WindFileTest {
  private static final String SQUARE = Meshes.named("square.msh");
  private static final Case RING = Case.read(Cases.path("../accuracy/ring.toml"));
  private static final Case SMALL = RING.with("mesh.elements", 4);
  private static final String GRID = "0,0,0,0\n1,0,0,1\n0,1,-1,0\n1,1,-1,1\n";

  @TempDir Path folder;

  private Map<String, String> wind(String text) throws IOException {
    return Map.of("file", Files.writeString(folder.resolve("flow"), text).toString());
  }

  /** As ParaView saves it: five digits, and the points last. */
  private static String table(List<double[]> nodes) {
    List<String> rows = new ArrayList<>();
    for (double[] node : nodes) {
      rows.add(
          String.format(
              Locale.ROOT,
              "7,%.5g,%.5g,0,0,0,2,%.5g,%.5g,0\n",
              -node[2],
              node[1],
              node[1],
              node[2]));
    }
    Collections.shuffle(rows, new Random(1));
    return "'p','U:0','U:1','U:2','Vorticity:0','Vorticity:1','Vorticity:2','Points:0','Points:1','Points:2'\n"
            .replace('\'', '"')
        + String.join("", rows);
  }

  @Test
  void aTableAndAViewGiveTheAnswerOfTheFormula() throws IOException {
    Case ring = RING.with("mesh.file", SQUARE);
    double[] expected = Cases.solve(ring).coefficients();
    List<double[]> nodes = Meshes.nodes(SQUARE);
    assertThat(Cases.solve(ring.with("equation.wind", wind(table(nodes)))).coefficients())
        .containsExactly(expected, within(1e-3));

    String view =
        nodes.stream()
            .map(node -> "%s %s %s 0\n".formatted((int) node[0], -node[2], node[1]))
            .collect(
                Collectors.joining(
                    "",
                    "$NodeData\n1\n\"flow\"\n1\n0\n3\n0\n3\n%s\n".formatted(nodes.size()),
                    "$EndNodeData\n"));
    Map<String, String> both = wind(Files.readString(Path.of(SQUARE)) + view);
    assertThat(Cases.solve(ring.with("equation.wind", both)).coefficients())
        .containsExactly(expected, within(1e-6));
  }

  @Test
  void aTypedRefinedMeshIsFoundFromTheWorkingDirectory() throws IOException {
    Path typed = Path.of("").toAbsolutePath().relativize(Path.of(SQUARE));
    Case ring =
        RING.with("mesh.file", SQUARE).with("equation.wind", wind(table(Meshes.nodes(SQUARE))));

    assertThat(Cases.solve(ring.with(Case.parseSetting("mesh.refined=" + typed))).coefficients())
        .containsExactly(Cases.solve(ring).coefficients(), within(1e-9));
  }

  @Test
  void aScaledWindIsAffineAndStaysInTheModel() throws IOException {
    String annulus = Meshes.named("annulus.msh");
    Case stirred =
        Cases.of(
                """
                parameters.speed = { min = -2, max = 2 }
                equation = { diffusion = 1, wind = ["-speed*y", "speed*x"] }
                boundary = [{ sides = "inner", value = "x" }, { sides = "outer", transfer = 1 }]
                """)
            .with("mesh.file", Files.copy(Path.of(annulus), folder.resolve("m.msh")).toString());
    Model formula = Cases.RIESZ.prepare(stirred.with("mesh.file", annulus));
    Path saved = folder.resolve("stirred.riesz");
    Cases.RIESZ
        .train(
            stirred
                .with("equation.wind", wind(table(Meshes.nodes(annulus))))
                .with("equation.wind.scale", "speed")
                .with("training.hierarchy", false))
        .save(saved);
    Files.delete(folder.resolve("flow"));
    Files.delete(folder.resolve("m.msh"));
    Model model = Cases.RIESZ.load(saved);
    assertThat(model.problem().notes()).anyMatch(note -> note.contains("no interpolation error"));
    for (double speed : new double[] {-1.7, 0.4}) {
      Parameters mu = Parameters.of("speed", speed);
      assertThat(model.solve(mu).probe(0, 1.5))
          .isCloseTo(formula.solve(mu).probe(0, 1.5), withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,u,v",
        "X [m],Y [m],Velocity u [m/s],Velocity v [m/s]",
        "Points_0,Points_1,flux_0,flux_1",
        "x,y,Vx,Vy",
        "x,y,u1,u2",
        "x,y,U[0],U[1]",
        "x-coordinate,y-coordinate,x-velocity,y-velocity"
      })
  void theUsualHeadingsAreKnown(String header) throws IOException {
    assertThat(Cases.solve(SMALL.with("equation.wind", wind(header + "\n" + GRID))).coefficients())
        .containsExactly(Cases.solve(SMALL).coefficients(), within(1e-7));
  }

  @Test
  void aFieldNamesTheColumnsAndAFormulaReplacesTheFile() throws IOException {
    Case table = SMALL.with("equation.wind", wind("x,y,east,north\n" + GRID));
    double[] expected = Cases.solve(SMALL).coefficients();
    assertThatThrownBy(() -> Cases.solve(table)).hasMessageContainingAll("east, north", "field =");
    assertThat(
            Cases.solve(table.with("equation.wind.field", List.of("east", "north"))).coefficients())
        .containsExactly(expected, within(1e-7));
    assertThat(Cases.solve(table.with("equation.wind", List.of("-y", "x"))).coefficients())
        .containsExactly(expected, within(1e-7));
  }

  @Test
  void aTableThatDoesNotMatchIsRefused() throws IOException {
    List<double[]> nodes = Meshes.nodes(SQUARE);
    Case ring = RING.with("mesh.file", SQUARE);
    assertRefused(ring, table(nodes.subList(0, nodes.size() - 1)), "does not match");
    assertRefused(ring, table(nodes) + "0,0,0,0,0,0,0,0.51,2,0", "does not match");
    assertRefused(ring, table(List.of()), "no rows");
    assertRefused(ring, Files.readString(Path.of(SQUARE)), "no $NodeData");
    assertRefused(SMALL, table(nodes), "do not fill a grid");
    assertRefused(SMALL, "x,y,u,v\n" + GRID.replace("1", "1000"), "x runs from 0 to 1000");
    assertRefused(SMALL, "x,y,u,v\n" + GRID.replace("-1", "nan"), "line 4");
    assertRefused(SMALL, "x,y,a_0,a_1,b_0,b_1\n0,0,0,0,0,0\n", "several vectors");
    assertThatThrownBy(() -> Cases.solve(SMALL.with("equation.wind.file", "lost.csv")))
        .hasMessageContainingAll("lost.csv", "does not exist");
  }

  private void assertRefused(Case given, String text, String message) throws IOException {
    Case bad = given.with("equation.wind", wind(text));
    assertThatThrownBy(() -> Cases.solve(bad))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
