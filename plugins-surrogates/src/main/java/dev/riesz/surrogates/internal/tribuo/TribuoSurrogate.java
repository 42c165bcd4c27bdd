package dev.riesz.surrogates.internal.tribuo;

import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.surrogates.internal.learning.Learner;
import dev.riesz.surrogates.internal.learning.ModalSurrogate;
import dev.riesz.surrogates.internal.learning.Modes;
import java.util.List;

/** A Tribuo regression model from μ to the modes of the singular values. */
public final class TribuoSurrogate extends ModalSurrogate {
  private static final Setting<String> TRAINER =
      Setting.choice(
          "surrogate.trainer",
          List.of("svr", "extra-trees", "cart"),
          "Tribuo's trainer: support vectors with a Gaussian kernel, randomised trees, or one tree.");

  /** For {@link java.util.ServiceLoader}. */
  public TribuoSurrogate() {}

  @Override
  public String name() {
    return "tribuo";
  }

  @Override
  public String description() {
    return "A Tribuo regression model of the singular values; surrogate.trainer picks the kind.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TRAINER, Modes.LIMIT);
  }

  @Override
  protected Learner learner(Settings settings) {
    return switch (settings.get(TRAINER)) {
      case "cart" -> new TreeLearner(1);
      case "extra-trees" -> new TreeLearner(32);
      default -> new SvrLearner();
    };
  }
}
