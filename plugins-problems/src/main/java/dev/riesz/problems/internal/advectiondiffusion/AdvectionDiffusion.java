package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.SplineSettings;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Decomposer;
import dev.riesz.problems.internal.affine.GridFormula;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** −∇·(k ∇u) + β·∇u + c u = f on a box, with all data given as formulas. */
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
        Equation.EXACT,
        BoundaryEntry.BOUNDARY,
        PointSource.SOURCES,
        NormWriter.NORM,
        Decomposer.TOLERANCE,
        Decomposer.MAX_TERMS);
  }

  @Override
  public Problem build(ProblemRequest request) {
    WeakForm form = SPACES.weakForm(withDimensionOfWind(request));
    List<String> variables = variables(form.dimension(), request.parameters());
    Equation equation = Equation.read(request.settings(), form.dimension(), variables);
    List<BoundaryEntry> entries = BoundaryEntry.read(request.settings(), form.sides(), variables);
    Map<Side, SideData> sides = new EnumMap<>(Side.class);
    form.sides().forEach(side -> sides.put(side, SideData.of(side, entries)));
    WellPosedness.checkUnique(equation, entries, form);
    Consumer<Parameters> diffusionCheck =
        WellPosedness.diffusionCheck(equation.diffusion(), form, request.parameters());

    Uniqueness uniqueness = new Uniqueness(equation, sides, form);

    Decomposer decomposer = new Decomposer(request);
    FormWriter writer = new FormWriter(form, equation, decomposer, request.parameters());
    writer.writeVolume();
    sides.forEach(writer::writeSide);
    List<PointSource> points = PointSource.read(request.settings(), request.parameters().names());
    points.forEach(point -> point.write(form));
    form.flux(writer::writeFlux);
    NormWriter norm = new NormWriter(request);
    norm.write(form, equation, sides);
    Problem.Builder problem = form.assemble().warning(mu -> norm.warning());

    equation.exact().map(GridFormula::new).ifPresent(exact -> problem.exact(exact::at));
    problem.warning(
        mu -> {
          diffusionCheck.accept(mu);
          uniqueness.check(mu);
          return Optional.empty();
        });
    problem.impliedRange(new MaximumPrinciple(equation, entries, points, form)::at);
    writer.warnings().forEach(warning -> problem.warning(mu -> Optional.of(warning)));
    decomposer.checks().forEach(problem::holdsWhere);
    for (BoundaryEntry entry : entries) {
      boolean movesTheOperator =
          entry.isValue()
              && entry.sides().stream()
                  .anyMatch(side -> !SideData.of(side, entries).dirichlet().equals(Algebra.ONE));
      if (movesTheOperator
          ? WellPosedness.isEmpty(entry, form)
          : WellPosedness.holdsNowhere(entry, form)) {
        problem.warning(
            mu ->
                Optional.of(
                    "'where' of %s holds at no quadrature point of its sides, so the entry does nothing. Check the condition, or refine the mesh."
                        .formatted(entry.label())));
      }
    }
    List<String> inexact = decomposer.notes();
    problem.note(termCounts(problem.build(), inexact.isEmpty()));
    inexact.forEach(problem::note);
    return problem.build();
  }

  private static String termCounts(Problem problem, boolean exact) {
    return "Affine terms: %s in the operator%s%s"
        .formatted(
            problem.operator().terms().size(),
            problem
                .load()
                .affine()
                .map(sum -> " and " + sum.terms().size() + " in the load")
                .orElse(""),
            exact ? ", with no interpolation error." : ".");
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

  /** When no mesh setting is a list, the wind's components say how many directions there are. */
  private static ProblemRequest withDimensionOfWind(ProblemRequest request) {
    Settings settings = request.settings();
    int components = settings.find(Equation.WIND).map(List::size).orElse(0);
    boolean told =
        Stream.of("mesh.box", "mesh.elements", "mesh.grading")
            .anyMatch(key -> settings.asMap().get(key) instanceof List);
    if (told || components < 1 || components > 3 || settings.asMap().containsKey("mesh.box")) {
      return request;
    }
    Settings boxed = settings.with("mesh.box", Collections.nCopies(components, List.of(0, 1)));
    return new ProblemRequest(
        boxed, request.parameters(), request.method(), request.files(), request.work());
  }
}
