package dev.riesz.internal.offline;

import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.report.ModelReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a trained model. */
public final class ModelFacts {
  static final String WARM_START = "Warm start";

  /** The solver may add this share to the error of the mesh. */
  private static final double NEGLIGIBLE = 0.1;

  private ModelFacts() {}

  /** With several parameter cells, H and its surrogates are described by the default point's. */
  public static ModelReport report(OfflineCells offline, TrainedModel trained, Work work) {
    CheckedSystem system = offline.system(work);
    int usual = offline.indexAt(system.space().complete(Parameters.none()), work);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Affine terms", String.valueOf(system.terms().size()));
    if (!trained.files().isEmpty()) {
      facts.put("Files inside", String.join(", ", trained.files().keySet()));
    }
    facts.putAll(trained.cells().get(usual).facts());
    boolean several = trained.cells().size() > 1;
    if (several) {
      facts.remove(WARM_START);
      describeCells(system, trained, facts);
    }
    if (trained.cells().stream().allMatch(cell -> cell.outlook().isPresent())) {
      describeOutlook(
          system, trained, offline.configuration().settings().get(CoreSettings.TOLERANCE), facts);
    }
    Stream<String> warnings = trained.cells().stream().flatMap(cell -> cell.warnings().stream());
    if (trained.cells().get(usual).hierarchy().isEmpty()) {
      facts.put(
          "H", several ? "not trained; built for a cell when a solve asks for it" : "not trained");
      return new ModelReport(facts, List.of(), Optional.empty(), warnings.distinct().toList());
    }
    ModelReport blocks = offline.cell(usual, work).hierarchy(work).report();
    if (several) {
      facts.put(
          "H",
          "the compressed test functions, one for each cell; the figures below are those of cell "
              + (usual + 1));
    }
    facts.putAll(blocks.facts());
    return new ModelReport(
        facts,
        blocks.surrogates(),
        blocks.bestSurrogate(),
        Stream.concat(warnings, blocks.warnings().stream()).distinct().toList());
  }

  private static void describeOutlook(
      CheckedSystem system, TrainedModel trained, double tolerance, Map<String, String> facts) {
    double volume = 0;
    double passing = 0;
    double meshFree = 0;
    double meshError = Double.POSITIVE_INFINITY;
    double justified = Double.POSITIVE_INFINITY;
    for (int i = 0; i < trained.cells().size(); i++) {
      Outlook outlook = trained.cells().get(i).outlook().orElseThrow();
      double share = share(system.inCell(i).space(), system.space());
      volume += share;
      passing += share * outlook.passing();
      meshFree += share * outlook.meshFree();
      meshError = Math.min(meshError, outlook.meshError());
      justified =
          Math.min(
              justified,
              Convergence.toleranceFor(
                  NEGLIGIBLE * outlook.meshError(), outlook.errorPerResidual()));
    }
    facts.put(
        "Unseen points",
        "%s pass the check at once, %s%s"
            .formatted(
                percent(passing / volume),
                meshFree == passing && passing > 0
                    ? "without the mesh"
                    : percent(meshFree / volume) + " without the mesh",
                passing < 0.9 * volume ? "; for more, train with a larger solver.tolerance" : ""));
    if (!Double.isNaN(meshError)) {
      facts.put(
          "Tolerance",
          "%s; the mesh's own estimated error is %s or more, %s"
              .formatted(
                  Numbers.brief(tolerance),
                  Numbers.rounded(meshError, 1),
                  justified > 2 * tolerance
                      ? "which justifies solver.tolerance = %s, for a smaller and faster model"
                          .formatted(Numbers.rounded(justified, 1))
                      : "which justifies no larger one"));
    }
  }

  /** The volume of a cell in the unit cube of the whole box. */
  private static double share(ParameterSpace cell, ParameterSpace whole) {
    double share = 1;
    for (int d = 0; d < whole.dimension(); d++) {
      Parameter all = whole.parameters().get(d);
      Parameter own = cell.parameters().get(d);
      share *= all.min() < all.max() ? all.toUnit(own.max()) - all.toUnit(own.min()) : 1;
    }
    return share;
  }

  /** Rounded down, so that 100% means all. */
  private static String percent(double share) {
    return Numbers.brief(Math.floor(1000 * share + 1e-6) / 10) + "%";
  }

  private static void describeCells(
      CheckedSystem system, TrainedModel trained, Map<String, String> facts) {
    List<ParameterCells.Cell> cells = system.problem().cells().all();
    facts.put(
        "Cells",
        "%s parts of the parameter range, each with its own test norm G and warm start"
            .formatted(cells.size()));
    for (int i = 0; i < cells.size(); i++) {
      facts.put(
          "Cell " + (i + 1),
          "%s; warm start: %s"
              .formatted(
                  ranges(cells.get(i).narrowed(system.space())),
                  trained.cells().get(i).facts().getOrDefault(WARM_START, "none")));
    }
  }

  private static String ranges(List<Parameter> narrowed) {
    return narrowed.stream()
        .map(
            range ->
                "%s %s to %s"
                    .formatted(
                        range.name(),
                        Numbers.rounded(range.min(), 3),
                        Numbers.rounded(range.max(), 3)))
        .collect(Collectors.joining(", "));
  }
}
