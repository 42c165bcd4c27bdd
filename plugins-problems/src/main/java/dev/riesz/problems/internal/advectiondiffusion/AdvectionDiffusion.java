package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Decomposer;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * ∂u/∂t − ∇·(k ∇u) + β·∇u + c u = f, or its steady form, on a box or a mesh, with all data given as
 * formulas.
 */
public final class AdvectionDiffusion implements ProblemFamily {
  private static final SplineSettings SPACES = SplineSettings.anyDimension();

  @Override
  public String name() {
    return "advection-diffusion";
  }

  @Override
  public String description() {
    return "Your own advection-diffusion-reaction equation in 1D, 2D or 3D, from formulas";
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
  public List<Setting<?>> settings() {
    return SPACES.settings(
        Equation.DIFFUSION,
        Equation.WIND,
        Equation.REACTION,
        Equation.SOURCE,
        Equation.INITIAL,
        Equation.EXACT,
        TimeSteps.END,
        TimeSteps.STEPS,
        RegionEntry.REGION,
        BoundaryEntry.BOUNDARY,
        PointSource.SOURCES,
        NormWriter.NORM,
        Decomposer.TOLERANCE,
        Decomposer.MAX_TERMS);
  }

  @Override
  public Optional<TimeSteps> time(Settings settings) {
    Optional<TimeSteps> time = TimeSteps.from(settings);
    if (time.isEmpty()
        && (settings.has(Equation.INITIAL) || RegionEntry.anyHas(settings, "initial"))) {
      throw new BadInputException(
          "An initial state belongs to a time-dependent case. Add time.end and time.steps, or remove 'initial'.");
    }
    return time;
  }

  @Override
  public Problem build(ProblemRequest request) {
    WeakForm form = SPACES.weakForm(withDimensionOfData(request));
    List<String> variables = variables(form.dimension(), request.parameters());
    CaseLayout layout = CaseLayout.read(request, form, variables);
    Optional<GridFormula> exact =
        request
            .settings()
            .find(Equation.EXACT)
            .map(value -> new GridFormula(Formula.of(value, variables, Equation.EXACT.key())));
    List<PointSource> points = PointSource.read(request.settings(), request.parameters().names());
    WellPosedness posedness = new WellPosedness(layout, request);

    Decomposer decomposer = new Decomposer(request);
    FormWriter writer = new FormWriter(form, decomposer, request);
    writer.write(layout);
    points.forEach(point -> point.write(form));
    form.flux((sides, quantity) -> writer.writeFlux(layout.patches(), sides, quantity));
    if (CaseLayout.isBox(form)) {
      form.regions(
          (names, quantity) ->
              writer.writeIntegral(
                  layout.materials().get(0), RegionEntry.anyOf(layout.regions(), names), quantity));
    }
    NormWriter norm = new NormWriter(request);
    norm.write(form, layout);
    Problem.Builder problem = form.assemble().warning(mu -> norm.warning());

    exact.ifPresent(solution -> problem.exact(solution::at));
    problem.warning(
        mu -> {
          posedness.check(mu);
          return Optional.empty();
        });
    problem.warning(new OpenInflow(layout, form)::warning);
    problem.impliedRange(
        new MaximumPrinciple(layout, points, form, request.time().isPresent())::at);
    Stream.concat(writer.warnings().stream(), UnseenEntries.warnings(layout, form).stream())
        .forEach(warning -> problem.warning(mu -> Optional.of(warning)));
    decomposer.checks().forEach(problem::holdsWhere);
    List<String> inexact = decomposer.notes();
    problem.note(termCounts(problem.build(), inexact.isEmpty()));
    inexact.forEach(problem::note);
    return problem.build();
  }

  private static String termCounts(Problem problem, boolean exact) {
    return "Affine terms: %s in the operator%s%s%s"
        .formatted(
            problem.operator().terms().size(),
            problem
                .load()
                .affine()
                .map(sum -> " and " + sum.terms().size() + " in the load")
                .orElse(""),
            exact ? ", with no interpolation error." : ".",
            problem.load().affine().isPresent() ? "" : " The load is not affine.");
  }

  private static List<String> variables(int dimension, ParameterSpace space) {
    for (String name : space.names()) {
      if (Algebra.COORDINATES.contains(name)) {
        throw new BadInputException(
            "Parameter '%s' has the name of a coordinate. Rename it, to %s0 for example."
                .formatted(name, name));
      }
    }
    return Stream.concat(Algebra.COORDINATES.stream().limit(dimension), space.names().stream())
        .toList();
  }

  /**
   * When no mesh setting is a list, that of the wind or the diffusion says how many directions
   * there are.
   */
  private static ProblemRequest withDimensionOfData(ProblemRequest request) {
    Settings settings = request.settings();
    int components =
        Stream.of(Equation.WIND, Equation.DIFFUSION)
            .flatMap(setting -> settings.find(setting).stream())
            .flatMap(
                value -> value instanceof List<?> list ? Stream.of(list.size()) : Stream.empty())
            .findFirst()
            .orElse(0);
    boolean told =
        Stream.of("mesh.box", "mesh.elements", "mesh.grading")
            .anyMatch(key -> settings.asMap().get(key) instanceof List);
    if (told
        || components < 1
        || components > 3
        || Stream.of("mesh.box", "mesh.file").anyMatch(settings.asMap()::containsKey)) {
      return request;
    }
    Settings boxed = settings.with("mesh.box", Collections.nCopies(components, List.of(0, 1)));
    return new ProblemRequest(
        boxed, request.parameters(), request.method(), request.files(), request.work());
  }
}
