package dev.riesz.internal.hierarchical.learning;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Fitted;
import dev.riesz.internal.hierarchical.bases.ParameterBox;
import dev.riesz.internal.hierarchical.forming.Predictions;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.CompressionSettings;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.system.DiscreteSystem;
import dev.riesz.report.SurrogateReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What training found: the fitted plugins, the surrogates' scores, and what went wrong. */
public final class Training {
  /** No training at all. */
  public static final Training NONE = new Training(List.of(), List.of(), List.of());

  private static final int UNSEEN_POINTS = 12;
  private static final double AS_GOOD = 0.002;

  private final List<SavedFit> fits;
  private final List<SurrogateReport> reports;
  private final List<String> warnings;

  Training(List<SavedFit> fits, List<SurrogateReport> reports, List<String> warnings) {
    this.fits = List.copyOf(fits);
    this.reports = List.copyOf(reports);
    this.warnings = List.copyOf(warnings);
  }

  /** Fits and scores every surrogate that learns, and fits the compressor. */
  public static Training run(
      DiscreteSystem system,
      SampleTable samples,
      PluginCatalog catalog,
      BlockCompressor compressor,
      Settings settings,
      Work work) {
    List<Parameters> unseen = new ParameterBox(system).unseen(UNSEEN_POINTS, samples.seed());
    SampleTable truth =
        SampleTable.record(
            system, samples.tree(), samples.seed(), unseen, "Sampling test points", work);
    List<PluginInfo> surrogates =
        catalog.all().stream().filter(info -> info.kind() == PluginKind.SURROGATE).toList();
    List<SavedFit> fits = new ArrayList<>();
    List<SurrogateReport> reports = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < surrogates.size(); i++) {
      work.progress("Fitting surrogates", i, surrogates.size());
      AdmissibilitySurrogate surrogate = (AdmissibilitySurrogate) surrogates.get(i).plugin();
      String name = surrogate.name();
      boolean chosen = settings.find(CompressionSettings.SURROGATE).equals(Optional.of(name));
      try {
        if (surrogate.learns()) {
          catalog.require(PluginKind.SURROGATE, name); // Refuses a name that two jars use.
          var predictor = surrogate.fit(samples, settings, work);
          SurrogateReport report = Scorer.score(name, predictor, truth, work);
          fits.add(save(PluginKind.SURROGATE, surrogate, predictor, settings));
          reports.add(report);
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        warnings.add(warning("Surrogate", name, chosen, e, work));
      }
    }
    work.progress("Fitting surrogates", surrogates.size(), surrogates.size());
    try {
      if (compressor.learns()) {
        fits.add(
            save(
                PluginKind.COMPRESSOR,
                compressor,
                compressor.fit(samples, settings, work),
                settings));
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      warnings.add(warning("Compressor", compressor.name(), true, e, work));
    }
    return new Training(fits, reports, warnings);
  }

  /** Reads what {@link #write} wrote. */
  public static Training read(SectionReader in) {
    List<SavedFit> fits = new ArrayList<>();
    for (int i = in.readCount(); i > 0; i--) {
      fits.add(new SavedFit(in.readString(), in.readBytes()));
    }
    List<SurrogateReport> reports = new ArrayList<>();
    for (int i = in.readCount(); i > 0; i--) {
      SurrogateReport report =
          new SurrogateReport(
              in.readString(),
              in.readDouble(),
              in.readDouble(),
              in.readDoubles(),
              in.readDoubles(),
              in.readDoubles());
      in.require(
          report.agreement() >= 0
              && report.agreement() <= 1
              && report.trueLogs().length == report.predictedLogs().length,
          "a surrogate's score");
      reports.add(report);
    }
    List<String> warnings = new ArrayList<>();
    for (int i = in.readCount(); i > 0; i--) {
      warnings.add(in.readString());
    }
    return new Training(fits, reports, warnings);
  }

  /** Writes the fits, the scores and the warnings. */
  public void write(SectionWriter out) {
    out.writeInt(fits.size());
    for (SavedFit fit : fits) {
      out.writeString(fit.key());
      out.writeBytes(fit.bytes());
    }
    out.writeInt(reports.size());
    for (SurrogateReport report : reports) {
      out.writeString(report.name());
      out.writeDouble(report.agreement());
      out.writeDouble(report.logError());
      out.writeDoubles(report.trueLogs());
      out.writeDoubles(report.predictedLogs());
      out.writeDoubles(report.trainingCurve());
    }
    out.writeInt(warnings.size());
    warnings.forEach(out::writeString);
  }

  /** Each surrogate's score. */
  public List<SurrogateReport> reports() {
    return reports;
  }

  /** The plugins that could not be fitted. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The surrogates, best first. Among those nearly as good as the best, the smallest saved fit
   * comes first.
   */
  public List<String> ranking() {
    double good = reports.stream().mapToDouble(Training::loss).min().orElse(0) + AS_GOOD;
    return reports.stream()
        .sorted(
            Comparator.comparingDouble((SurrogateReport report) -> Math.max(loss(report), good))
                .thenComparingInt(report -> savedBytes(report.name())))
        .map(SurrogateReport::name)
        .toList();
  }

  /**
   * Lower is better. Singular values that are off by a factor of 10 cost as much as getting 10% of
   * the admissibility decisions wrong.
   */
  private static double loss(SurrogateReport report) {
    return report.logError() / 10 - report.agreement();
  }

  private int savedBytes(String surrogate) {
    String start = SavedFit.title(PluginKind.SURROGATE, surrogate);
    return fits.stream()
        .filter(fit -> fit.key().startsWith(start))
        .mapToInt(fit -> fit.bytes().length)
        .sum();
  }

  Optional<byte[]> saved(String key) {
    return fits.stream()
        .filter(fit -> fit.key().equals(key) && fit.bytes().length > 0)
        .map(fit -> fit.bytes().clone())
        .findFirst();
  }

  private static SavedFit save(PluginKind kind, Plugin plugin, Fitted fitted, Settings settings) {
    return new SavedFit(SavedFit.key(kind, plugin, settings), fitted.save().clone());
  }

  /** Bad input to a plugin that the user chose stops the training; nothing else does. */
  private static String warning(
      String kind, String name, boolean chosen, Throwable failure, Work work) {
    work.checkCancelled();
    if (chosen && failure instanceof BadInputException refusal) {
      throw refusal;
    }
    return "%s '%s' could not be trained (%s), so the model is saved without it."
        .formatted(kind, name, Predictions.describe(failure));
  }
}
