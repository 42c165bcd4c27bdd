package dev.riesz.api.internal.form;

import dev.riesz.api.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;

/** Assembles blocks into one matrix between two stacks of spaces. It serves one thread. */
final class BlockMatrices {
  private record Pair(int trial, int test) {}

  private final Stack columns;
  private final Stack rows;
  private final Work work;
  private final Map<Pair, Function<List<Integral>, DMatrixSparseCSC>> assemblers = new HashMap<>();

  BlockMatrices(Stack columns, Stack rows, Work work) {
    this.columns = columns;
    this.rows = rows;
    this.work = work;
  }

  DMatrixSparseCSC assemble(List<FormBlock> blocks) {
    if (rows.components() == 1) {
      return assemble(new Pair(0, 0), blocks);
    }
    DMatrixSparseCSC[][] parts = new DMatrixSparseCSC[columns.components()][rows.components()];
    int entries = 0;
    for (FormBlock block : blocks) {
      if (parts[block.trial()][block.test()] == null) {
        DMatrixSparseCSC part = assemble(new Pair(block.trial(), block.test()), blocks);
        // Most forms in vectors, such as ∇u:∇v, leave some pairs of components uncoupled.
        if (Arrays.stream(part.nz_values).allMatch(value -> value == 0)) {
          part = new DMatrixSparseCSC(part.numRows, part.numCols);
        }
        parts[block.trial()][block.test()] = part;
        entries = Math.addExact(entries, part.nz_length);
      }
    }
    return joined(parts, entries);
  }

  private DMatrixSparseCSC assemble(Pair pair, List<FormBlock> blocks) {
    return assemblers
        .computeIfAbsent(pair, p -> rows.space(p.test()).matrices(columns.space(p.trial()), work))
        .apply(
            blocks.stream()
                .filter(block -> pair.equals(new Pair(block.trial(), block.test())))
                .map(FormBlock::integral)
                .toList());
  }

  private DMatrixSparseCSC joined(DMatrixSparseCSC[][] parts, int entries) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows.size(), columns.size(), entries);
    for (int trial = 0; trial < parts.length; trial++) {
      for (int j = 0; j < columns.space(trial).size(); j++) {
        for (int test = 0; test < parts[trial].length; test++) {
          DMatrixSparseCSC part = parts[trial][test];
          if (part == null) {
            continue;
          }
          for (int entry = part.col_idx[j]; entry < part.col_idx[j + 1]; entry++) {
            matrix.nz_rows[matrix.nz_length] = rows.start(test) + part.nz_rows[entry];
            matrix.nz_values[matrix.nz_length++] = part.nz_values[entry];
          }
        }
        matrix.col_idx[columns.start(trial) + j + 1] = matrix.nz_length;
      }
    }
    matrix.indicesSorted = true;
    return matrix;
  }
}
