package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.io.AtomicFile;
import java.nio.file.Path;

/** Saves a model's mesh for Gmsh, with its group names and as refinement left it. */
public final class MeshFile {
  /** What the file's name ends in. */
  public static final String EXTENSION = ".msh";

  private MeshFile() {}

  /** Refuses a model that has no mesh. Call it before long work. */
  public static void check(Model model, Path file) {
    bytes(model, file);
  }

  /** An earlier file at the path stays whole until the new one is. */
  public static void write(Model model, Path file) {
    byte[] bytes = bytes(model, file);
    AtomicFile.write(file, out -> out.write(bytes));
  }

  private static byte[] bytes(Model model, Path file) {
    return model
        .problem()
        .evaluator()
        .flatMap(evaluator -> evaluator.domain().gmsh())
        .orElseThrow(
            () ->
                new BadInputException(
                    "'%s' needs a problem on a Gmsh mesh, and this one is on a box or has only matrices. Give mesh.file, or write another format."
                        .formatted(file)));
  }
}
