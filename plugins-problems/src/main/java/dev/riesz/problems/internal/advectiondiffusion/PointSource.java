package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Entry;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One {@code [[point-source]]} table. Its formulas use the parameters only. */
record PointSource(Entry entry, List<Formula> at, Formula rate) {
  static final Setting<List<Map<?, ?>>> SOURCES =
      Entry.setting(
          "point-source",
          "[[point-source]] tables, each with at and rate",
          "Sources of no width; the position and the rate may be formulas of the parameters.");

  static List<PointSource> read(Settings settings, List<String> parameters) {
    List<PointSource> sources = new ArrayList<>();
    for (Entry entry : Entry.all(settings, SOURCES, List.of("at", "rate"))) {
      List<Formula> at =
          entry.list("at").stream()
              .map(value -> Formula.of(value, parameters, "'at' of " + entry.label()))
              .toList();
      Formula rate = Formula.of(entry.get("rate"), parameters, "'rate' of " + entry.label());
      sources.add(new PointSource(entry, at, rate));
    }
    return sources;
  }

  void write(WeakForm form) {
    List<Coefficient> position = at.stream().map(Formula::toCoefficient).toList();
    entry.within(
        () -> {
          if (at.stream().allMatch(coordinate -> coordinate.variables().isEmpty())) {
            double[] fixed = position.stream().mapToDouble(x -> x.at(Parameters.none())).toArray();
            form.pointSource(rate.toCoefficient(), fixed);
          } else {
            form.pointSource(rate.toCoefficient(), position);
          }
        });
  }
}
