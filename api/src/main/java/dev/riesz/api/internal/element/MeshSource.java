package dev.riesz.api.internal.element;

import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.internal.gmsh.GmshFile;
import dev.riesz.api.internal.gmsh.GmshWriter;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.Refinement;
import dev.riesz.api.spline.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mesh that a request names, and the refinement of it that stands in for it, if any. */
public final class MeshSource {
  public static final Setting<String> FILE =
      Setting.text("mesh.file", "A Gmsh file, in place of mesh.box and mesh.elements.");

  public static final Setting<String> REFINED =
      Setting.text(
          "mesh.refined",
          "A refinement of mesh.file to solve on, while data at nodes stays with mesh.file; adaptivity sets it.");

  private static final String REFINED_PATH = "(adapted mesh)";

  private final ProblemRequest request;
  private final String path;
  private final Mesh mesh;
  private final boolean periodic;
  private @Nullable Nodes nodes;

  public MeshSource(ProblemRequest request) {
    this.request = request;
    path = request.settings().get(FILE);
    Optional<String> refined = request.settings().find(REFINED);
    GmshFile file = GmshFile.read(request.files(), refined.orElse(path));
    periodic = file.isPeriodic();
    mesh = file.mesh(refined.filter(name -> !name.equals(REFINED_PATH)).orElse(path));
    nodes = refined.isEmpty() ? new MeshNodes(mesh, file.nodes()) : null;
  }

  /** The changes to a request that make it solve on a refinement of its mesh. */
  static Refinement request(Mesh finer) {
    return new Refinement(
        Settings.none().with(REFINED.key(), REFINED_PATH),
        Map.of(REFINED_PATH, GmshWriter.bytes(finer)));
  }

  public int dimension() {
    return mesh.dimension();
  }

  Mesh mesh() {
    return mesh;
  }

  /** Once there is a refinement, the first mesh is read only if data refers to it. */
  synchronized Nodes nodes() {
    if (nodes == null) {
      GmshFile file = GmshFile.read(request.files(), path);
      nodes = new MeshNodes(file.mesh(path), file.nodes());
    }
    return nodes;
  }

  /** What the case or the file says that has no effect. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<String> unused =
        Stream.of(
                "mesh.box", "mesh.elements", "mesh.grading", "trial.continuity", "test.continuity")
            .filter(request.settings().asMap()::containsKey)
            .toList();
    if (!unused.isEmpty()) {
      notes.add("Not used with mesh.file: %s.".formatted(String.join(", ", unused)));
    }
    if (periodic) {
      notes.add("The periodic links of %s are not used: its sides stay separate.".formatted(path));
    }
    return notes;
  }
}
