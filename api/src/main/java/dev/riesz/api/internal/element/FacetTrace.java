package dev.riesz.api.internal.element;

import dev.riesz.api.internal.mesh.CellMap;
import dev.riesz.api.problem.Field;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Interpolates at the lattice points of one facet, on which neighbouring facets then agree. */
final class FacetTrace {
  /** The polynomials that are not zero on the facet. */
  final int[] functions;

  private final Bernstein element;
  private final DMatrixRMaj fromValues;

  FacetTrace(Bernstein element, int side) {
    this.element = element;
    int[] corners = element.kind.facet(side);
    functions =
        IntStream.range(0, element.size())
            .filter(
                i -> Arrays.stream(corners).mapToDouble(v -> element.shares(i)[v]).sum() > 0.999)
            .toArray();
    fromValues = new DMatrixRMaj(functions.length, functions.length);
    for (int point = 0; point < functions.length; point++) {
      double[] values = element.values(element.point(functions[point]));
      for (int k = 0; k < functions.length; k++) {
        fromValues.set(point, k, values[functions[k]]);
      }
    }
    CommonOps_DDRM.invert(fromValues);
  }

  /** The coefficients of the interpolant of g, on the cell that the map stands at. */
  double[] interpolate(CellMap map, Field g) {
    DMatrixRMaj values = new DMatrixRMaj(functions.length, 1);
    for (int point = 0; point < functions.length; point++) {
      map.at(element.point(functions[point]));
      values.set(point, g.at(map.position()));
    }
    return CommonOps_DDRM.mult(fromValues, values, null).data;
  }
}
