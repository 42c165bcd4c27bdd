package dev.riesz.examples.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproductionTest {
  @Test
  void writesEveryTableAndFigureAtATinySize(@TempDir Path folder) throws IOException {
    StringWriter printed = new StringWriter();

    Reproduction.run(new Cases(List.of(8, 5), 5, 12, 10), folder, new PrintWriter(printed));

    for (int number = 1; number <= 4; number++) {
      assertThat(printed.toString()).contains("Table " + number);
      assertThat(Files.readAllLines(folder.resolve("table-" + number + ".csv")))
          .filteredOn(line -> line.contains(",Riesz,"))
          .hasSize(number <= 2 ? 2 : 3)
          .allMatch(line -> line.endsWith(",yes"));
    }
    String[] row = Files.readAllLines(folder.resolve("table-1.csv")).get(2).split(",", -1);
    assertThat(Long.parseLong(row[2]))
        .as("flops with the network")
        .isBetween(1L, Long.parseLong(row[3]) - 1);
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> pictures = files.filter(file -> file.toString().endsWith(".png")).toList();
      assertThat(pictures).hasSize(9);
      for (Path picture : pictures) {
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(300);
      }
    }
    assertThat(folder.resolve("index.html")).content(UTF_8).contains("Table 4");
  }
}
