package dev.riesz.problems.internal.wind;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Nodes;
import dev.riesz.api.spline.WeakForm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file of velocities at nodes: a table, or a Gmsh file with {@code $NodeData} views.
 *
 * @param field the name of the vector in it, or of each component; none if it is plain which
 */
public record WindFile(CaseFiles files, String path, List<String> field) {
  private static final Pattern GMSH = Pattern.compile("[^\\p{Graph}]*\\$[A-Z]");
  private static final int OPENING_BYTES = 256;

  /** The wind's components, which are refused unless they match the form's mesh. */
  public List<Field> on(WeakForm form) {
    return files.read(path, WindFile::isGmsh) ? fromViews(form) : fromTable(form);
  }

  private static boolean isGmsh(InputStream in, String name) throws IOException {
    String opening = new String(in.readNBytes(OPENING_BYTES), StandardCharsets.ISO_8859_1);
    return GMSH.matcher(opening.replace("\0", "")).lookingAt() || name.endsWith(".msh.gz");
  }

  private List<Field> fromViews(WeakForm form) {
    Nodes nodes =
        form.nodes()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The wind in %s belongs to a Gmsh mesh, but the case has a box. Give mesh.file."
                            .formatted(path)));
    Map<String, List<Field>> views = nodes.views(files, path);
    if (views.isEmpty()) {
      throw new BadInputException(
          "%s has no $NodeData view. Save the velocity in it, or give a table.".formatted(path));
    }
    return new VelocityFinder<>(path, "views", views).choose(field, form.dimension());
  }

  private List<Field> fromTable(WeakForm form) {
    WindTable table = WindTable.read(files, path, field, form.dimension());
    Optional<Nodes> nodes = form.nodes();
    return nodes.isPresent()
        ? nodes.get().interpolate(path, table.positions(), table.components())
        : new GridTable(path, table.positions(), form.geometry()).interpolate(table.components());
  }
}
