package dev.riesz.cli.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a study's CSV, for tests. */
final class Rows {
  private Rows() {}

  /** One column's cells. A quoted one may hold commas. */
  static List<String> column(String csv, String name) {
    List<String> header = List.of(csv.lines().findFirst().orElseThrow().split(",", -1));
    assertThat(header).contains(name);
    return csv.lines()
        .skip(1)
        .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)[header.indexOf(name)])
        .toList();
  }

  static double[] numbers(String csv, String name) {
    return column(csv, name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Every column but the timings. */
  static Map<String, List<String>> untimed(Path file) throws IOException {
    String csv = Files.readString(file);
    return Arrays.stream(csv.lines().findFirst().orElseThrow().split(",", -1))
        .filter(name -> !name.endsWith("seconds"))
        .collect(Collectors.toMap(name -> name, name -> column(csv, name)));
  }
}
