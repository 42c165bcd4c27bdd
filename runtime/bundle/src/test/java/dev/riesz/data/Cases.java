package dev.riesz.data;

import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Case files for the tests of this package, and the runtime that solves them. */
final class Cases {
  static final Riesz RIESZ = Riesz.open();

  private Cases() {}

  static Path path(String name) {
    return Path.of(
        System.getProperty("riesz.root"), "runtime/bundle/src/test/resources/data", name);
  }

  static Case named(String name) {
    return Case.read(path(name));
  }

  /** An advection-diffusion case, from the rest of its file. */
  static Case of(String toml) {
    try {
      Path file = Files.createTempFile("case", ".toml");
      try {
        return Case.read(Files.writeString(file, "problem = \"advection-diffusion\"\n" + toml));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Solution solve(Case given) {
    return RIESZ.prepare(given).solve(Parameters.none());
  }

  static double quantity(Solution solution, String name) {
    return Objects.requireNonNull(solution.quantities().get(name));
  }
}
