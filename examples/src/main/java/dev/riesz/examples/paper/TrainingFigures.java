package dev.riesz.examples.paper;

import dev.riesz.Model;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.Samples;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Plot;
import dev.riesz.surrogates.internal.factors.Alignment;
import dev.riesz.surrogates.internal.factors.Triplet;
import dev.riesz.surrogates.internal.learning.Inputs;
import dev.riesz.surrogates.internal.neural.NeuralSurrogate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;

/** The training curves of networks that learn what the paper's do, with no reduced outputs. */
record TrainingFigures(Recorder recorder, Settings network, Report report) {
  private static final int LEVELS = 5;
  private static final String LAST_STEP = "The final drop is a solve for the last layer.";

  /** The singular values of W, and of its 2 × 2 to 16 × 16 partitions. */
  void byLevel(Model model) {
    Recorder.Seen seen = recorder.look(model);
    Samples samples = seen.samples();
    Plot plot = plot("Logarithms of the singular values");
    for (int level = 0; level < LEVELS; level++) {
      int parts = 1 << level;
      List<Integer> blocks =
          seen.heights().entrySet().stream()
              .filter(block -> Math.abs(block.getValue() - (double) model.testSize() / parts) < 1)
              .map(Map.Entry::getKey)
              .toList();
      if (!blocks.isEmpty()) {
        double[][] logs = new double[samples.points().size()][];
        Arrays.setAll(logs, i -> logs(samples, i, blocks));
        plot.line(parts + " × " + parts, curve(samples, logs));
      }
    }
    report.figure(
        model.name() + "-training",
        Figure.of("A network per partition of W", plot).note(LAST_STEP));
  }

  /** U, D and V of the block whose shape changes most. */
  void factorsOfOneBlock(Model model) {
    Samples samples = recorder.look(model).samples();
    int block =
        IntStream.range(0, samples.blockCount())
            .filter(id -> samples.core(id, samples.points().get(0)).isPresent())
            .boxed()
            .max(Comparator.comparingDouble(id -> changeOfShape(samples, id)))
            .orElseThrow();
    List<List<Triplet>> terms = aligned(samples, block);
    Map<String, Function<Triplet, double[]>> parts = new LinkedHashMap<>();
    parts.put("U", Triplet::left);
    parts.put("log D", term -> new double[] {Math.log10(term.value())});
    parts.put("V", Triplet::right);
    List<Panel> panels = new ArrayList<>();
    parts.forEach(
        (name, part) -> panels.add(plot(name).line("", curve(samples, rows(terms, part)))));
    report.figure(
        model.name() + "-training",
        new Figure("Networks for the aligned factors of one block", panels)
            .note("Geometric clustering; the block whose shape changes most.")
            .note(LAST_STEP));
  }

  /** At each sample, the first r of the terms that reach the tolerance at every one. */
  private static List<List<Triplet>> aligned(Samples samples, int block) {
    List<List<Triplet>> terms =
        samples.points().stream()
            .map(mu -> Triplet.of(samples.core(block, mu).orElseThrow()))
            .toList();
    long rank =
        terms.stream()
            .mapToLong(
                all -> all.stream().filter(term -> term.value() >= samples.tolerance()).count())
            .min()
            .orElseThrow();
    return Alignment.of(
        terms.stream().map(all -> all.subList(0, (int) Math.min(rank, samples.rank()))).toList(),
        Inputs.of(samples),
        new double[terms.size()]);
  }

  /** How far a block is from only growing; most Helmholtz blocks have constant U and V. */
  private static double changeOfShape(Samples samples, int block) {
    DMatrixRMaj low = samples.core(block, samples.space().fromUnit(0)).orElseThrow();
    DMatrixRMaj high = samples.core(block, samples.space().fromUnit(1)).orElseThrow();
    NormOps_DDRM.normalizeF(low);
    NormOps_DDRM.normalizeF(high);
    return SpecializedOps_DDRM.diffNormF(low, high);
  }

  private static double[][] rows(List<List<Triplet>> terms, Function<Triplet, double[]> part) {
    return terms.stream()
        .map(atPoint -> atPoint.stream().map(part).flatMapToDouble(Arrays::stream).toArray())
        .toArray(double[][]::new);
  }

  private static double[] logs(Samples samples, int sample, List<Integer> blocks) {
    return blocks.stream()
        .flatMapToDouble(
            block ->
                IntStream.rangeClosed(0, samples.rank())
                    .mapToDouble(index -> samples.logSingularValue(sample, block, index)))
        .toArray();
  }

  /** The loss per output, for targets taken about their mean. */
  private double[] curve(Samples samples, double[][] targets) {
    int outputs = targets[0].length;
    double[][] centred = new double[targets.length][outputs];
    for (int j = 0; j < outputs; j++) {
      int column = j;
      double mean = Arrays.stream(targets).mapToDouble(row -> row[column]).average().orElseThrow();
      for (int i = 0; i < targets.length; i++) {
        centred[i][j] = targets[i][j] - mean;
      }
    }
    double[] curve =
        new NeuralSurrogate()
            .learner(network)
            .fit(Inputs.of(samples), centred, samples.seed(), Work.SERIAL)
            .trainingCurve();
    return Arrays.stream(curve).map(loss -> loss / outputs).toArray();
  }

  private static Plot plot(String title) {
    return new Plot(title, Axis.linear("epoch"), Axis.log("mean squared error"));
  }
}
