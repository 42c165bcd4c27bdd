package dev.riesz.examples.benchmark;

import dev.riesz.api.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A problem on a mesh.
 *
 * @param name what the tables call it
 * @param target a problem name or a case file
 * @param mesh the elements in each direction, or none for the case's own
 * @param assignments further settings, as {@code --set} takes them
 */
record Subject(String name, String target, List<Integer> mesh, List<String> assignments) {
  Subject(String name, String target, List<Integer> mesh) {
    this(name, target, mesh, List.of());
  }

  /** The clone that holds the launcher and the example cases. */
  static Path root() {
    return Path.of(System.getProperty("riesz.root", System.getProperty("riesz.home", ".")))
        .toAbsolutePath();
  }

  static Subject erikssonJohnson(int elements) {
    return new Subject("eriksson-johnson", "eriksson-johnson", List.of(elements, elements));
  }

  static Subject helmholtz(int elements) {
    return new Subject("helmholtz", "helmholtz", List.of(elements, elements));
  }

  static Subject formulas(String name, int elements) {
    return new Subject(
        name,
        root().resolve("examples/01-formulas/" + name + ".toml").toString(),
        List.of(elements, elements));
  }

  static Subject cube(int elements) {
    return new Subject(
        "cube",
        root().resolve("examples/03-three-dimensions/case.toml").toString(),
        List.of(elements, elements, elements));
  }

  static Path benchmarkFile(String name) {
    return root().resolve("examples/benchmark").resolve(name);
  }

  static Subject benchmarkCase(String name) {
    return of(benchmarkFile(name + ".toml"));
  }

  /** A file named case.toml goes by the name of its folder. */
  static Subject of(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path named = whole.endsWith("case.toml") ? whole.getParent() : whole;
    String name = String.valueOf(Objects.requireNonNull(named).getFileName());
    return new Subject(name.replaceFirst("\\.toml$", ""), whole.toString(), List.of());
  }

  /** On a box with so many elements along each axis. */
  Subject on(int elements, int dimension) {
    return new Subject(name, target, Collections.nCopies(dimension, elements), assignments);
  }

  Subject with(String assignment) {
    return new Subject(name, target, mesh, Bench.joined(assignments, List.of(assignment)));
  }

  Subject renamed(String other) {
    return new Subject(other, target, mesh, assignments);
  }

  Settings settings() {
    return Options.parse(allAssignments());
  }

  /** The arguments of a {@code riesz} command on this subject. */
  List<String> command(String verb, String... options) {
    List<String> words = new ArrayList<>(List.of(verb, target));
    allAssignments().forEach(assignment -> words.add("--set=" + assignment));
    words.addAll(List.of(options));
    return words;
  }

  private List<String> allAssignments() {
    return mesh.isEmpty()
        ? assignments
        : Bench.joined(List.of("mesh.elements=" + mesh), assignments);
  }

  String label() {
    return mesh.isEmpty() ? name : name + " " + mesh.get(0) + (mesh.size() == 2 ? "²" : "³");
  }
}
