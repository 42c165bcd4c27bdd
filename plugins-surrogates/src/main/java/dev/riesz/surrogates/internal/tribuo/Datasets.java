package dev.riesz.surrogates.internal.tribuo;

import java.util.stream.IntStream;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Plain rows as Tribuo's examples. */
public final class Datasets {
  private Datasets() {}

  /** An example per row. Features and outputs keep the order of the columns. */
  public static Dataset<Regressor> of(double[][] inputs, double[][] targets) {
    RegressionFactory factory = new RegressionFactory();
    var dataset =
        new MutableDataset<Regressor>(new SimpleDataSourceProvenance("samples", factory), factory);
    String[] outputs = names("y", targets[0].length);
    for (int i = 0; i < inputs.length; i++) {
      dataset.add(example(inputs[i], new Regressor(outputs, targets[i])));
    }
    return dataset;
  }

  private static Example<Regressor> example(double[] inputs, Regressor output) {
    return new ArrayExample<>(output, names("x", inputs.length), inputs);
  }

  /** Tribuo sorts by name, so the numbers all have one length. */
  private static String[] names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + (1_000_000 + i)).toArray(String[]::new);
  }
}
