package dev.riesz.api.internal.form;

import dev.riesz.api.Parameters;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Load;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A load that is integrated at every solve. A solve asks for both the vector and the warning about
 * it, in either order, so each integration is kept until its second use.
 */
final class VaryingLoad implements Load {
  private static final int MOST_KEPT = 16;

  private record Integrated(double[] vector, Optional<String> warning) {}

  private final BiFunction<Parameters, NarrowData, double[]> integration;
  private final NarrowData narrow;
  private final Map<Parameters, Integrated> kept = new LinkedHashMap<>();

  VaryingLoad(NarrowData narrow, BiFunction<Parameters, NarrowData, double[]> integration) {
    this.narrow = narrow;
    this.integration = integration;
  }

  @Override
  public double[] at(Parameters mu) {
    return integrated(mu).vector().clone();
  }

  Optional<String> warning(Parameters mu) {
    return integrated(mu).warning();
  }

  private Integrated integrated(Parameters mu) {
    synchronized (kept) {
      Integrated known = kept.remove(mu);
      if (known != null) {
        return known;
      }
    }
    NarrowData data = narrow.forOneSolve();
    Integrated fresh = new Integrated(integration.apply(mu, data), data.warning());
    synchronized (kept) {
      kept.put(mu, fresh);
      if (kept.size() > MOST_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return fresh;
  }
}
