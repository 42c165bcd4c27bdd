package dev.riesz.spark.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.internal.study.Cluster;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The masters that Spark accepts. */
public final class SparkCluster implements Cluster {
  /** The system property that is true when {@code spark-submit} started this process. */
  static final String SUBMITTED = "riesz.submitted";

  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[([1-9]\\d{0,3}|\\*)(\\s*,\\s*\\d{1,4})?])?"
              + "|local-cluster\\[\\s*[1-9]\\d{0,3}\\s*,\\s*[1-9]\\d{0,3}\\s*,\\s*\\d{1,7}\\s*]"
              + "|spark://.+|k8s://.+|yarn");
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLIS = 5000;

  @Override
  public void check(String master) {
    if (master.isEmpty() && Boolean.getBoolean(SUBMITTED)) {
      return;
    }
    if (!MASTER.matcher(master).matches()) {
      throw new BadInputException(
          ("'%s' is not a Spark master. Give spark://HOST:PORT, yarn, k8s://URL, local[THREADS] or"
                  + " local-cluster[EXECUTORS,CORES,MEGABYTES].")
              .formatted(master));
    }
    // Spark itself takes a minute to give up.
    if (master.startsWith(STANDALONE)
        && Arrays.stream(master.substring(STANDALONE.length()).split(",", -1))
            .noneMatch(SparkCluster::answers)) {
      throw new BadInputException(
          "No Spark master answers at %s. Check its host and port, and that it is running."
              .formatted(master));
    }
  }

  private static boolean answers(String hostAndPort) {
    try (Socket socket = new Socket()) {
      URI address = URI.create(STANDALONE + hostAndPort);
      socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public void run(Address address, Job job) {
    new SparkRunner(address, job).run();
  }
}
