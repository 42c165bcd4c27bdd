package dev.riesz.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Csv;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.cli.internal.Invocation;
import dev.riesz.cli.internal.Tools;
import dev.riesz.output.Page;
import dev.riesz.output.Vtu;
import dev.riesz.output.picture.Figure;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  @Property(tries = 200, seed = "11")
  void jsonReadsBack(@ForAll String text, @ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    String written =
        new Json()
            .put("a" + text, List.of(text))
            .put("n", number)
            .put("nan", Double.NaN)
            .put("absent", OptionalDouble.empty())
            .toString();
    JsonObject json = new Invocation(0, written, "").json();
    assertThat(written).isASCII();
    assertThat(json.keySet()).containsExactly("a" + text, "n", "nan");
    assertThat(json.getAsJsonArray("a" + text).get(0).getAsString()).isEqualTo(text);
    assertThat(json.get("nan").isJsonNull()).isTrue();
    if (Double.isFinite(number)) {
      assertThat(json.get("n").getAsDouble()).isEqualTo(number);
    }
  }

  @Test
  void textStaysTextInASpreadsheet() {
    assertThat(Csv.header(List.of("plain", "=1+1", "-x", " @a", "a,\"b\"", "two\nlines", "a;=1")))
        .isEqualTo("plain,'=1+1,'-x,' @a,\"a,\"\"b\"\"\",two lines,\"a;'=1\"\n");
    assertThat(Csv.number(-0.5) + Csv.number(Double.NaN)).isEqualTo("-0.5");
  }

  @Test
  void aPageEscapesEveryString() throws IOException {
    String markup = "\"><script>&";
    StringWriter html = new StringWriter();
    new Page(markup)
        .heading(markup)
        .paragraph(markup)
        .alert(markup)
        .code(markup)
        .list(List.of(markup))
        .facts(Map.of(markup, markup))
        .table(List.of(markup), List.of(List.of(markup)))
        .figure(Figure.of(markup), markup)
        .write(html);
    assertThat(html.toString()).doesNotContain("<script");
    assertThat(html.toString().split("&quot;&gt;&lt;script&gt;&amp;", -1)).hasSize(13);
  }

  @Test
  void aCommandIsQuotedForTheShell() {
    assertThat(ShellWords.command(List.of("-p", "k=1", "it's $x", "")))
        .isEqualTo("riesz -p k=1 'it'\\''s $x' ''");
  }

  @Test
  void aFailedWriteKeepsTheEarlierFile(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("u.csv"), "earlier");
    OutputFile file = OutputFile.checked(List.of(path), List.of(".csv"), List.of()).get(0);
    assertThatThrownBy(
            () ->
                file.writeText(
                    out -> {
                      out.write("half");
                      out.flush();
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No space left");
    assertThat(path).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("u.csv");
  }

  @Test
  void aLinkAndThePermissionsSurviveReplacement(@TempDir Path folder) throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path real = Files.writeString(folder.resolve("real.csv"), "earlier");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.CSV"), real);
    assertThatThrownBy(() -> OutputFile.checked(List.of(link), List.of(".csv"), List.of(real)))
        .hasMessageContaining("overwrite an input");
    OutputFile.checked(List.of(link), List.of(".csv"), List.of())
        .get(0)
        .writeText(out -> out.write("later"));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("later");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }

  @Test
  void meshioReadsHexahedraWithTheirCornersInOrder(@TempDir Path folder) throws Exception {
    double[][] breakpoints = {{0, 1, 3}, {0, 2}, {0, 1, 2, 4}};
    Tessellation cells = Domain.box(breakpoints).tessellate(2);
    Field field = point -> point[0] + 10 * point[1] + 100 * point[2];
    Path file = folder.resolve("box.vtu");
    Vtu.of(cells)
        .field(NamedField.of("<\"&>", field))
        .field(NamedField.of("position", x -> x[0], x -> x[1], x -> x[2]))
        .elementData("element", new double[] {0, 1, 2, 3, 4, 5})
        .write(file);
    assertThat(
            Tools.meshio(
                file,
                """
        p = mesh.points[mesh.cells_dict["hexahedron"]]
        corners = np.array([[0,0,0],[1,0,0],[1,1,0],[0,1,0],[0,0,1],[1,0,1],[1,1,1],[0,1,1]])
        assert (np.sign(p - p[:, :1]) == corners).all()
        assert np.allclose(mesh.point_data['<"&>'], mesh.points @ [1, 10, 100])
        assert (mesh.point_data["position"] == mesh.points).all()
        x, y, z = p.mean(axis=1).T
        assert (mesh.cell_data["element"][0] == 3 * (x > 1) + (z > 1) + (z > 2)).all()
        print(len(p), np.prod(p[:, 6] - p[:, 0], axis=1).sum())
        """))
        .isEqualTo("48 24.0");
  }
}
