package dev.riesz.output;

import com.google.common.collect.Lists;
import dev.riesz.Probe;
import dev.riesz.Snapshot;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.Curve;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Plot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A run's probes and quantities against time. */
final class History {
  private static final int CURVES_IN_A_PLOT = 6;
  private static final int MOST_PLOTS = 12;

  /** A smaller rise above the ends, as a conserved quantity may show, is no peak. */
  private static final double CLEAR_PEAK = 1e-3;

  private final List<Probe> probes;
  private final int steps;
  private final Map<String, Curve> curves = new LinkedHashMap<>();

  History(List<Probe> probes, int steps) {
    this.probes = probes.stream().distinct().toList();
    this.steps = steps;
  }

  /** Records a step, and returns its values by name. */
  Map<String, Double> add(Snapshot now) {
    Map<String, Double> values = new LinkedHashMap<>();
    probes.forEach(probe -> values.put(probe.toString(), probe.valueIn(now.fields())));
    now.quantities()
        .forEach(
            (name, value) ->
                values.put(values.containsKey(name) ? name + " (quantity)" : name, value));
    values.forEach(
        (name, value) ->
            curves
                .computeIfAbsent(name, unused -> new Curve(steps))
                .add(now.step(), now.time(), value));
    return values;
  }

  /** Probes share plots, and each quantity has its own, since they differ in units. */
  List<Panel> panels() {
    List<String> names = List.copyOf(curves.keySet());
    List<List<String>> groups =
        new ArrayList<>(Lists.partition(names.subList(0, probes.size()), CURVES_IN_A_PLOT));
    groups.addAll(Lists.partition(names.subList(probes.size(), names.size()), 1));
    return groups.stream().limit(MOST_PLOTS).map(this::plot).toList();
  }

  /** A line for each curve that peaks between the start and the end. */
  Map<String, String> peaks() {
    Map<String, String> peaks = new LinkedHashMap<>();
    curves.forEach(
        (name, curve) -> {
          double[] values = curve.values();
          double ends = Math.max(values[0], values[values.length - 1]);
          if (curve.peak() - ends > CLEAR_PEAK * Math.abs(ends)) {
            peaks.put(
                "peak of " + name,
                "%s at t = %s"
                    .formatted(
                        Numbers.rounded(curve.peak(), 8), Numbers.rounded(curve.peakTime(), 6)));
          }
        });
    return peaks;
  }

  private Panel plot(List<String> names) {
    boolean alone = names.size() == 1;
    Plot plot = new Plot(alone ? names.get(0) : "Probes", Axis.linear("t"), Axis.linear(""));
    curves.forEach(
        (name, curve) -> {
          if (names.contains(name)) {
            plot.line(alone ? "" : name, curve.times(), curve.values());
          }
        });
    return plot;
  }
}
