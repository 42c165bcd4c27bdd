package dev.riesz.problems.internal.wind;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Table;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Points;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The positions and the velocities in a table. */
record WindTable(Points positions, List<double[]> components) {
  /** The headings of the coordinates: ParaView's, saved and exported; Fluent's; and plain ones. */
  private static final List<List<String>> POSITIONS =
      List.of(
          List.of("Points:0", "Points:1", "Points:2"),
          List.of("Points_0", "Points_1", "Points_2"),
          List.of("x-coordinate", "y-coordinate", "z-coordinate"),
          List.of("x", "y", "z"));

  static WindTable read(CaseFiles files, String path, List<String> field, int dimension) {
    List<String> wanted = files.read(path, (in, name) -> headings(in, name, field, dimension));
    return files.read(path, (in, name) -> rows(in, name, wanted));
  }

  /** Those of the coordinates, then those of the velocity. */
  private static List<String> headings(
      InputStream in, String path, List<String> field, int dimension) throws IOException {
    try (Table table = Table.open(in, path, POSITIONS.stream().flatMap(List::stream).toList())) {
      List<String> wanted = new ArrayList<>(positions(table.columns(), path, dimension));
      Map<String, List<String>> others = new LinkedHashMap<>();
      table.ignored().forEach(heading -> others.put(heading, List.of(heading)));
      wanted.addAll(new VelocityFinder<>(path, "other columns", others).choose(field, dimension));
      return wanted;
    }
  }

  private static WindTable rows(InputStream in, String path, List<String> wanted)
      throws IOException {
    int dimension = wanted.size() / 2;
    List<String> distinct = wanted.stream().distinct().toList();
    int[] places = wanted.stream().mapToInt(distinct::indexOf).toArray();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    List<DoubleStream.Builder> velocities =
        Stream.generate(DoubleStream::builder).limit(dimension).toList();
    try (Table table = Table.open(in, path, distinct)) {
      for (double[] row = table.next(); row != null; row = table.next()) {
        for (int d = 0; d < dimension; d++) {
          coordinates.add(row[places[d]]);
          velocities.get(d).add(row[places[dimension + d]]);
        }
      }
    }
    Points positions = new Points(dimension, coordinates.build().toArray());
    if (positions.size() == 0) {
      throw new BadInputException(
          "%s has a header and no rows. Give a row for each node.".formatted(path));
    }
    return new WindTable(
        positions, velocities.stream().map(column -> column.build().toArray()).toList());
  }

  private static List<String> positions(List<String> found, String path, int dimension) {
    return POSITIONS.stream()
        .map(names -> names.subList(0, dimension))
        .filter(found::containsAll)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has only %s for the positions, but the mesh is %sD. Give a coordinate for each direction."
                        .formatted(path, String.join(", ", found), dimension)));
  }
}
