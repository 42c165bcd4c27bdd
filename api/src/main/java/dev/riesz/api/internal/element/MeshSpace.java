package dev.riesz.api.internal.element;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.internal.form.Integral;
import dev.riesz.api.internal.form.NormForm;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Space;
import dev.riesz.api.internal.form.Squares;
import dev.riesz.api.internal.mesh.CellMap;
import dev.riesz.api.internal.mesh.Facets;
import dev.riesz.api.internal.mesh.Locator;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Points;
import dev.riesz.api.spline.BilinearForm;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** Continuous Bernstein elements of one degree on a mesh. */
final class MeshSpace implements Space {
  private final Mesh mesh;
  private final Numbering numbering;
  private final Rules rules;

  /** The fewest points that keep a norm's matrix definite. */
  private final Rules normRules;

  private final int degree;
  private final int trialDegree;
  private final Map<Chart, FacetTrace> traces = new ConcurrentHashMap<>();
  private @Nullable DMatrixSparseCSC mass;

  MeshSpace(Rules rules, Numbering numbering, int trialDegree) {
    this.rules = rules;
    this.numbering = numbering;
    this.trialDegree = trialDegree;
    mesh = rules.mesh;
    degree = numbering.element(0).degree;
    normRules = Rules.of(mesh, degree + 1);
  }

  MeshSpace without(Part fixed) {
    BitSet dropped = new BitSet();
    fixed.members().flatMap(face -> Arrays.stream(functionsOn(face))).forEach(dropped::set);
    return fixed.isEmpty() ? this : new MeshSpace(rules, numbering.without(dropped), trialDegree);
  }

  @Override
  public int size() {
    return numbering.size;
  }

  @Override
  public Points centres() {
    double[] coordinates = new double[size() * mesh.dimension()];
    BitSet done = new BitSet();
    CellMap map = new CellMap(mesh.nodes());
    for (int cell = 0; cell < mesh.cells().size(); cell++) {
      map.moveTo(mesh.cell(cell));
      int[] numbers = numbering.on(cell);
      for (int i = 0; i < numbers.length; i++) {
        if (numbers[i] >= 0 && !done.get(numbers[i])) {
          done.set(numbers[i]);
          map.at(numbering.element(cell).point(i));
          System.arraycopy(
              map.position(), 0, coordinates, numbers[i] * mesh.dimension(), mesh.dimension());
        }
      }
    }
    return new Points(mesh.dimension(), coordinates);
  }

  @Override
  public Function<List<Integral>, DMatrixSparseCSC> matrices(Space columns, Work work) {
    MeshMatrices matrices = matrices(columns, rules, work);
    return integrals ->
        (isNorm(integrals) ? matrices(columns, normRules, work) : matrices).assemble(integrals);
  }

  private MeshMatrices matrices(Space columns, Rules by, Work work) {
    return new MeshMatrices(
        ((MeshSpace) columns).numbering, numbering, new MeshSite(by, trialDegree), work);
  }

  @Override
  public double[] onEachElement(Integral integral, Space other, double[] u, double[] v) {
    List<Integral> one = List.of(integral);
    return matrices(other, isNorm(one) ? normRules : rules, Work.SERIAL).onEachCell(one, u, v);
  }

  private static boolean isNorm(List<Integral> integrals) {
    return integrals.stream().allMatch(integral -> integral.form() instanceof NormForm);
  }

  @Override
  public double[] integrate(Integral linear, NarrowData narrow, Work work) {
    Rules by = isNorm(List.of(linear)) ? normRules : rules;
    return new MeshLoad(new Strip(by, trialDegree, linear.part()), numbering)
        .integrate(linear.form(), narrow, work);
  }

  @Override
  public double[] integrate(Part cells, Field f, NarrowData narrow) {
    return new MeshLoad(new Strip(rules, trialDegree, cells), numbering).integrate(f, narrow);
  }

  @Override
  public double[] valuesAt(double[] position) {
    Locator.Location at = CellField.locate(mesh, position);
    double[] values = new double[size()];
    numbering.add(at.cell(), numbering.element(at.cell()).values(at.reference()), values);
    return values;
  }

  @Override
  public CellField field(double[] coefficients) {
    return CellField.of(numbering, coefficients);
  }

  @Override
  public LinearOperator mass() {
    return (x, y) -> {
      DMatrixSparseCSC matrix = massMatrix();
      for (int j = 0; j < y.length; j++) {
        double sum = 0;
        for (int entry = matrix.col_idx[j]; entry < matrix.col_idx[j + 1]; entry++) {
          sum += matrix.nz_values[entry] * x[matrix.nz_rows[entry]];
        }
        y[j] = sum;
      }
    };
  }

  private synchronized DMatrixSparseCSC massMatrix() {
    if (mass == null) {
      Integral product = new Integral(MeshElements.cellsOf(mesh), BilinearForm.MASS);
      mass = matrices(this, Rules.of(mesh, degree + 2), Work.SERIAL).assemble(List.of(product));
    }
    return mass;
  }

  @Override
  public Squares error(double[] coefficients, Field exact) {
    return new MeshError(rules, degree, field(coefficients), exact).squares();
  }

  @Override
  public int[] functionsOn(int face) {
    int[] numbers = numbering.on(Facets.cell(face));
    return Arrays.stream(traceOn(face).functions).map(local -> numbers[local]).toArray();
  }

  @Override
  public double[] trace(int face, Field g, NarrowData narrow) {
    CellMap map = new CellMap(mesh.nodes());
    map.moveTo(mesh.cell(Facets.cell(face)));
    return traceOn(face).interpolate(map, g);
  }

  private FacetTrace traceOn(int face) {
    Bernstein element = numbering.element(Facets.cell(face));
    return traces.computeIfAbsent(
        new Chart(element.kind, Facets.side(face)), chart -> new FacetTrace(element, chart.side()));
  }
}
