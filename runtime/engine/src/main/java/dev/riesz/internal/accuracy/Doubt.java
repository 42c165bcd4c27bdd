package dev.riesz.internal.accuracy;

import dev.riesz.api.Work;
import dev.riesz.internal.work.Lazy;

/**
 * A warning about a large error. Saying where it lies takes a pass over the mesh.
 *
 * @param size the words before the place
 * @param remedy those after it
 */
record Doubt(String size, Lazy<String> place, String remedy) {
  String brief() {
    return size + remedy;
  }

  String located() {
    return size + place.get(Work.SERIAL) + remedy;
  }
}
