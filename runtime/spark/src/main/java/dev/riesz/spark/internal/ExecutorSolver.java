package dev.riesz.spark.internal;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.study.Batch;
import dev.riesz.internal.study.BatchSolver;
import dev.riesz.internal.study.Observables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The model on one executor, shared by its tasks for as long as it lives. It runs in the class
 * loader that {@link SolveTask} makes, where Spark is not visible.
 */
public final class ExecutorSolver implements UnaryOperator<byte[]> {
  private final BatchSolver solver;

  /** Opens an unpacked {@link Shipment}. */
  public ExecutorSolver(Path shipment) throws IOException {
    Riesz.Builder builder = Riesz.builder().threads(1);
    Path plugins = shipment.resolve(Shipment.PLUGINS);
    if (Files.isDirectory(plugins)) {
      try (Stream<Path> folders = Files.list(plugins)) {
        folders.sorted().forEach(builder::pluginFolder);
      }
    }
    Settings overrides =
        Files.readAllLines(shipment.resolve(Shipment.OVERRIDES)).stream()
            .map(Case::parseSetting)
            .reduce(Settings.none(), Settings::with);
    Model model = builder.build().load(shipment.resolve(Shipment.MODEL)).with(overrides);
    solver =
        new BatchSolver(
            model,
            Observables.fromBytes(Files.readAllBytes(shipment.resolve(Shipment.OBSERVABLES))));
  }

  @Override
  public byte[] apply(byte[] batch) {
    return solver.solve(Batch.fromBytes(batch), Work.SERIAL).toBytes();
  }
}
