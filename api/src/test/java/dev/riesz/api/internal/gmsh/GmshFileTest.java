package dev.riesz.api.internal.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.mesh.Cell;
import dev.riesz.api.internal.mesh.CellKind;
import dev.riesz.api.internal.mesh.CellMap;
import dev.riesz.api.internal.mesh.Group;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.mesh.TestMeshes;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class GmshFileTest {
  private static final String HEADER = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";
  private static final String SQUARE =
      HEADER
          + """
          $PhysicalNames
          2
          1 7 "côté <b>"
          2 7 "all"
          $EndPhysicalNames
          $Nodes
          4
          40 0 0 0
          10 1 0 0
          30 1 1 0
          20 0 1 0
          $EndNodes
          $Elements
          3
          1 1 2 7 1 40 10
          2 2 2 7 1 40 10 30
          3 2 2 7 1 40 20 30
          $EndElements
          """;

  private static final Map<String, String> REFUSED =
      Map.of(
          "petsc-gmsh-3d-ascii-v40.msh", "format 4.0",
          "petsc-pyr_tet.msh", "pyramids",
          "petsc-hybrid_3d_cube.msh", "prisms",
          "petsc-surfacesphere_bin.msh", "surface in 3D",
          "mfem-periodic-annulus-sector.msh", "third or higher order");

  @Test
  void readsThePublicFilesAsGmshDoes() throws IOException {
    Path folder = Path.of(System.getProperty("riesz.shared", "absent"), "gmsh");
    assumeTrue(Files.isDirectory(folder));
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String line : rows.subList(1, rows.size())) {
      String[] row = line.split("\t", -1);
      byte[] bytes = Files.readAllBytes(folder.resolve(row[0]));
      if (REFUSED.containsKey(row[0])) {
        assertThatThrownBy(() -> TestMeshes.read(bytes)).hasMessageContaining(REFUSED.get(row[0]));
        continue;
      }
      Mesh mesh = TestMeshes.read(bytes);
      assertThat(mesh.dimension()).as(row[0]).isEqualTo(Integer.parseInt(row[5]));
      assertThat(mesh.cells()).as(row[0]).hasSize(Integer.parseInt(row[7]));
      assertThat(mesh.cells().stream().flatMapToInt(c -> Arrays.stream(c.vertices())).distinct())
          .as(row[0])
          .hasSize(Integer.parseInt(row[8]));
      assertThat(measure(mesh))
          .as(row[0])
          .isCloseTo(Double.parseDouble(row[9]), withinPercentage(1e-8));
      assertThat(groups(mesh))
          .as(row[0])
          .containsExactlyInAnyOrder(row[10].equals("-") ? new String[0] : row[10].split(";", -1));
    }
  }

  /** Gmsh's node order is right only if these cells, which are straight, have a linear map. */
  @ParameterizedTest
  @CsvSource({
    "Recombine;, 0, -format msh41 -bin",
    "Recombine;, 1, -format msh22",
    ", 0, -format msh41 -save_parametric",
    ", 0, -format msh22 -bin"
  })
  void readsSecondOrderSolidsFromGmsh(
      String recombine, int incomplete, String options, @TempDir Path folder) throws Exception {
    assumeTrue(new File("/usr/bin/gmsh").canExecute());
    Files.writeString(
        folder.resolve("a.geo"),
        """
        Point(1) = {0, 0, 0};
        Extrude {1, 0, 0} { Point{1}; Layers{2}; }
        Extrude {0.3, 2, 0} { Curve{1}; Layers{2}; %1$s }
        Extrude {0, 0.2, -3} { Surface{5}; Layers{2}; %1$s }
        Mesh.ElementOrder = 2; Mesh.SecondOrderIncomplete = %2$s;
        """
            .formatted(recombine == null ? "" : recombine, incomplete));
    String[] command = ("/usr/bin/gmsh -v 0 -3 a.geo " + options).split(" ", -1);
    assertThat(new ProcessBuilder(command).directory(folder.toFile()).start().waitFor()).isZero();
    Mesh mesh = TestMeshes.read(Files.readAllBytes(folder.resolve("a.msh")));
    assertThat(mesh.nodes().size()).isEqualTo(125);
    CellMap map = new CellMap(mesh.nodes());
    for (Cell cell : mesh.cells()) {
      map.moveTo(cell);
      map.at(new double[] {0.1, 0.2, 0.4});
      assertThat(map.determinant()).isCloseTo(6.0 / 8, withinPercentage(1e-6));
    }
  }

  @Test
  void readsTextHoweverItWasSaved() {
    for (byte[] bytes :
        List.of(
            SQUARE.getBytes(UTF_8),
            SQUARE.getBytes(UTF_16),
            SQUARE.replace("\n", "\r").getBytes(ISO_8859_1),
            ("\uFEFF" + SQUARE.replace("\n", " \t\r\n")).strip().getBytes(UTF_8))) {
      Mesh mesh = TestMeshes.read(bytes);
      assertThat(measure(mesh)).isEqualTo(1);
      assertThat(groups(mesh)).containsExactly("côté <b>:1:1", "all:2:2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$Nodes\\n4|$Nodes\\n4000000000|declares 4000000000 nodes",
        "20 0 1 0|20 2 2 0|flat triangle",
        "20 0 1 0|20 0.9 0.2 0|cells overlap",
        "20 0 1 0|20 0 nan 0|a node lies at",
        "20 0 1 0|20 0 1 0.5|surface in 3D",
        "20 0 1 0|30 0 1 0|node 30 is given twice",
        "40 20 30|40 21 30|uses node 21",
        "3 2 2 7 1 40 20 30|3 3 2 7 1 40 30 10 20|tangled quadrilateral",
        "3 2 2 7 1 40 20 30|3 999 2 7 1 40 20 30|no element type 999",
        "$EndElements|''|cut short",
        "$MeshFormat|Point(1)|not a Gmsh mesh",
      })
  void namesWhatIsWrong(String from, String to, String message) {
    String text = SQUARE.replace(from.translateEscapes(), to.translateEscapes());
    assertThatThrownBy(() -> TestMeshes.read(text.getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.msh", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"disc.msh", "disc-binary-22.msh", "ball.msh", ""})
  void damageGivesAMeshOrOurOwnError(String name) {
    byte[] whole = name.isEmpty() ? SQUARE.getBytes(UTF_8) : TestMeshes.resource(name);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      try {
        assertThat(measure(TestMeshes.read(damaged(whole, random)))).isFinite();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("test.msh").doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void writesWhatItReads() {
    for (Mesh mesh :
        List.of(
            TestMeshes.read(TestMeshes.resource("ball.msh")),
            TestMeshes.read(TestMeshes.resource("disc.msh")),
            TestMeshes.unitBox(3, CellKind.TRIANGLE, CellKind.QUADRILATERAL))) {
      Mesh again = TestMeshes.read(GmshWriter.bytes(mesh));
      assertThat(groups(again)).isEqualTo(groups(mesh));
      assertThat(again.cells().stream().map(Cell::nodes).toArray())
          .isEqualTo(mesh.cells().stream().map(Cell::nodes).toArray());
      assertThat(measure(again)).isEqualTo(measure(mesh));
    }
  }

  @Test
  void aViewWithoutNodesRefersToThoseOfTheMesh() throws IOException {
    String view =
        HEADER + "$NodeData\n1\n\"flow\"\n1\n0.0\n3\n0\n3\n2\n30 1 2 0\n10 3 4 0\n$EndNodeData\n";
    GmshFile.View flow = file(view).views(file(SQUARE).nodes()).get("flow");
    assertThat(flow.components().get(1)).containsExactly(2, 4);
    assertThat(flow.positions().get(0, 1)).isEqualTo(1);
    assertThat(flow.positions().get(1, 1)).isEqualTo(0);
    assertThatThrownBy(() -> file(view.replace("30 1", "31 1")).views(file(SQUARE).nodes()))
        .hasMessageContaining("node 31");
  }

  private static GmshFile file(String text) throws IOException {
    return GmshFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "test.msh");
  }

  private static byte[] damaged(byte[] whole, Random random) {
    String text = new String(whole, ISO_8859_1);
    // Headers are short and matter most, so half of the damage falls just after one.
    int at = random.nextInt(text.length());
    if (random.nextBoolean()) {
      at = Math.min(text.length() - 1, text.lastIndexOf('$', at) + random.nextInt(50));
    }
    String[] splinters = {
      "", "-", "0", "9", " ", "\n", "$", "99999999999", "\0", "ÿÿÿ\177", "e308"
    };
    String splinter = splinters[random.nextInt(splinters.length)];
    int removed = new int[] {0, splinter.length(), 1, 40, text.length()}[random.nextInt(5)];
    return (text.substring(0, at)
            + splinter
            + text.substring(Math.min(text.length(), at + removed)))
        .getBytes(ISO_8859_1);
  }

  private static double measure(Mesh mesh) {
    return TestMeshes.straightMeasure(mesh, IntStream.range(0, mesh.cells().size()));
  }

  private static List<String> groups(Mesh mesh) {
    return mesh.groups().stream().map(GmshFileTest::describe).toList();
  }

  private static String describe(Group group) {
    return group.label() + ":" + group.dimension() + ":" + group.size();
  }
}
