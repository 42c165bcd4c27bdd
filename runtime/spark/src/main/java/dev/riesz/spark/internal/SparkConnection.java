package dev.riesz.spark.internal;

import java.net.InetAddress;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A quiet Spark context. Any {@code spark.*} system property overrides the choices made here. */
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
