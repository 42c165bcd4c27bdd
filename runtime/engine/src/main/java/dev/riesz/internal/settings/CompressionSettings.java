package dev.riesz.internal.settings;

import dev.riesz.api.Setting;
import java.util.List;

/** The settings of H, the hierarchical matrix that approximates the test functions W = G⁻¹B. */
public final class CompressionSettings {
  public static final Setting<Integer> RANK =
      Setting.integer("compression.rank", 1, 256, "The largest rank r of a leaf.").withDefault(16);
  public static final Setting<Double> TOLERANCE =
      Setting.number(
              "compression.tolerance",
              Double.MIN_NORMAL,
              Double.POSITIVE_INFINITY,
              "A block is a leaf when its singular value r + 1 is below this.")
          .withDefault(1e-7);
  public static final Setting<Integer> MAX_BLOCK =
      Setting.integer(
          "compression.max-block",
          1,
          Integer.MAX_VALUE,
          "The most rows or columns of a leaf. No limit by default.");
  public static final Setting<String> SCALE =
      Setting.choice(
          "compression.scale",
          List.of("relative", "absolute"),
          "Whether the tolerance is relative to the norm of W, the matrix of optimal test functions.");
  public static final Setting<String> CLUSTERING =
      Setting.choice(
          "compression.clustering",
          List.of("geometric", "graph", "index"),
          "How rows and columns are bisected. Without coordinates, graph is the default.");
  public static final Setting<String> COMPRESSOR =
      Setting.text("compression.compressor", "The block compressor. The fastest by default.");
  public static final Setting<String> SURROGATE =
      Setting.text(
          "surrogate.name",
          "The admissibility surrogate. A trained model's best by default, else exact-svd.");
  public static final Setting<Integer> SEED =
      Setting.integer("training.seed", 0, Integer.MAX_VALUE, "The same seed gives the same model.")
          .withDefault(1);

  public static final Setting<Integer> SAMPLES =
      Setting.integer(
          "training.samples",
          2,
          10_000,
          "The points at which singular values are recorded: 33 for one parameter, up to 256 for more.");

  /** Every setting above. */
  public static final List<Setting<?>> ALL =
      List.of(RANK, TOLERANCE, MAX_BLOCK, SCALE, CLUSTERING, COMPRESSOR, SURROGATE, SEED, SAMPLES);

  private CompressionSettings() {}
}
