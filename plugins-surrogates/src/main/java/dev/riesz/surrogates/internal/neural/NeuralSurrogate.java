package dev.riesz.surrogates.internal.neural;

import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import dev.riesz.surrogates.internal.learning.Learner;
import dev.riesz.surrogates.internal.learning.ModalSurrogate;
import dev.riesz.surrogates.internal.learning.Modes;
import dev.riesz.surrogates.internal.learning.Regression;
import dev.riesz.surrogates.internal.tribuo.Datasets;
import java.util.List;
import java.util.Map;

/** The paper's feed-forward network from μ to the singular values, through their modes. */
public final class NeuralSurrogate extends ModalSurrogate {
  private static final Setting<Integer> LAYERS =
      Setting.integer("surrogate.layers", 1, 8, "The network's hidden layers.").withDefault(2);
  private static final Setting<Integer> WIDTH =
      Setting.integer("surrogate.width", 1, 256, "The neurons in a hidden layer.").withDefault(32);
  private static final Setting<Integer> EPOCHS =
      Setting.integer("surrogate.epochs", 1, 100_000, "The passes over the samples.")
          .withDefault(1000);
  private static final Setting<Double> RATE =
      Setting.number("surrogate.learning-rate", 1e-6, 1, "Adam's first step; it decays to zero.")
          .withDefault(0.01);

  /** For {@link java.util.ServiceLoader}. */
  public NeuralSurrogate() {}

  @Override
  public String name() {
    return "neural";
  }

  @Override
  public String description() {
    return "The paper's feed-forward network from the parameters to the singular values.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LAYERS, WIDTH, EPOCHS, RATE, Modes.LIMIT);
  }

  @Override
  public Learner learner(Settings settings) {
    return new NetworkLearner(
        settings.get(LAYERS), settings.get(WIDTH), settings.get(EPOCHS), settings.get(RATE));
  }

  private record NetworkLearner(int layers, int width, int epochs, double rate) implements Learner {

    @Override
    public Regression fit(double[][] inputs, double[][] targets, long seed, Work work) {
      return new NetworkTrainer(layers, width, epochs, rate, seed, work)
          .train(Datasets.of(inputs, targets), Map.of())
          .network();
    }

    @Override
    public Regression read(Unpacker in, int inputs, int outputs) {
      return Network.read(in, layers + 1, inputs, outputs);
    }
  }
}
