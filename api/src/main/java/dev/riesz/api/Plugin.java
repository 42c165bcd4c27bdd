package dev.riesz.api;

import java.util.List;

/**
 * Something that {@link java.util.ServiceLoader} finds and a setting chooses by name. One instance
 * serves all threads, so keep it free of mutable state.
 */
public interface Plugin {
  /** The API generation of this runtime. It rises when a release adds to the API. */
  int API_VERSION = 2;

  /** The name that users type: lower case, with hyphens. */
  String name();

  /** One line for {@code riesz list}. */
  default String description() {
    return "";
  }

  /** The settings that this plugin reads. The runtime refuses keys that nobody declares. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** The oldest API generation that this plugin works with. */
  default int apiVersion() {
    return 1;
  }
}
