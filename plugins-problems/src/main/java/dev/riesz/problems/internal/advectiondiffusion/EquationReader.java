package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Entry;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import dev.riesz.problems.internal.wind.WindFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads coefficients, and keeps the fields that their formulas take from files. */
final class EquationReader {
  private final ProblemRequest request;
  private final WeakForm form;
  private final List<String> variables;
  private final Map<String, Field> fields = new HashMap<>();

  EquationReader(ProblemRequest request, WeakForm form, List<String> variables) {
    this.request = request;
    this.form = form;
    this.variables = variables;
  }

  /** The {@code [equation]} table. */
  Equation read() {
    Settings settings = request.settings();
    Map<String, Object> given = new HashMap<>();
    given.put("diffusion", settings.get(Equation.DIFFUSION));
    settings.find(Equation.WIND).ifPresent(wind -> given.put("wind", wind));
    given.put("reaction", settings.get(Equation.REACTION));
    given.put("source", settings.get(Equation.SOURCE));
    given.put("initial", settings.get(Equation.INITIAL));
    return read(key -> Optional.ofNullable(given.get(key)), key -> "equation." + key);
  }

  /** The coefficients of an entry. Those that it leaves out are zero. */
  Equation read(Entry entry) {
    return read(entry::find, key -> label(entry, key));
  }

  private Equation read(Function<String, Optional<Object>> given, UnaryOperator<String> label) {
    int dimension = form.dimension();
    Function<String, Formula> scalar =
        key -> Formula.of(given.apply(key).orElse(0), variables, label.apply(key));
    return new Equation(
        Diffusion.read(
            given.apply("diffusion").orElse(0), dimension, variables, label.apply("diffusion")),
        wind(given.apply("wind").orElse(Collections.nCopies(dimension, 0)), label.apply("wind")),
        scalar.apply("reaction"),
        scalar.apply("source"),
        scalar.apply("initial"),
        Equation.KEYS.stream().collect(Collectors.toMap(key -> key, label)));
  }

  /** The formula under a key of an entry. */
  Optional<Formula> formula(Entry entry, String key) {
    return entry.find(key).map(value -> Formula.of(value, variables, label(entry, key)));
  }

  /** What the site data in the formulas read so far stands for. */
  Map<String, Field> fields() {
    return Map.copyOf(fields);
  }

  private static String label(Entry entry, String key) {
    return "'%s' of %s".formatted(key, entry.label());
  }

  private List<Formula> wind(Object value, String label) {
    if (value instanceof Map<?, ?> table) {
      return windFromFile(Entry.of(table, label, List.of("file", "field", "scale")));
    }
    List<?> components = value instanceof List<?> list ? list : List.of(value);
    if (components.size() != form.dimension()) {
      throw new BadInputException(
          "%s has %s component%s, but the mesh is %sD. Give one for each direction."
              .formatted(
                  label, components.size(), components.size() == 1 ? "" : "s", form.dimension()));
    }
    return IntStream.range(0, components.size())
        .mapToObj(d -> Formula.of(components.get(d), variables, Equation.component(label, d)))
        .toList();
  }

  private List<Formula> windFromFile(Entry entry) {
    Formula scale =
        Formula.of(
            entry.find("scale").orElse(1), request.parameters().names(), label(entry, "scale"));
    WindFile file =
        new WindFile(
            request.files(),
            entry.text("file"),
            entry.has("field") ? entry.names("field") : List.of());
    List<Formula> wind = new ArrayList<>();
    for (Field component : file.on(form)) {
      String name = Algebra.siteDatum(fields.size());
      fields.put(name, component);
      wind.add(Algebra.times(scale, new Formula.Variable(name)));
    }
    return wind;
  }
}
