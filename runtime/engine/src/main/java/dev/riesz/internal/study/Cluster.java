package dev.riesz.internal.study;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/**
 * Runs studies on other machines. Found by {@link ServiceLoader}, as it is an optional download.
 */
public interface Cluster {
  /** The system property that is true when a cluster's own tool started this process. */
  String SUBMITTED = "riesz.submitted";

  /**
   * What a cluster needs to solve.
   *
   * @param master the cluster's address, or empty for the one that started this process
   * @param modelFile the saved model
   * @param overrides settings that the executors apply to it
   * @param pluginFolders the plugins that go with it
   * @param verbose whether to show the cluster's own log
   */
  record Job(
      String master,
      Path modelFile,
      Settings overrides,
      List<Path> pluginFolders,
      boolean verbose) {}

  /** Refuses an address that cannot be used, before any long work. */
  void check(String master);

  /** A runner that connects when it is run, and disconnects when it ends. */
  StudyRunner runner(Job job, Work work, Consumer<String> warnings);
}
