package dev.riesz.problems.internal.matrices;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;

/** One entry of a list such as {@code [{ gram = "G1.mtx", ranges = { epsilon = [0, 0.1] } }]}. */
record CellEntry(String gram, ParameterSpace box) {
  static final Setting<List<CellEntry>> CELLS =
      Setting.of(
          "matrices.cells",
          "a list of { gram = \"NAME.mtx\", ranges = { PARAMETER = [MIN, MAX] } }",
          "In place of one G, a G for each cell of the parameter box.",
          value -> ((List<?>) value).stream().map(entry -> of((Map<?, ?>) entry)).toList());

  private static final List<String> KEYS = List.of("gram", "ranges");

  private static CellEntry of(Map<?, ?> entry) {
    for (Object key : entry.keySet()) {
      if (!KEYS.contains(key.toString())) {
        throw new BadInputException(
            "In matrices.cells: " + Names.unknown("key", key.toString(), KEYS));
      }
    }
    if (!(entry.get("gram") instanceof String file
        && entry.get("ranges") instanceof Map<?, ?> ranges)) {
      throw new IllegalArgumentException();
    }
    List<Parameter> box = new ArrayList<>();
    ranges.forEach((name, ends) -> box.add(range(name.toString(), (List<?>) ends)));
    return new CellEntry(file, new ParameterSpace(box));
  }

  private static Parameter range(String name, List<?> ends) {
    if (ends.size() != 2) {
      throw new IllegalArgumentException();
    }
    return Parameter.linear(
        name, ((Number) ends.get(0)).doubleValue(), ((Number) ends.get(1)).doubleValue());
  }

  ParameterCells.Cell read(SystemFiles files) {
    DMatrixSparseCSC matrix = files.gram(gram);
    return new ParameterCells.Cell(box, () -> matrix);
  }
}
