package dev.riesz.cli.internal.solve;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named ranges of the unknowns of plain matrices, whose solution is 10, 1, 30, 3. */
class FieldRangesTest {
  private static final String ALTERNATING =
      "{ name = 'heat', first = 1, last = 4, step = 2 }, { name = 'salt', first = 2, last = 4, step = 2 }";

  @TempDir Path folder;

  @Test
  void eachRangeIsShownApartAndSurvivesAnExport() throws IOException {
    riesz("export", caseWith(ALTERNATING), "-o", folder.resolve("again")).exits(0);
    Path csv = folder.resolve("u.csv");
    Path svg = folder.resolve("u.svg");
    JsonObject fields =
        riesz("solve --json", folder.resolve("again"), "-o", csv, "-o", svg)
            .exits(0)
            .json()
            .getAsJsonObject("fields");

    assertThat(fields.getAsJsonObject("heat").get("min").getAsDouble()).isCloseTo(10, within(1e-9));
    assertThat(fields.getAsJsonObject("salt").get("max").getAsDouble()).isCloseTo(3, within(1e-9));
    List<String> rows = Files.readAllLines(csv);
    assertThat(rows.get(0)).isEqualTo("index,solution,heat,salt");
    String[] third = rows.get(3).split(",", -1);
    assertThat(third[2]).isEqualTo(third[1]);
    assertThat(third[3]).doesNotContainPattern("\\d");
    assertThat(svg).content().contains(">heat<", ">salt<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { name = "p", first = 0, last = 2 }   | from 1
      { name = "p", first = 1.5, last = 2 } | whole number
      { name = "p", first = 3, last = 2 }   | no unknowns
      { name = "p", first = 3, last = 5 }   | only 4
      { name = "x", first = 1, last = 2 }   | Rename
      { name = "p", first = 1, last = 2 }, { name = "p", first = 3, last = 4 } | twice
      """)
  void aBadRangeIsRefused(String tables, String words) throws IOException {
    riesz("solve", caseWith(tables)).isRefused("field entry", words);
  }

  private Path caseWith(String tables) throws IOException {
    Files.writeString(
        folder.resolve("B.mtx"),
        "%%MatrixMarket matrix coordinate pattern general\n4 4 4\n1 1\n2 2\n3 3\n4 4\n");
    Files.writeString(
        folder.resolve("L.mtx"), "%%MatrixMarket matrix array real general\n4 1\n10\n1\n30\n3\n");
    return Files.writeString(
        folder.resolve("case.toml"),
        "problem = 'matrices'\nmatrices = { operator = 'B.mtx', load = 'L.mtx' }\nfield = ["
            + tables
            + "]");
  }
}
