package dev.riesz.internal.offline;

import dev.riesz.Case;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.online.Subspace;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.Configuration;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.storage.ModelFile;
import dev.riesz.internal.storage.ModelFileWriter;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.internal.storage.SettingsCodec;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.Fingerprint;
import java.io.ByteArrayInputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The sections of a model file. The matrices are not among them: the plugin assembles them again,
 * since θ, the load and the evaluator are its code, and a fingerprint shows that it has not
 * changed.
 */
public final class ModelCodec {
  private static final String SETTINGS = "settings";
  private static final String FILES = "files";
  private static final String FINGERPRINT = "fingerprint";
  private static final String SUBSPACE = "subspace";
  private static final String REPORT = "report";
  private static final String HIERARCHY = "hierarchy";

  private ModelCodec() {}

  public static void write(
      Path path, Configuration configuration, Offline offline, TrainedParts trained, Work work) {
    Map<String, Consumer<SectionWriter>> sections = new LinkedHashMap<>();
    sections.put(SETTINGS, out -> SettingsCodec.write(configuration.settings(), out));
    sections.put(FILES, out -> writeMap(trained.files(), out, out::writeBytes));
    sections.put(FINGERPRINT, Fingerprint.of(offline.system(work))::write);
    sections.put(SUBSPACE, trained.subspace()::write);
    sections.put(
        REPORT,
        out -> {
          writeMap(trained.facts(), out, out::writeString);
          out.writeInt(trained.warnings().size());
          trained.warnings().forEach(out::writeString);
        });
    if (trained.hasHierarchy()) {
      sections.put(HIERARCHY, offline.hierarchy(work)::write);
    }
    ModelFileWriter.write(path, sections, work);
  }

  /** The case that the model was trained from, which needs no plugin to read. */
  public static Case readCase(ModelFile file) {
    Settings settings = SettingsCodec.read(file.section(SETTINGS));
    return Case.of(settings.get(CoreSettings.PROBLEM))
        .with(settings)
        .withFiles(served(readFiles(file)));
  }

  public static Configuration readConfiguration(ModelFile file, PluginCatalog plugins) {
    Settings settings = SettingsCodec.read(file.section(SETTINGS));
    String name = settings.get(CoreSettings.PROBLEM);
    if (plugins.all().stream()
        .noneMatch(
            info -> info.kind() == PluginKind.PROBLEM && info.plugin().name().equals(name))) {
      throw new BadInputException(
          "The model %s was built by the problem plugin '%s', which is missing. Load its jar with --plugins DIR."
              .formatted(file.path(), name));
    }
    ProblemFamily family = (ProblemFamily) plugins.require(PluginKind.PROBLEM, name).plugin();
    try {
      return Configuration.restored(settings, family);
    } catch (BadInputException e) {
      throw changed(file, name, "its parameters");
    }
  }

  public static Offline readOffline(
      ModelFile file, Configuration configuration, HierarchyBuilder builder, Work work) {
    Map<String, byte[]> files = readFiles(file);
    Offline offline = Offline.untrained(configuration, served(files), builder);
    CheckedSystem system = offline.system(work);
    Optional<String> difference =
        Fingerprint.read(file.section(FINGERPRINT)).difference(Fingerprint.of(system));
    if (difference.isPresent()) {
      throw changed(file, configuration.family().name(), difference.get());
    }
    SectionReader report = file.section(REPORT);
    Map<String, String> facts = readMap(report, report::readString);
    List<String> warnings = Stream.generate(report::readString).limit(report.readCount()).toList();
    TrainedParts trained =
        new TrainedParts(
            files,
            Subspace.read(file.section(SUBSPACE), system),
            facts,
            warnings,
            file.has(HIERARCHY),
            file.checksum());
    Function<Work, Hierarchy> reader =
        call -> builder.read(file.section(HIERARCHY), system, configuration.settings(), call);
    return offline.with(trained, Optional.of(reader).filter(unused -> trained.hasHierarchy()));
  }

  private static BadInputException changed(ModelFile file, String plugin, String part) {
    return new BadInputException(
        "The problem plugin '%s' has changed since the model %s was trained: it differs in %s. Restore the plugin, or train again."
            .formatted(plugin, file.path(), part));
  }

  private static Map<String, byte[]> readFiles(ModelFile file) {
    SectionReader in = file.section(FILES);
    return readMap(in, in::readBytes);
  }

  private static CaseFiles served(Map<String, byte[]> files) {
    return path -> {
      byte[] bytes = files.get(path);
      if (bytes == null) {
        throw new NoSuchFileException(
            path, null, "it is not inside the model; train from the case file");
      }
      return new ByteArrayInputStream(bytes);
    };
  }

  private static <T> void writeMap(Map<String, T> map, SectionWriter out, Consumer<T> valueWriter) {
    out.writeInt(map.size());
    map.forEach(
        (key, value) -> {
          out.writeString(key);
          valueWriter.accept(value);
        });
  }

  private static <T> Map<String, T> readMap(SectionReader in, Supplier<T> valueReader) {
    Map<String, T> map = new LinkedHashMap<>();
    for (int left = in.readCount(); left > 0; left--) {
      map.put(in.readString(), valueReader.get());
    }
    return map;
  }
}
