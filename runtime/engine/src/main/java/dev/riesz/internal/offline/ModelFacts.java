package dev.riesz.internal.offline;

import dev.riesz.api.Work;
import dev.riesz.internal.report.ModelReport;
import dev.riesz.internal.system.CheckedSystem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes a trained model. */
public final class ModelFacts {
  private ModelFacts() {}

  public static ModelReport report(Offline offline, TrainedParts trained, Work work) {
    CheckedSystem system = offline.system(work);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Affine terms", String.valueOf(system.terms().size()));
    if (!trained.files().isEmpty()) {
      facts.put("Files inside", String.join(", ", trained.files().keySet()));
    }
    facts.putAll(trained.facts());
    if (!trained.hasHierarchy()) {
      facts.put("H", "not trained");
      return new ModelReport(facts, List.of(), Optional.empty(), trained.warnings());
    }
    ModelReport blocks = offline.hierarchy(work).report();
    facts.putAll(blocks.facts());
    return new ModelReport(
        facts,
        blocks.surrogates(),
        blocks.bestSurrogate(),
        Stream.concat(trained.warnings().stream(), blocks.warnings().stream()).toList());
  }
}
