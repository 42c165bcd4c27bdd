package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Everything that one {@code riesz solve} found.
 *
 * @param answers one for each load
 * @param comparisons one for each {@code --compare}
 * @param declared the settings of the runtime and of the problem, for their defaults
 * @param given the parameters that the user gave
 * @param probes the positions to report
 * @param setupWarnings about jars that did not load and options that went unused
 * @param arguments the command line
 */
record SolveRun(
    List<Answer> answers,
    List<Comparison> comparisons,
    List<Setting<?>> declared,
    Parameters given,
    List<double[]> probes,
    List<String> setupWarnings,
    List<String> arguments) {

  Answer first() {
    return answers.get(0);
  }

  Model model() {
    return first().model();
  }

  /** The case's title or else the problem's name, with the parameters. */
  String title() {
    String name = String.valueOf(model().settings().asMap().getOrDefault("title", ""));
    Parameters point = first().solution().parameters();
    return (name.isBlank() ? model().name() : name)
        + (point.asMap().isEmpty() ? "" : " at " + point);
  }

  /** The answers and the comparisons, each under a label that tells it from the others. */
  List<Map.Entry<String, Answer>> labelled() {
    List<Map.Entry<String, Answer>> all = new ArrayList<>();
    if (comparisons.isEmpty()) {
      answers.forEach(
          answer ->
              all.add(Map.entry(answers.size() > 1 ? "load " + (all.size() + 1) : "", answer)));
      return all;
    }
    List<String> keys =
        comparisons.stream()
            .flatMap(other -> other.changes().asMap().keySet().stream())
            .distinct()
            .toList();
    Stream.concat(comparisons.stream().map(Comparison::answer), Stream.of(first()))
        .forEach(
            answer ->
                all.add(Map.entry(Comparison.caption(keys, answer.model(), declared), answer)));
    return all;
  }

  /** The words that mark an output, if any answer failed to converge. */
  Optional<String> failure() {
    List<String> failed =
        labelled().stream()
            .filter(entry -> !entry.getValue().solution().converged())
            .map(entry -> prefix(entry.getKey()) + entry.getValue().effort())
            .toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                "NOT CONVERGED: "
                    + first
                    + (failed.size() > 1 ? ", and " + (failed.size() - 1) + " more" : ""));
  }

  /** The solutions' warnings. One that holds for only some of them says for which. */
  List<String> warnings() {
    List<Map.Entry<String, Answer>> all = labelled();
    Set<String> lines = new LinkedHashSet<>();
    for (Map.Entry<String, Answer> entry : all) {
      for (String warning : entry.getValue().solution().warnings()) {
        boolean shared =
            all.stream()
                .allMatch(other -> other.getValue().solution().warnings().contains(warning));
        lines.add(shared ? warning : prefix(entry.getKey()) + warning);
      }
    }
    return List.copyOf(lines);
  }

  List<String> allWarnings() {
    return Stream.concat(setupWarnings.stream(), warnings().stream()).distinct().toList();
  }

  /** The parameters that nobody chose, and what the problem says of itself. */
  List<String> notes() {
    List<String> unchosen =
        model().parameters().parameters().stream()
            .filter(
                parameter ->
                    parameter.defaultValue().isEmpty() && parameter.min() < parameter.max())
            .map(Parameter::name)
            .filter(name -> !given.asMap().containsKey(name))
            .toList();
    List<String> notes = new ArrayList<>();
    if (!unchosen.isEmpty()) {
      notes.add(
          "%s%s took the middle of its range, since no -p gave a value."
              .formatted(unchosen.size() > 1 ? "Each of " : "", String.join(", ", unchosen)));
    }
    notes.addAll(model().problem().notes());
    return notes;
  }

  private static String prefix(String label) {
    return label.isEmpty() ? "" : "(" + label + ") ";
  }
}
