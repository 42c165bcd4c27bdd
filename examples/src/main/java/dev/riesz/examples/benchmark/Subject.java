package dev.riesz.examples.benchmark;

import dev.riesz.api.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A problem on a mesh.
 *
 * @param name what the tables call it
 * @param target a problem name or a case file
 * @param mesh the elements in each direction, or none for the case's own
 */
record Subject(String name, String target, List<Integer> mesh) {
  /** The clone that holds the launcher and the example cases. */
  static Path root() {
    return Path.of(System.getProperty("riesz.root", System.getProperty("riesz.home", ".")));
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

  /** A file named case.toml goes by the name of its folder. */
  static Subject of(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path named = whole.endsWith("case.toml") ? whole.getParent() : whole;
    String name = String.valueOf(Objects.requireNonNull(named).getFileName());
    return new Subject(name.replaceFirst("\\.toml$", ""), whole.toString(), List.of());
  }

  Settings settings() {
    return mesh.isEmpty() ? Settings.none() : Settings.none().with("mesh.elements", mesh);
  }

  String label() {
    return mesh.isEmpty() ? name : name + " " + mesh.get(0) + (mesh.size() == 2 ? "²" : "³");
  }
}
