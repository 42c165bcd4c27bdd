package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.api.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The seam between studies and a cluster, and all that the Spark module knows of the engine's
 * internals. Batches and their results cross it as bytes. The implementation is found by {@link
 * java.util.ServiceLoader}, as it is an optional download.
 */
public interface Cluster {
  /**
   * Which cluster to use.
   *
   * @param master its address, or empty for the one that started this process
   * @param pluginFolders the plugins that go with the model
   * @param verbose whether to show the cluster's own log
   */
  record Address(String master, List<Path> pluginFolders, boolean verbose) {}

  /** One study, as its driver sees it. */
  interface Job {
    /** The saved model. */
    Path modelFile();

    /** What {@link Cluster#solver} needs beside the model. */
    byte[] instructions();

    /**
     * The next batches, each for about so many seconds: one for each core, or fewer if the results
     * of so many waves would not fit in the driver's memory. After the last there are none.
     */
    List<byte[]> nextWave(double seconds, int cores, int wavesInFlight);

    /** Takes the result of each batch, in order. */
    void accept(byte[] result);

    /** Throws if the study was cancelled. */
    void checkCancelled();

    void warn(String message);
  }

  /** Refuses an address that cannot be used, before any long work. */
  void check(String master);

  /** Connects, solves every batch and disconnects. */
  void run(Address address, Job job);

  /** On an executor: turns a batch into its result. Any number of threads may share it. */
  static UnaryOperator<byte[]> solver(Model model, byte[] instructions) {
    Observables observables = Observables.fromBytes(instructions);
    Subject subject = new SteadySubject(model);
    BatchSolver solver =
        new BatchSolver(
            subject.solver(observables, true),
            subject.columns(observables),
            observables,
            FieldSampler.of(model, observables.fields()));
    return batch -> solver.solve(Batch.fromBytes(batch), Work.SERIAL).toBytes();
  }
}
