package dev.riesz.surrogates.internal.neural;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.math.la.DenseVector;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.regression.Regressor;

/** A trained network as a Tribuo model. A model file keeps its plain weights only. */
@SuppressWarnings("serial") // Tribuo makes every model Serializable; this one is never serialised.
public final class NetworkModel extends Model<Regressor> {
  private final String[] outputs;
  private final Network network;

  NetworkModel(
      String name,
      ModelProvenance provenance,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<Regressor> outputInfo,
      String[] outputs,
      Network network) {
    super(name, provenance, features, outputInfo, false);
    this.outputs = outputs;
    this.network = network;
  }

  Network network() {
    return network;
  }

  @Override
  public Prediction<Regressor> predict(Example<Regressor> example) {
    double[] inputs = DenseVector.createDenseVector(example, featureIDMap, false).toArray();
    return new Prediction<>(
        new Regressor(outputs, network.predict(inputs)), inputs.length, example);
  }

  /** Empty, which is how Tribuo says that a model cannot rank its features. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int count) {
    return Map.of();
  }

  @Override
  public Optional<Excuse<Regressor>> getExcuse(Example<Regressor> example) {
    return Optional.empty();
  }

  @Override
  protected NetworkModel copy(String newName, ModelProvenance newProvenance) {
    return new NetworkModel(newName, newProvenance, featureIDMap, outputIDInfo, outputs, network);
  }
}
