package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeatLossTest {
  @Test
  void someOfTheHeatIsLostAndASecondRunKeepsTheRows(@TempDir Path folder) throws IOException {
    Path project = Path.of(System.getProperty("basedir", "."));
    String[] arguments = {project.resolve("channel.toml").toString(), folder.toString()};
    HeatLoss.main(arguments);
    List<String> lines = Files.readAllLines(folder.resolve("runs.csv"));
    assertThat(lines).hasSize(10_001);
    assertThat(lines.get(0)).endsWith(",loss");
    // The source gives 2 in all. A layer of thickness √(kx/speed) drains to the floor.
    assertThat(
            lines.stream()
                .skip(1)
                .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))))
        .allMatch(loss -> loss > 0.2 && loss < 0.8);
    assertThat(folder.resolve("mean.vtu")).content().contains("std_deviation");

    HeatLoss.main(arguments);
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).isEqualTo(lines);
  }
}
