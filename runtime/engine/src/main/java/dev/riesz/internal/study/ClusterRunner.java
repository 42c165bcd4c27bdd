package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Solves a study on a cluster, to which it ships the trained model as a file. */
final class ClusterRunner implements StudyRunner {

  private final Cluster.Address address;
  private final Model model;
  private final Observables observables;
  private final Work work;
  private final Consumer<String> warnings;

  ClusterRunner(
      Cluster.Address address,
      Model model,
      Observables observables,
      Work work,
      Consumer<String> warnings) {

    this.address = address;
    this.model = model;
    this.observables = observables;
    this.work = work;
    this.warnings = warnings;
  }

  /** The implementation on the class path. */
  static Cluster find() {
    return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--master needs Spark, which is not on the class path. The riesz shell script fetches it; elsewhere, run"
                        + " 'mvn package' and give runtime/spark/target/riesz-spark-*-submit.jar to spark-submit."));
  }

  @Override
  public void run(Batches batches, Consumer<BatchResult> results) {
    try {
      Path file = Files.createTempFile("study", ".riesz");
      file.toFile().deleteOnExit();
      try {
        model.save(file);
        find().run(address, new Job(file, batches, results));
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot save the model in the temporary folder. Free some space there.", e);
    }
  }

  private final class Job implements Cluster.Job {
    private final Path modelFile;
    private final Batches batches;
    private final Consumer<BatchResult> results;
    private boolean warned;

    Job(Path modelFile, Batches batches, Consumer<BatchResult> results) {
      this.modelFile = modelFile;
      this.batches = batches;
      this.results = results;
    }

    @Override
    public Path modelFile() {
      return modelFile;
    }

    @Override
    public byte[] instructions() {
      return observables.toBytes();
    }

    @Override
    public List<byte[]> nextWave(double seconds, int cores, int wavesInFlight) {
      long bytes = WAITING_BYTES / wavesInFlight;
      int count = batches.affordable(cores, bytes);
      if (count < cores && !warned) {
        warned = true;
        warn(
            "The driver's memory holds the field statistics of only %s of the %s cores. Give it more with JAVA_OPTS=-Xmx, or write only rows."
                .formatted(count, cores));
      }
      return Stream.generate(() -> batches.next(seconds, count, bytes / count))
          .limit(count)
          .flatMap(Optional::stream)
          .map(Batch::toBytes)
          .toList();
    }

    @Override
    public void accept(byte[] result) {
      results.accept(BatchResult.fromBytes(result));
    }

    @Override
    public void checkCancelled() {
      work.checkCancelled();
    }

    @Override
    public void warn(String message) {
      warnings.accept(message);
    }
  }
}
