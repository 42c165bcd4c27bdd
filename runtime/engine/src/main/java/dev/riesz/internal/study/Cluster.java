package dev.riesz.internal.study;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Runs studies on other machines. Found by {@link ServiceLoader}, as it is an optional download.
 */
public interface Cluster {
  /**
   * A runner that connects when it is run, and disconnects when it ends.
   *
   * @param master the cluster's address
   * @param modelFile the saved model
   * @param overrides settings that the executors apply to it
   * @param pluginFolders the plugins that go with it
   * @param work the caller's cancellation
   */
  StudyRunner runner(
      String master, Path modelFile, Settings overrides, List<Path> pluginFolders, Work work);

  /** Refuses an address that cannot be used, before any long work. */
  void check(String master);
}
