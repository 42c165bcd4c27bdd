package dev.riesz.problems.internal.matrices;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Entry;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Evolution;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.Functional;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** A problem given as Matrix Market files, with a formula for each θ. */
public final class Matrices implements ProblemFamily {
  private static final Setting<String> GRAM =
      Setting.text("matrices.gram", "The file of G (m x m); without it, the identity.");
  private static final Setting<List<FileTerm>> OPERATOR =
      FileTerm.setting("matrices.operator", "The terms of B (m x n).");
  private static final Setting<List<FileTerm>> LOAD =
      FileTerm.setting("matrices.load", "The terms of the load (m x 1); without them, zero.");
  private static final Setting<List<FileTerm>> MASS =
      FileTerm.setting("matrices.mass", "With time.end, the terms of the mass matrix (m x n).");
  private static final Setting<List<FileTerm>> INITIAL =
      FileTerm.setting(
          "matrices.initial", "The terms of the state at t = 0 (n x 1); without them, zero.");
  private static final Setting<String> TRIAL_POINTS =
      Setting.text("matrices.trial-points", "A table with the position of each column of B.");
  private static final Setting<String> TEST_POINTS =
      Setting.text("matrices.test-points", "A table with the position of each row of B.");
  private static final Setting<List<Map<?, ?>>> QUANTITY =
      Entry.setting(
          "quantity",
          "[[quantity]] tables, each with a name, a vector and perhaps an offset",
          "Numbers to report, each the product of a vector (n x 1) with the solution.");

  private static final Setting<List<Map<?, ?>>> FIELD =
      Entry.setting(
          "field",
          "[[field]] tables, each with a name, first, last and perhaps a step",
          "Ranges of the unknowns, counted from 1, that outputs show as separate fields.");

  /** The columns that a solution's CSV file has already. */
  private static final List<String> TAKEN_NAMES =
      List.of("x", "y", "z", "index", "solution", "converged", "error_indicator");

  @Override
  public String name() {
    return "matrices";
  }

  @Override
  public String description() {
    return "Matrices and loads from another code, as Matrix Market files";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        GRAM,
        CellEntry.CELLS,
        OPERATOR,
        LOAD,
        MASS,
        INITIAL,
        TimeSteps.END,
        TimeSteps.STEPS,
        TRIAL_POINTS,
        TEST_POINTS,
        QUANTITY,
        FIELD);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public boolean acceptsCaseParameters() {
    return true;
  }

  @Override
  public Optional<TimeSteps> time(Settings settings) {
    Optional<TimeSteps> time = TimeSteps.from(settings);
    if (time.isPresent() && !settings.has(MASS)) {
      throw new BadInputException(
          "A time-dependent case needs a mass matrix. Give its file as matrices.mass.");
    } else if (time.isEmpty() && (settings.has(MASS) || settings.has(INITIAL))) {
      throw new BadInputException(
          "%s belongs to a time-dependent case. Add time.end and time.steps, or remove it."
              .formatted((settings.has(MASS) ? MASS : INITIAL).key()));
    }
    return time;
  }

  @Override
  public Problem build(ProblemRequest request) {
    Settings settings = request.settings();
    // The formulas come first, so that a slip in one is found before any large file is read.
    AffineSum<String> operatorFiles = FileTerm.parse(settings.get(OPERATOR), request.parameters());
    AffineSum<String> loadFiles =
        FileTerm.parse(settings.find(LOAD).orElse(List.of()), request.parameters());
    SystemFiles files = new SystemFiles(request, operatorFiles.terms().get(0).value());
    AffineSum<DMatrixSparseCSC> operator = read(operatorFiles, files::operator);
    Optional<Evolution> evolution = request.time().map(steps -> evolution(steps, request, files));
    List<AffineSum.Term<DMatrixSparseCSC>> terms = new ArrayList<>(operator.terms());
    evolution.ifPresent(given -> terms.addAll(given.mass().terms()));
    files.requireEveryColumn(new AffineSum<>(terms));
    int m = files.testSize();
    Problem.Builder problem =
        Problem.builder(
            cells(request, files),
            operator,
            Load.of(
                settings.has(LOAD)
                    ? read(loadFiles, files::load)
                    : AffineSum.of(Coefficient.ONE, new double[m])));
    evolution.ifPresent(problem::evolution);
    settings.find(TRIAL_POINTS).map(files::trialPoints).ifPresent(problem::trialPoints);
    settings.find(TEST_POINTS).map(files::testPoints).ifPresent(problem::testPoints);
    for (Entry entry : Entry.all(settings, QUANTITY, List.of("name", "vector", "offset"))) {
      String name = entry.text("name");
      if (request.parameters().names().contains(name)) {
        throw entry.refusal(
            "Quantity '%s' has the name of a parameter. Rename it.".formatted(name));
      }
      entry.within(() -> problem.quantity(name, quantity(entry, files, request.parameters())));
    }
    for (Entry entry : Entry.all(settings, FIELD, List.of("name", "first", "last", "step"))) {
      entry.within(() -> problem.fieldRange(fieldRange(entry)));
    }
    if (!settings.has(GRAM) && !settings.has(CellEntry.CELLS)) {
      problem.warning(
          mu ->
              Optional.of(
                  "No matrices.gram is given, so G is the identity and the residual is minimised in the plain 2-norm."));
    }
    if (!settings.has(LOAD) && !settings.has(INITIAL)) {
      problem.warning(
          mu ->
              Optional.of(
                  "No matrices.load is given, so the solution is zero unless --load gives one."));
    }
    return problem.build();
  }

  private static Evolution evolution(TimeSteps steps, ProblemRequest request, SystemFiles files) {
    Settings settings = request.settings();
    ParameterSpace space = request.parameters();
    AffineSum<double[]> initial =
        settings
            .find(INITIAL)
            .map(terms -> read(FileTerm.parse(terms, space), files::weights))
            .orElseGet(() -> AffineSum.of(Coefficient.ONE, new double[files.trialSize()]));
    return new Evolution(
        steps,
        read(FileTerm.parse(settings.get(MASS), space), files::operator),
        Load.of(initial)::at);
  }

  private static ParameterCells cells(ProblemRequest request, SystemFiles files) {
    Settings settings = request.settings();
    if (!settings.has(CellEntry.CELLS)) {
      DMatrixSparseCSC gram =
          settings
              .find(GRAM)
              .map(files::gram)
              .orElseGet(() -> CommonOps_DSCC.identity(files.testSize()));
      return ParameterCells.single(() -> gram);
    } else if (settings.has(GRAM)) {
      throw new BadInputException(
          "Both matrices.gram and matrices.cells are given. Remove one: each cell names its own G.");
    }
    return ParameterCells.of(
        request.parameters(),
        settings.get(CellEntry.CELLS).stream().map(entry -> entry.read(files)).toList());
  }

  private static FieldRange fieldRange(Entry entry) {
    String name = entry.text("name");
    if (TAKEN_NAMES.contains(name)) {
      throw entry.refusal(
          "Output files use the name '%s' already. Rename the field.".formatted(name));
    }
    return new FieldRange(
        name,
        count(entry, "first") - 1,
        count(entry, "last"),
        entry.has("step") ? count(entry, "step") : 1);
  }

  private static int count(Entry entry, String key) {
    double[] given = entry.numbers(key);
    if (given.length > 1 || given[0] < 1 || given[0] != (int) given[0]) {
      throw entry.refusal(
          "'%s' is %s. Give one whole number, from 1.".formatted(key, entry.get(key)));
    }
    return (int) given[0];
  }

  private static Functional quantity(Entry entry, SystemFiles files, ParameterSpace space) {
    List<FileTerm> vector = FileTerm.list(entry.list("vector"), "the vector of " + entry.label());
    List<AffineSum.Term<Double>> offsets = new ArrayList<>();
    for (Object summand : entry.has("offset") ? entry.list("offset") : List.of()) {
      Formula offset = Formula.of(summand, space.names(), "The offset of " + entry.label());
      offsets.add(new AffineSum.Term<>(offset.toCoefficient(), 1.0));
    }
    return new Functional(
        read(FileTerm.parse(vector, space), files::weights), new AffineSum<>(offsets));
  }

  private static <T> AffineSum<T> read(AffineSum<String> files, Function<String, T> reader) {
    return new AffineSum<>(
        files.terms().stream()
            .map(term -> new AffineSum.Term<>(term.theta(), reader.apply(term.value())))
            .toList());
  }
}
