package dev.riesz.spark.internal;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.internal.study.Cluster;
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
  private final UnaryOperator<byte[]> solver;

  /** Opens an unpacked {@link Shipment}. */
  public ExecutorSolver(Path shipment) throws IOException {
    Riesz.Builder builder = Riesz.builder().threads(1);
    Path plugins = shipment.resolve(Shipment.PLUGINS);
    if (Files.isDirectory(plugins)) {
      try (Stream<Path> folders = Files.list(plugins)) {
        folders.sorted().forEach(builder::pluginFolder);
      }
    }
    Model model = builder.build().load(shipment.resolve(Shipment.MODEL));
    solver = Cluster.solver(model, Files.readAllBytes(shipment.resolve(Shipment.INSTRUCTIONS)));
  }

  @Override
  public byte[] apply(byte[] batch) {
    return solver.apply(batch);
  }
}
