package dev.riesz.api.problem;

import dev.riesz.api.Settings;
import java.util.Map;

/**
 * A finer discretisation, as changes to the request that built the problem.
 *
 * @param settings values that override the case's
 * @param files the contents of the files that those settings name, by path
 */
public record Refinement(Settings settings, Map<String, byte[]> files) {
  /** Copies the map, but not its arrays. */
  public Refinement {
    files = Map.copyOf(files);
  }
}
