package dev.riesz.api;

/** How a parameter's range is sampled and interpolated. */
public enum Scale {
  /** Equal steps. */
  LINEAR,
  /** Equal ratios. */
  LOG
}
