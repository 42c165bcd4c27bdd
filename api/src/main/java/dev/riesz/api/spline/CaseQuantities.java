package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Entry;
import dev.riesz.api.Setting;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.Selection;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.ProblemRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a case's {@code [[quantity]]} tables into a weak form. */
final class CaseQuantities {
  static final Setting<List<Map<?, ?>>> QUANTITY =
      Entry.setting(
          "quantity",
          "[[quantity]] tables, each with a name and a kind: value, mean, integral or flux",
          "Numbers to report: a value at a point, a mean, an integral, or a flux through sides.");

  private static final List<String> KINDS = List.of("value", "mean", "integral", "flux");
  private static final List<String> KEYS =
      List.of("name", "kind", "at", "sides", "regions", "field");
  private static final LinearForm VALUE = (u, p) -> u.value();

  private final Map<String, BiConsumer<Region, QuantityForm>> fluxes = new HashMap<>();
  private @Nullable BiConsumer<List<String>, QuantityForm> regions;
  private boolean written;

  void flux(Selection field, BiConsumer<Region, QuantityForm> definition) {
    fluxes.put(field.name(), definition);
  }

  void regions(BiConsumer<List<String>, QuantityForm> definition) {
    regions = definition;
  }

  /** A plugin may have had a setting of the same name before this one, and then keeps it. */
  void writeOnce(WeakForm form, ProblemRequest request) {
    Object given = request.settings().asMap().get(QUANTITY.key());
    Object first = given instanceof List<?> list && !list.isEmpty() ? list.get(0) : given;
    if (written || request.generation() == 1 || !(first instanceof Map)) {
      return;
    }
    written = true;
    for (Entry entry : Entry.all(request.settings(), QUANTITY, KEYS)) {
      String name = entry.text("name");
      String kind = entry.choice("kind", KINDS);
      entry.within(() -> write(onField(form, entry), entry, kind, name));
    }
  }

  private void write(WeakForm form, Entry entry, String kind, String name) {
    QuantityForm quantity = form.quantity(name);
    List<String> places = Stream.of("at", "sides", "regions").filter(entry::has).toList();
    List<String> allowed =
        switch (kind) {
          case "value" -> List.of("at");
          case "flux" -> List.of("sides");
          default -> List.of("sides", "regions");
        };
    if (places.size() > 1 || !allowed.containsAll(places)) {
      throw new BadInputException(
          "A quantity of kind %s takes only '%s'. Remove the rest."
              .formatted(kind, String.join("' or '", allowed)));
    }
    switch (kind) {
      case "value" -> quantity.addValue(Coefficient.ONE, entry.numbers("at"));
      case "flux" -> writeFlux(form, sides(form, entry), quantity);
      default -> writeIntegral(form, entry, kind.equals("mean") ? quantity.averaged() : quantity);
    }
  }

  private static WeakForm onField(WeakForm form, Entry entry) {
    List<String> names = form.componentNames();
    if (!entry.has("field") && names.size() > 1) {
      throw new BadInputException(
          "This problem has several fields. Give 'field', as one of %s."
              .formatted(String.join(", ", names)));
    }
    return form.on(entry.has("field") ? entry.text("field") : names.get(0));
  }

  /** Unless the problem says otherwise, the flux of a vector is that of the vector itself. */
  private void writeFlux(WeakForm form, Region sides, QuantityForm quantity) {
    BiConsumer<Region, QuantityForm> flux = fluxes.get(form.field().name());
    if (flux != null) {
      flux.accept(sides, quantity);
    } else if (form.field().count() > 1) {
      quantity.add(
          sides,
          Coefficient.ONE,
          (u, p) ->
              IntStream.range(0, u.components())
                  .mapToDouble(d -> p.normal(d) * u.component(d).value())
                  .sum());
    } else {
      throw new BadInputException(
          "This problem does not say what its flux is. Choose the kind value, mean or integral.");
    }
  }

  private void writeIntegral(WeakForm form, Entry entry, QuantityForm quantity) {
    if (!entry.has("regions")) {
      quantity.add(entry.has("sides") ? sides(form, entry) : form.domain(), Coefficient.ONE, VALUE);
    } else if (regions != null) {
      regions.accept(entry.names("regions"), quantity);
    } else {
      Region cells =
          entry.names("regions").stream().map(form::region).reduce(Part.none(false), Region::plus);
      quantity.add(cells, Coefficient.ONE, VALUE);
    }
  }

  private static Region sides(WeakForm form, Entry entry) {
    return entry.names("sides").stream().map(form::side).reduce(Part.none(true), Region::plus);
  }
}
