package dev.riesz.api.spline.internal;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.internal.form.Integral;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Space;
import dev.riesz.api.internal.form.Squares;
import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import dev.riesz.api.spline.Side;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** Tensor-product B-splines on a box. */
final class BoxSpace implements Space {
  /** For each direction, without the functions on fixed sides. */
  final List<Basis> bases;

  /** Sets the boundary penalty. */
  final int trialDegree;

  /** The highest degree of any space on this box, which sets the quadrature for all. */
  final int mostDegree;

  private @Nullable LoadAssembler loads;
  private @Nullable SideProjection projection;

  BoxSpace(List<Basis> bases, int trialDegree, int mostDegree) {
    this.bases = bases;
    this.trialDegree = trialDegree;
    this.mostDegree = mostDegree;
  }

  int dimension() {
    return bases.size();
  }

  int degree() {
    return bases.get(0).degree();
  }

  int[] sizes() {
    return bases.stream().mapToInt(Basis::size).toArray();
  }

  @Override
  public int size() {
    return Tensors.size(sizes());
  }

  @Override
  public Points centres() {
    int[] sizes = sizes();
    double[][] centres = new double[sizes.length][];
    Arrays.setAll(
        centres, d -> IntStream.range(0, sizes[d]).mapToDouble(bases.get(d)::centre).toArray());
    double[] coordinates = new double[Tensors.size(sizes) * sizes.length];
    int[] index = new int[sizes.length];
    int next = 0;
    do {
      for (int d = 0; d < sizes.length; d++) {
        coordinates[next++] = centres[d][index[d]];
      }
    } while (Tensors.advance(index, sizes));
    return new Points(sizes.length, coordinates);
  }

  @Override
  public Function<List<Integral>, DMatrixSparseCSC> matrices(Space columns, Work work) {
    MatrixAssembler assembler = new MatrixAssembler(this, ((BoxSpace) columns).bases, work);
    return integrals ->
        assembler.assemble(integrals.stream().map(BoxIntegral::of).flatMap(List::stream).toList());
  }

  @Override
  public double[] onEachElement(Integral integral, Space other, double[] u, double[] v) {
    int[] elements = bases.stream().mapToInt(Basis::elements).toArray();
    double[] sums = new double[Tensors.size(elements)];
    for (BoxIntegral piece : BoxIntegral.of(integral)) {
      SampledForm form = new SampledForm(this, piece, Work.SERIAL);
      Band[] bands = new Band[elements.length];
      Arrays.setAll(bands, d -> form.quadrature.axes[d].elementIntegrator(elements[d]));
      for (SampledForm.Part part : form.parts) {
        double[] values = ((BoxSpace) other).sample(form.quadrature, part.trial, u);
        boolean same = other == this && u == v && part.test == part.trial;
        form.multiply(part, same ? values : sample(form.quadrature, part.test, v), values);
        Tensors.addScaled(1, Band.applyAll(bands, values), sums);
      }
    }
    return sums;
  }

  /** A function's values at the quadrature points, or for component d + 1 its derivatives. */
  private double[] sample(Quadrature quadrature, int component, double[] coefficients) {
    Band[] bands = new Band[dimension()];
    Arrays.setAll(bands, d -> quadrature.axes[d].sampler(bases.get(d), component == d + 1));
    return Band.applyAll(bands, coefficients);
  }

  @Override
  public double[] integrate(Integral linear, NarrowData narrow, Work work) {
    double[] sum = new double[size()];
    for (BoxIntegral piece : BoxIntegral.of(linear)) {
      Tensors.addScaled(1, loads().assemble(piece, narrow, work), sum);
    }
    return sum;
  }

  @Override
  public double[] integrate(Part cells, Field f, NarrowData narrow) {
    return loads().assemble(f, narrow);
  }

  private synchronized LoadAssembler loads() {
    if (loads == null) {
      loads = new LoadAssembler(this);
    }
    return loads;
  }

  @Override
  public double[] valuesAt(double[] position) {
    return SplineField.basisAt(bases, position);
  }

  @Override
  public Field field(double[] coefficients) {
    return new SplineField(bases, coefficients);
  }

  /** It is applied one direction at a time. */
  @Override
  public LinearOperator mass() {
    Band[] bands = bases.stream().map(TensorAxes::mass).map(Band::ofSymmetric).toArray(Band[]::new);
    return (x, y) -> System.arraycopy(Band.applyAll(bands, x), 0, y, 0, y.length);
  }

  @Override
  public Squares error(double[] coefficients, Field exact) {
    return new ErrorNorm(bases).squares(field(coefficients), exact);
  }

  @Override
  public int[] functionsOn(int face) {
    Side side = BoxElements.SIDES.get(face);
    int[] sizes = sizes();
    int size = sizes[side.axis()];
    int inner = Tensors.size(Arrays.copyOfRange(sizes, side.axis() + 1, sizes.length));
    int layer = side.isUpper() ? size - 1 : 0;
    int[] indices = new int[size() / size];
    Arrays.setAll(indices, k -> (k / inner * size + layer) * inner + k % inner);
    return indices;
  }

  @Override
  public double[] trace(int face, Field g, NarrowData narrow) {
    return projection().project(BoxElements.SIDES.get(face), g, narrow);
  }

  private synchronized SideProjection projection() {
    if (projection == null) {
      projection = new SideProjection(bases);
    }
    return projection;
  }
}
