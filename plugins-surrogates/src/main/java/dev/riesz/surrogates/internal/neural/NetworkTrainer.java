package dev.riesz.surrogates.internal.neural;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import dev.riesz.api.Work;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.math.la.DenseVector;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;
import org.tribuo.regression.Regressor;

/** Fits a {@link NetworkModel} by full-batch Adam on the squared error. */
public final class NetworkTrainer implements Trainer<Regressor> {
  @Config(description = "The hidden layers.")
  private int layers;

  @Config(description = "The neurons in a hidden layer.")
  private int width;

  @Config(description = "The passes over the examples.")
  private int epochs;

  @Config(description = "Adam's first step, which decays to zero.")
  private double rate;

  @Config(description = "The seed of the first weights.")
  private long seed;

  private final Work work;
  private final AtomicInteger invocations = new AtomicInteger();

  /** Training reports to {@code work}, and stops when it is cancelled. */
  public NetworkTrainer(int layers, int width, int epochs, double rate, long seed, Work work) {
    this.layers = layers;
    this.width = width;
    this.epochs = epochs;
    this.rate = rate;
    this.seed = seed;
    this.work = work;
  }

  @Override
  public NetworkModel train(Dataset<Regressor> examples, Map<String, Provenance> runProvenance) {
    var features = examples.getFeatureIDMap();
    double[][] inputs = new double[examples.size()][];
    double[][] targets = new double[examples.size()][];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = DenseVector.createDenseVector(examples.getExample(i), features, false).toArray();
      targets[i] = examples.getExample(i).getOutput().getValues();
    }
    var provenance =
        new ModelProvenance(
            NetworkModel.class.getName(),
            OffsetDateTime.now(ZoneOffset.UTC),
            examples.getProvenance(),
            getProvenance(),
            runProvenance);
    return new NetworkModel(
        "network",
        provenance,
        features,
        examples.getOutputIDInfo(),
        examples.getExample(0).getOutput().getNames(),
        fit(inputs, targets, new SplittableRandom(seed + invocations.getAndIncrement())));
  }

  private Network fit(double[][] inputs, double[][] targets, SplittableRandom random) {
    int[] sizes = new int[layers + 2];
    Arrays.fill(sizes, width);
    sizes[0] = inputs[0].length;
    sizes[layers + 1] = targets[0].length;
    Network network = new Network(Network.randomLayers(sizes, random), new double[epochs + 1]);
    double[][][] weights = network.layers();
    double[][][] descent = new double[weights.length][][];
    Adam[] optimisers = new Adam[weights.length];
    for (int l = 0; l < weights.length; l++) {
      descent[l] = new double[sizes[l] + 1][sizes[l + 1]];
      optimisers[l] = new Adam(weights[l]);
    }
    for (int epoch = 0; epoch < epochs; epoch++) {
      network.curve()[epoch] = pass(network, inputs, targets, descent);
      double decay = (1 + StrictMath.cos(Math.PI * epoch / epochs)) / 2;
      for (int l = 0; l < weights.length; l++) {
        optimisers[l].step(descent[l], decay * rate);
      }
      if (epoch % 50 == 49) {
        work.progress("training the network", epoch + 1, epochs);
      }
    }
    weights[layers] = OutputLayer.fit(network, inputs, targets);
    network.curve()[epochs] = pass(network, inputs, targets, descent);
    return network;
  }

  /** Sums the descent over all examples, and returns their mean squared error. */
  private double pass(
      Network network, double[][] inputs, double[][] targets, double[][][] descent) {
    double loss = 0;
    for (int i = 0; i < inputs.length; i++) {
      work.checkCancelled();
      loss += network.backpropagate(inputs[i], targets[i], descent);
    }
    return loss / inputs.length;
  }

  @Override
  public int getInvocationCount() {
    return invocations.get();
  }

  @Override
  public void setInvocationCount(int count) {
    invocations.set(count);
  }

  @Override
  public TrainerProvenance getProvenance() {
    return new TrainerProvenanceImpl(this);
  }
}
