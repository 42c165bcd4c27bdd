package dev.riesz.api.spline.internal;

import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.spline.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Assembles by sum factorisation over the whole mesh: a coefficient grid is integrated one axis at
 * a time, and the first axis, done last, writes straight into the CSC arrays.
 */
final class MatrixAssembler {
  private final BoxSpace space;
  private final Work work;
  private final List<AxisPattern> axes;

  /** The pattern of all axes but the first. */
  private final TensorPattern slab;

  /** For each combination of those axes' pairs: its column of the slab, and its place in that. */
  private final int[] slabColumn;

  private final int[] slabPlace;

  /** For terms without an integral over the box: assemblers whose patterns cover one side. */
  private final Map<Side, MatrixAssembler> onSides = new EnumMap<>(Side.class);

  /** Columns are the given functions, and rows those of the space. */
  MatrixAssembler(BoxSpace space, List<Basis> columns, Work work) {
    this(
        IntStream.range(0, space.dimension())
            .mapToObj(d -> new AxisPattern(columns.get(d), space.bases.get(d)))
            .toList(),
        space,
        work);
  }

  private MatrixAssembler(List<AxisPattern> axes, BoxSpace space, Work work) {
    this.axes = axes;
    this.space = space;
    this.work = work;
    List<AxisPattern> later = axes.subList(1, axes.size());
    slab = TensorPattern.of(later);
    slabColumn = new int[slab.rowIndex.length];
    slabPlace = new int[slab.rowIndex.length];
    locate(later, 0, 0, 0);
  }

  /** The sum of some integrals. Without one over the box, it stores no zeros. */
  DMatrixSparseCSC assemble(List<BoxIntegral> integrals) {
    if (coversBox(integrals)) {
      return inPattern(integrals);
    }
    DMatrixSparseCSC sum = onSide(integrals.get(0));
    for (BoxIntegral integral : integrals.subList(1, integrals.size())) {
      sum = CommonOps_DSCC.add(1, sum, 1, onSide(integral), null, null, null);
    }
    if (!sum.indicesSorted) {
      sum.sortIndices(null);
    }
    return withoutZeros(sum);
  }

  private DMatrixSparseCSC onSide(BoxIntegral integral) {
    return onSides
        .computeIfAbsent(Objects.requireNonNull(integral.side()), this::narrowedTo)
        .inPattern(List.of(integral));
  }

  private MatrixAssembler narrowedTo(Side side) {
    List<AxisPattern> narrowed = new ArrayList<>(axes);
    AxisPattern across = axes.get(side.axis());
    int element = side.isUpper() ? across.trial.elements() - 1 : 0;
    narrowed.set(side.axis(), new AxisPattern(across.trial, across.test, element, element));
    return new MatrixAssembler(narrowed, space, work);
  }

  private DMatrixSparseCSC inPattern(List<BoxIntegral> integrals) {
    double[] values = new double[axes.get(0).pairs() * slabColumn.length];
    for (BoxIntegral integral : integrals) {
      SampledForm form = new SampledForm(space, integral, work);
      form.parts.forEach(part -> add(form, part, values));
    }
    return slab.behind(axes.get(0)).matrix(values);
  }

  private static boolean coversBox(List<BoxIntegral> integrals) {
    return integrals.stream().anyMatch(integral -> integral.side() == null);
  }

  private void locate(List<AxisPattern> later, int combination, int column, int place) {
    if (later.isEmpty()) {
      slabColumn[combination] = column;
      slabPlace[combination] = place;
      return;
    }
    AxisPattern axis = later.get(0);
    List<AxisPattern> rest = later.subList(1, later.size());
    for (int j = 0; j < axis.trial.size(); j++) {
      for (int k = 0; k < axis.length(j); k++) {
        locate(
            rest,
            combination * axis.pairs() + axis.start[j] + k,
            column * axis.trial.size() + j,
            place * axis.length(j) + k);
      }
    }
  }

  private void add(SampledForm form, SampledForm.Part part, double[] values) {
    double[] grid = part.values;
    int inner = 1;
    for (int d = axes.size() - 1; d > 0; d--) {
      work.checkCancelled();
      grid =
          integrator(form, part, d)
              .apply(grid, Tensors.size(Arrays.copyOf(form.extents, d)), inner);
      inner *= axes.get(d).pairs();
    }
    int[] live = liveCombinations(grid);
    if (live.length < inner) {
      grid = gather(grid, live);
    }
    AxisPattern first = axes.get(0);
    Band band = integrator(form, part, 0);
    double[] slice = new double[live.length];
    for (int j = 0; j < first.trial.size(); j++) {
      work.checkCancelled();
      for (int k = 0; k < first.length(j); k++) {
        if (band.row(first.start[j] + k).length > 0) {
          Arrays.fill(slice, 0);
          band.addRow(first.start[j] + k, grid, 0, live.length, slice, 0);
          scatter(slice, live, first.start[j] * inner, first.length(j), k, values);
        }
      }
    }
  }

  private void scatter(double[] slice, int[] live, int base, int length, int k, double[] values) {
    for (int i = 0; i < live.length; i++) {
      int column = slabColumn[live[i]];
      int before = slab.columnStart[column];
      int height = slab.columnStart[column + 1] - before;
      values[base + length * before + k * height + slabPlace[live[i]]] += slice[i];
    }
  }

  private Band integrator(SampledForm form, SampledForm.Part part, int d) {
    return form.fit(
        d,
        axes.get(d).integrator(form.quadrature.axes[d], part.trial == d + 1, part.test == d + 1));
  }

  /** The combinations of pairs with anything to add: for a form over a side, very few. */
  private int[] liveCombinations(double[] grid) {
    int count = slabColumn.length;
    int[] live = new int[count];
    int found = 0;
    for (int combination = 0; combination < count; combination++) {
      int at = combination;
      while (at < grid.length && grid[at] == 0) {
        at += count;
      }
      if (at < grid.length) {
        live[found++] = combination;
      }
    }
    return Arrays.copyOf(live, found);
  }

  private double[] gather(double[] grid, int[] live) {
    int layers = grid.length / slabColumn.length;
    double[] packed = new double[layers * live.length];
    for (int layer = 0; layer < layers; layer++) {
      for (int i = 0; i < live.length; i++) {
        packed[layer * live.length + i] = grid[layer * slabColumn.length + live[i]];
      }
    }
    return packed;
  }

  private static DMatrixSparseCSC withoutZeros(DMatrixSparseCSC matrix) {
    CommonOps_DSCC.removeZeros(matrix, 0);
    matrix.nz_rows = Arrays.copyOf(matrix.nz_rows, matrix.nz_length);
    matrix.nz_values = Arrays.copyOf(matrix.nz_values, matrix.nz_length);
    return matrix;
  }
}
