package dev.riesz.output;

import dev.riesz.Snapshot;
import dev.riesz.api.io.Csv;
import dev.riesz.output.internal.GrowingFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** CSV files with a row for each step. */
final class HistoryTables {
  private final List<GrowingFile> files;

  HistoryTables(List<Path> paths) {
    files = paths.stream().map(path -> new GrowingFile(path, "")).toList();
  }

  void add(Snapshot now, Map<String, Double> values) {
    String header = "";
    if (now.step() == 0) {
      List<String> names = new ArrayList<>(List.of("t"));
      values.keySet().stream()
          .map(name -> name.equals("converged") ? name + " (quantity)" : name)
          .forEach(names::add);
      names.add("converged");
      header = Csv.header(names);
    }
    StringJoiner row = new StringJoiner(",", header, "," + now.converged() + "\n");
    row.add(Csv.number(now.time()));
    values.values().forEach(value -> row.add(Csv.number(value)));
    files.forEach(file -> file.append(row.toString()));
  }
}
