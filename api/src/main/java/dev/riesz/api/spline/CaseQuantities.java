package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Entry;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.ProblemRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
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
  private static final List<String> KEYS = List.of("name", "kind", "at", "sides", "regions");
  private static final LinearForm VALUE = (u, p) -> u.value();

  private @Nullable BiConsumer<Set<Side>, QuantityForm> flux;
  private boolean written;

  void flux(BiConsumer<Set<Side>, QuantityForm> definition) {
    flux = definition;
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
      entry.within(() -> write(form, entry, kind, form.quantity(name)));
    }
  }

  private void write(WeakForm form, Entry entry, String kind, QuantityForm quantity) {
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
      case "value" -> quantity.addValue(Coefficient.ONE, form.inside(entry.numbers("at")));
      case "flux" -> writeFlux(form.sides(entry.names("sides")), quantity);
      default -> writeIntegral(form, entry, kind.equals("mean") ? quantity.averaged() : quantity);
    }
  }

  private void writeFlux(Set<Side> sides, QuantityForm quantity) {
    if (flux == null) {
      throw new BadInputException(
          "This problem does not say what its flux is. Choose the kind value, mean or integral.");
    }
    flux.accept(sides, quantity);
  }

  private static void writeIntegral(WeakForm form, Entry entry, QuantityForm quantity) {
    if (entry.has("sides")) {
      quantity.add(form.sides(entry.names("sides")), Coefficient.ONE, VALUE);
    } else if (!entry.has("regions")) {
      quantity.add(Coefficient.ONE, VALUE);
    } else {
      throw new BadInputException("This problem has no regions. Remove 'regions'.");
    }
  }
}
