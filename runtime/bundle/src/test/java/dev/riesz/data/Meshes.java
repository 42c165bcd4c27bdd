package dev.riesz.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gmsh files for the tests of this package. */
final class Meshes {
  private static final String[] SIDES = {"left", "right", "bottom", "top", "front", "back"};

  /** A cube's corners are numbered by bits, x first. These go round it as Gmsh does. */
  private static final int[] ROUND = {0, 1, 3, 2, 4, 5, 7, 6};

  private Meshes() {}

  static String named(String name) {
    return Cases.path("../meshes/" + name).normalize().toString();
  }

  /**
   * A square or a cube of this width, with n elements along each edge. Its sides are named as a
   * box's and numbered from 1, and its halves in x are "near" (11) and "far" (12).
   */
  static String cube(Path folder, int dimension, boolean simplices, int n, double width) {
    int nodes = (int) Math.pow(n + 1, dimension);
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
    text.append("$PhysicalNames\n%s\n".formatted(2 * dimension + 2));
    for (int side = 0; side < 2 * dimension; side++) {
      text.append("%s %s \"%s\"\n".formatted(dimension - 1, side + 1, SIDES[side]));
    }
    text.append("%s 11 \"near\"\n%<s 12 \"far\"\n$EndPhysicalNames\n".formatted(dimension));
    text.append("$Nodes\n%s\n".formatted(nodes));
    int[] strides = {1, n + 1, (n + 1) * (n + 1)};
    List<String> elements = new ArrayList<>();
    List<Integer> axes = IntStream.range(0, dimension).boxed().toList();
    for (int node = 0; node < nodes; node++) {
      int[] at = {node % (n + 1), node / strides[1] % (n + 1), node / strides[2]};
      text.append(
          "%s %s %s %s\n"
              .formatted(node + 1, at[0] * width / n, at[1] * width / n, at[2] * width / n));
      if (axes.stream().allMatch(d -> at[d] < n)) {
        int[] steps = Arrays.copyOf(strides, dimension);
        elements.addAll(cut(node + 1, steps, simplices, 2 * at[0] < n ? 11 : 12));
      }
      for (int across : axes) {
        List<Integer> along = axes.stream().filter(d -> d != across).toList();
        if (at[across] % n == 0 && along.stream().allMatch(d -> at[d] < n)) {
          int[] steps = along.stream().mapToInt(d -> strides[d]).toArray();
          elements.addAll(cut(node + 1, steps, simplices, 2 * across + 1 + at[across] / n));
        }
      }
    }
    text.append("$EndNodes\n$Elements\n%s\n".formatted(elements.size()));
    for (int k = 0; k < elements.size(); k++) {
      text.append("%s %s\n".formatted(k + 1, elements.get(k)));
    }
    try {
      return Files.writeString(folder.resolve("cube.msh"), text + "$EndElements\n").toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One cube, or a simplex for each path along its edges from its first corner to its last. */
  private static List<String> cut(int first, int[] steps, boolean simplices, int group) {
    int dimension = steps.length;
    int[][] cells =
        !simplices || dimension == 1
            ? new int[][] {Arrays.copyOf(ROUND, 1 << dimension)}
            : dimension == 2
                ? new int[][] {{0, 1, 3}, {0, 2, 3}}
                : new int[][] {
                  {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
                };
    int type = (simplices ? new int[] {1, 2, 4} : new int[] {1, 3, 5})[dimension - 1];
    List<String> lines = new ArrayList<>();
    for (int[] cell : cells) {
      StringBuilder line = new StringBuilder("%s 2 %s %<s".formatted(type, group));
      for (int corner : cell) {
        int offset = IntStream.range(0, dimension).map(d -> (corner >> d & 1) * steps[d]).sum();
        line.append(' ').append(first + offset);
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** The tag and the coordinates of each node in a text file of format 4.1. */
  static List<double[]> nodes(String path) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(path));
    List<double[]> nodes = new ArrayList<>();
    for (int at = lines.indexOf("$Nodes") + 2; !lines.get(at).startsWith("$"); ) {
      int count = (int) numbers(lines.get(at++))[3];
      for (int k = 0; k < count; k++) {
        nodes.add(numbers(lines.get(at + k) + " " + lines.get(at + count + k)));
      }
      at += 2 * count;
    }
    return nodes;
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
