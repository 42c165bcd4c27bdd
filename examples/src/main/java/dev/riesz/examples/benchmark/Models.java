package dev.riesz.examples.benchmark;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Trains each subject once. Models wait in files, so that one at a time is in memory. */
final class Models {
  private final Riesz riesz;
  private final Options options;
  private final Path folder;
  private final PrintWriter log;

  /**
   * A finished training.
   *
   * @param file the model
   * @param seconds the time to assemble, train and save: on one thread, its processor time
   * @param heap the sum of the peaks of the heap's pools, in bytes, garbage included
   */
  record Training(Path file, double seconds, double heap) {
    double bytes() throws IOException {
      return (double) Files.size(file);
    }
  }

  Models(Riesz riesz, Options options, Path folder, PrintWriter log) {
    this.riesz = riesz;
    this.options = options;
    this.folder = folder;
    this.log = log;
  }

  /** Trained with H. */
  Model full(Subject subject) throws IOException {
    return riesz.load(train(subject, true).file());
  }

  Training train(Subject subject, boolean hierarchy) throws IOException {
    Path file = file(subject, hierarchy);
    if (Files.notExists(notes(file))) {
      log.println("Training " + subject.label() + (hierarchy ? "" : " without H"));
      Case source = riesz.caseOf(subject.target()).with(settings(subject, hierarchy));
      System.gc();
      List<MemoryPoolMXBean> pools =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .toList();
      pools.forEach(MemoryPoolMXBean::resetPeakUsage);
      // Processor time lets a long training run ahead of the measurements, on a busy machine.
      double seconds =
          new Clock(options.threads == 1, 0).time(() -> riesz.train(source).save(file));
      long heap = pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
      Files.write(notes(file), List.of(Double.toString(seconds), Long.toString(heap)));
    }
    List<String> notes = Files.readAllLines(notes(file));
    return new Training(file, Double.parseDouble(notes.get(0)), Double.parseDouble(notes.get(1)));
  }

  private Settings settings(Subject subject, boolean hierarchy) {
    Settings settings = subject.settings().with(options.settings());
    return settings.with("training.hierarchy", hierarchy);
  }

  /** The name covers everything that the model or its training time depends on. */
  private Path file(Subject subject, boolean hierarchy) {
    String key = subject.target() + settings(subject, hierarchy) + options.threads;
    return folder.resolve(subject.name() + "-" + Integer.toHexString(key.hashCode()) + ".riesz");
  }

  private static Path notes(Path file) {
    return file.resolveSibling(file.getFileName() + ".txt");
  }
}
