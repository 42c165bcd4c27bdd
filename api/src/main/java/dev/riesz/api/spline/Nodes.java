package dev.riesz.api.spline;

import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import java.util.List;
import java.util.Map;

/**
 * The nodes of the mesh that {@code mesh.file} names, for data that another program computed on it.
 * The fields stay the same when the mesh is refined. The toolkit implements it.
 */
public interface Nodes {
  /**
   * The fields that take given values at the nodes. Rows may come in any order, may repeat, and may
   * be rounded to five digits. Without rows for the nodes of second order, the fields are linear. A
   * row that is at no node is refused, and so is a vertex without a row.
   *
   * @param name what messages call the data
   * @param positions where each row is; coordinates beyond the mesh's dimension are ignored
   * @param columns a value for each row, for each field
   */
  List<Field> interpolate(String name, Points positions, List<double[]> columns);

  /** The components of each {@code $NodeData} view of a Gmsh file, at its last time step. */
  Map<String, List<Field>> views(CaseFiles files, String path);
}
