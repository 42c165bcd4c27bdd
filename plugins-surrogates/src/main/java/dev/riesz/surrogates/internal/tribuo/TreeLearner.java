package dev.riesz.surrogates.internal.tribuo;

import dev.riesz.api.Work;
import dev.riesz.surrogates.internal.bytes.Packer;
import dev.riesz.surrogates.internal.bytes.Unpacker;
import dev.riesz.surrogates.internal.dense.Vectors;
import dev.riesz.surrogates.internal.learning.Learner;
import dev.riesz.surrogates.internal.learning.Regression;
import java.util.ArrayList;
import java.util.List;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTJointRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/**
 * One regression tree, or the mean of several with random splits. Tribuo's own ensemble trainer
 * logs each member and cannot be cancelled, so the loop is here.
 *
 * @param trees how many
 */
record TreeLearner(int trees) implements Learner {
  private static final int DEEPEST = 40;

  @Override
  public Regression fit(double[][] inputs, double[][] targets, long seed, Work work) {
    return Growing.forest(trees, inputs, targets, seed, work);
  }

  @Override
  public Regression read(Unpacker in, int inputs, int outputs) {
    List<Tree> forest = new ArrayList<>();
    for (int i = 0; i < trees; i++) {
      forest.add(readTree(in, inputs, outputs, 0));
    }
    return new Forest(forest);
  }

  private static Tree readTree(Unpacker in, int inputs, int outputs, int depth) {
    int input = in.integer();
    in.require(input < inputs && depth <= DEEPEST + 1);
    return input < 0
        ? new Leaf(in.vector(outputs))
        : new Split(
            input,
            in.vector(1)[0],
            readTree(in, inputs, outputs, depth + 1),
            readTree(in, inputs, outputs, depth + 1));
  }

  /** The only part that loads Tribuo. */
  private static final class Growing {
    static Forest forest(int trees, double[][] inputs, double[][] targets, long seed, Work work) {
      var trainer =
          new CARTJointRegressionTrainer(
              DEEPEST, 1, 0, 1, trees > 1, new MeanSquaredError(), false, seed);
      var dataset = Datasets.of(inputs, targets);
      List<Tree> forest = new ArrayList<>();
      for (int i = 0; i < trees; i++) {
        work.checkCancelled();
        forest.add(plain(trainer.train(dataset).getRoot()));
      }
      return new Forest(forest);
    }

    private static Tree plain(Node<Regressor> node) {
      return node instanceof SplitNode<Regressor> split
          ? new Split(
              split.getFeatureID(),
              split.splitValue(),
              plain(split.getLessThanOrEqual()),
              plain(split.getGreaterThan()))
          : new Leaf(((LeafNode<Regressor>) node).getOutput().getValues());
    }
  }

  private interface Tree extends Regression {}

  private record Leaf(double[] outputs) implements Tree {
    @Override
    public double[] predict(double[] inputs) {
      return outputs.clone();
    }

    @Override
    public void write(Packer out) {
      out.integer(-1).vector(outputs);
    }
  }

  private record Split(int input, double at, Tree below, Tree above) implements Tree {
    @Override
    public double[] predict(double[] inputs) {
      return (inputs[input] > at ? above : below).predict(inputs);
    }

    @Override
    public void write(Packer out) {
      out.integer(input).vector(at);
      below.write(out);
      above.write(out);
    }
  }

  private record Forest(List<Tree> trees) implements Regression {
    @Override
    public double[] predict(double[] inputs) {
      double[] mean = trees.get(0).predict(inputs);
      for (Tree tree : trees.subList(1, trees.size())) {
        Vectors.addScaled(1, tree.predict(inputs), mean);
      }
      Vectors.scale(1.0 / trees.size(), mean);
      return mean;
    }

    @Override
    public void write(Packer out) {
      trees.forEach(tree -> tree.write(out));
    }
  }
}
