package dev.riesz.internal.export;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.io.MatrixMarket;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Functional;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Writes a model's matrices, with a case of the {@code matrices} family that solves the same. */
public final class Exporter {
  private static final Pattern FORMULA_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_]*");

  private final Model model;
  private final Work work;
  private final Problem problem;
  private final ExportFolder folder;
  private final Optional<Parameters> point;

  /** The point, when the case can hold no other. */
  private final Optional<Parameters> frozenAt;

  private Exporter(Model model, Optional<Parameters> point, ExportFolder folder, Work work) {
    this.model = model;
    this.work = work;
    this.folder = folder;
    this.point = point;
    problem = model.problem();
    frozenAt = obstacle().map(reason -> point.orElseGet(() -> onlyPoint(reason)));
  }

  /**
   * Writes the files and returns them, the case last. It replaces an earlier export in the folder,
   * and no other file.
   *
   * @param model one whose terms hold at the point
   * @param point where to sum B.mtx and L.mtx, with every value given; it becomes the case's
   *     default
   */
  public static List<Path> export(
      Model model, Optional<Parameters> point, Path directory, Work work) {
    try (ExportFolder folder = new ExportFolder(directory)) {
      return new Exporter(model, point, folder, work).write();
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException(
          "Cannot export to %s (%s). Name a folder that can be written."
              .formatted(directory, reason),
          e);
    }
  }

  /** Why formulas cannot describe the whole family. */
  private Optional<String> obstacle() {
    Optional<AffineSum<double[]>> load = problem.load().affine();
    if (load.isEmpty()) {
      return Optional.of("its load is not affine");
    }
    Stream<AffineSum<?>> ofQuantities =
        problem.quantities().values().stream().flatMap(q -> Stream.of(q.weights(), q.offsets()));
    return Stream.concat(Stream.of(problem.operator(), load.get()), ofQuantities)
            .flatMap(sum -> sum.terms().stream())
            .allMatch(term -> term.theta().formula().filter(this::canBeParsed).isPresent())
        ? Optional.empty()
        : Optional.of("one of its coefficients has no formula");
  }

  /** A plugin may name a parameter wave-number, which a formula would take for a difference. */
  private boolean canBeParsed(String formula) {
    return model.parameters().names().stream()
        .noneMatch(name -> formula.contains(name) && !FORMULA_NAME.matcher(name).matches());
  }

  private Parameters onlyPoint(String reason) {
    if (model.parameters().dimension() > 0) {
      throw new BadInputException(
          "'%s' can be exported at one point only, since %s. Give the point, as in -p %s=VALUE."
              .formatted(model.name(), reason, model.parameters().names().get(0)));
    }
    return Parameters.none();
  }

  private List<Path> write() throws IOException {
    CaseText text = new CaseText(model, point, frozenAt.isPresent());
    Parameters usual = point.orElseGet(() -> model.parameters().complete(Parameters.none()));
    matrix("G.mtx", problem.cells().normAt(usual).gram());
    if (problem.cells().all().size() == 1 || frozenAt.isPresent()) {
      text.file("gram", "G.mtx");
    } else {
      text.terms("cells", cells(problem.cells().indexAt(usual)));
    }
    List<Map<String, Object>> operator = new ArrayList<>();
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      String name = "B" + operator.size() + ".mtx";
      matrix(name, term.value());
      operator.add(entry(name, term.theta()));
    }
    text.terms("operator", operator);
    List<Map<String, Object>> load = new ArrayList<>();
    for (AffineSum.Term<double[]> term : loadTerms().terms()) {
      String name = "L" + load.size() + ".mtx";
      vector(name, term.value());
      load.add(entry(name, term.theta()));
    }
    text.terms("load", load);
    points("trial-points", problem.trialPoints(), text);
    points("test-points", problem.testPoints(), text);
    quantities(text);
    problem.fieldRanges().forEach(text::field);
    if (point.isPresent()) {
      matrix("B.mtx", operatorAt(point.get()));
      vector("L.mtx", problem.load().at(point.get()));
    }
    return folder.commit(text.toString());
  }

  /** Writes the G of each parameter cell but one, which is G.mtx. */
  private List<Map<String, Object>> cells(int written) throws IOException {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (ParameterCells.Cell cell : problem.cells().all()) {
      String name = entries.size() == written ? "G.mtx" : "G" + (entries.size() + 1) + ".mtx";
      if (entries.size() != written) {
        matrix(name, cell.norm().gram());
      }
      Map<String, Object> ranges = new LinkedHashMap<>();
      cell.narrowed(model.parameters())
          .forEach(range -> ranges.put(range.name(), List.of(range.min(), range.max())));
      entries.add(new TreeMap<>(Map.of("gram", name, "ranges", ranges)));
    }
    return entries;
  }

  private void quantities(CaseText text) throws IOException {
    int files = 0;
    for (Map.Entry<String, Functional> named : problem.quantities().entrySet()) {
      AffineSum<double[]> weights = named.getValue().weights();
      if (weights.terms().isEmpty()) {
        weights = AffineSum.of(Coefficient.ONE, new double[model.trialSize()]);
      }
      List<Map<String, Object>> vector = new ArrayList<>();
      for (AffineSum.Term<double[]> term : weights.terms()) {
        String name = "Q" + files++ + ".mtx";
        vector(name, term.value());
        vector.add(entry(name, term.theta()));
      }
      List<String> offset =
          named.getValue().offsets().terms().stream()
              .map(term -> "(%s) * (%s)".formatted(written(term.theta()), term.value()))
              .toList();
      text.quantity(named.getKey(), vector, offset);
    }
  }

  private AffineSum<double[]> loadTerms() {
    return problem
        .load()
        .affine()
        .orElseGet(() -> AffineSum.of(Coefficient.ONE, problem.load().at(frozenAt.orElseThrow())));
  }

  private Map<String, Object> entry(String file, Coefficient theta) {
    return new TreeMap<>(Map.of("file", file, "theta", written(theta)));
  }

  /** A θ's formula, or its value if the case holds one point. */
  private Object written(Coefficient theta) {
    return frozenAt.<Object>map(theta::at).orElseGet(() -> theta.formula().orElseThrow());
  }

  private DMatrixSparseCSC operatorAt(Parameters mu) {
    DMatrixSparseCSC sum = new DMatrixSparseCSC(model.testSize(), model.trialSize());
    for (AffineSum.Term<DMatrixSparseCSC> term : problem.operator().terms()) {
      sum = CommonOps_DSCC.add(1, sum, term.theta().at(mu), term.value(), null, null, null);
    }
    return sum;
  }

  private void matrix(String name, DMatrixSparseCSC matrix) throws IOException {
    admit(name, Arrays.stream(matrix.nz_values, 0, matrix.nz_length));
    try (Writer out = folder.create(name)) {
      MatrixMarket.write(matrix, out);
    }
  }

  private void vector(String name, double[] vector) throws IOException {
    admit(name, Arrays.stream(vector));
    try (Writer out = folder.create(name)) {
      MatrixMarket.writeColumns(List.of(vector), out);
    }
  }

  private void admit(String name, DoubleStream values) {
    work.checkCancelled();
    if (!values.allMatch(Double::isFinite)) {
      throw new BadInputException(
          "%s of '%s' would hold a value that is not finite. Choose another point."
              .formatted(name, model.name()));
    }
  }

  private void points(String key, Optional<Points> given, CaseText text) throws IOException {
    if (given.isEmpty()) {
      return;
    }
    Points points = given.get();
    try (Writer out = folder.create(key + ".csv")) {
      out.write(String.join(",", List.of("x", "y", "z").subList(0, points.dimension())));
      for (int i = 0; i < points.size(); i++) {
        for (int axis = 0; axis < points.dimension(); axis++) {
          out.write((axis == 0 ? "\n" : ",") + points.get(i, axis));
        }
      }
      out.write("\n");
    }
    text.file(key, key + ".csv");
  }
}
