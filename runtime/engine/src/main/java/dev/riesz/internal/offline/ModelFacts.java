package dev.riesz.internal.offline;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.text.Numbers;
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
  private static final String WARM_START = "Warm start";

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
    Stream<String> warnings = trained.cells().stream().flatMap(cell -> cell.warnings().stream());
    if (trained.cells().get(usual).hierarchy().isEmpty()) {
      facts.put(
          "H", several ? "not trained; built for a cell when a solve asks for it" : "not trained");
      return new ModelReport(facts, List.of(), Optional.empty(), warnings.distinct().toList());
    }
    ModelReport blocks = offline.cell(usual, work).hierarchy(work).report();
    if (several) {
      facts.put("H", "one for each cell; the figures below are those of cell " + (usual + 1));
    }
    facts.putAll(blocks.facts());
    return new ModelReport(
        facts,
        blocks.surrogates(),
        blocks.bestSurrogate(),
        Stream.concat(warnings, blocks.warnings().stream()).distinct().toList());
  }

  private static void describeCells(
      CheckedSystem system, TrainedModel trained, Map<String, String> facts) {
    List<ParameterCells.Cell> cells = system.problem().cells().all();
    facts.put("Cells", "%s, each with its own G and warm start".formatted(cells.size()));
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
