package dev.riesz.spark.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.io.Text;
import java.io.IOException;
import java.io.Reader;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A quiet Spark context. A {@code spark.*} system property overrides spark-defaults.conf, which
 * overrides the choices made here.
 */
final class SparkConnection implements AutoCloseable {
  private static final String LOG_CONFIGURATION = "log4j2.configurationFile";

  private final JavaSparkContext context;

  SparkConnection(String master, boolean verbose) {
    if (!verbose && System.getProperty(LOG_CONFIGURATION) == null) {
      System.setProperty(LOG_CONFIGURATION, "classpath:dev/riesz/spark/internal/quiet.properties");
    }
    SparkConf conf = new SparkConf();
    if (!master.isEmpty()) {
      conf.setMaster(master);
    }
    if (!Boolean.getBoolean(SparkCluster.SUBMITTED)) {
      defaults(System.getenv()).forEach(conf::setIfMissing);
    } else if (!verbose) {
      // Logging was set up before this class was loaded.
      conf.setIfMissing("spark.log.level", "ERROR");
    }
    conf.setIfMissing("spark.app.name", "riesz sweep")
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // The history of a long study's jobs would fill the driver's heap.
        .setIfMissing("spark.ui.retainedJobs", "50")
        .setIfMissing("spark.ui.retainedStages", "50")
        .setIfMissing("spark.driver.maxResultSize", "0");
    if (conf.get("spark.master", "").startsWith("local")) {
      String loopback = InetAddress.getLoopbackAddress().getHostAddress();
      conf.set("spark.driver.host", loopback).set("spark.driver.bindAddress", loopback);
    }
    context = new JavaSparkContext(conf);
  }

  /** What spark-defaults.conf says. Only {@code spark-submit} reads that file by itself. */
  static Map<String, String> defaults(Map<String, String> environment) {
    String folder = environment.getOrDefault("SPARK_CONF_DIR", "");
    Path file =
        (folder.isEmpty()
                ? Path.of(environment.getOrDefault("SPARK_HOME", "/"), "conf")
                : Path.of(folder))
            .resolve("spark-defaults.conf");
    if (!Files.isRegularFile(file)) {
      return Map.of();
    }
    Properties properties = new Properties();
    try (Reader in = Text.open(Files.newInputStream(file), file.toString())) {
      properties.load(in);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read %s. Check its permissions, or set SPARK_CONF_DIR.".formatted(file), e);
    }
    // The driver is this process, whatever the file says of where drivers run.
    return properties.stringPropertyNames().stream()
        .filter(key -> key.startsWith("spark.") && !key.equals("spark.submit.deployMode"))
        .collect(Collectors.toMap(key -> key, key -> properties.getProperty(key).strip()));
  }

  JavaSparkContext context() {
    return context;
  }

  /** Whether a cluster has granted no executor yet. The driver counts as one. */
  boolean lacksExecutors() {
    return !context.isLocal() && context.sc().statusTracker().getExecutorInfos().length <= 1;
  }

  @Override
  public void close() {
    boolean ownWorkers = context.master().startsWith("local-cluster");
    String application = context.sc().applicationId();
    context.close();
    String home = System.getenv("SPARK_HOME");
    if (ownWorkers && home != null) {
      // These workers end with the study, and so never clear their copies of the shipment away.
      Shipment.deleteFolder(Path.of(home, "work", application));
    }
  }
}
