package dev.riesz.internal.offline;

import dev.riesz.Case;
import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.internal.accuracy.EstimatorTables;
import dev.riesz.internal.accuracy.Opinions;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.reduced.Patch;
import dev.riesz.internal.reduced.Patches;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
  private static final String PATCHES = "subspaces";
  private static final String ESTIMATOR = "estimator";
  private static final String OUTLOOK = "outlook";
  private static final String REPORT = "report";
  private static final String HIERARCHY = "hierarchy";

  private static final String CELLS = "cells";
  private static final String OPINIONS = "opinions";

  private ModelCodec() {}

  public static void write(
      Path path,
      Configuration configuration,
      OfflineCells offline,
      TrainedModel trained,
      Work work) {
    Map<String, Consumer<SectionWriter>> sections = new LinkedHashMap<>();
    sections.put(SETTINGS, out -> SettingsCodec.write(configuration.settings(), out));
    sections.put(FILES, out -> writeMap(trained.files(), out, out::writeBytes));
    sections.put(
        CELLS,
        out -> {
          out.writeInt(configuration.generation());
          out.writeInt(trained.cells().size());
        });
    for (int i = 0; i < trained.cells().size(); i++) {
      TrainedParts cell = trained.cells().get(i);
      sections.put(of(FINGERPRINT, i), cell.fingerprint()::write);
      Patch first = cell.patches().all().get(0);
      if (first.subspace().size() > 0 && first.subspace().amplification().isEmpty()) {
        // One from format 1 stays as it was, to be calibrated when it is used.
        sections.put(of(SUBSPACE, i), first.subspace()::write);
      } else {
        sections.put(of(PATCHES, i), cell.patches()::write);
      }
      sections.put(of(ESTIMATOR, i), cell.estimator()::write);
      if (cell.outlook().isPresent()) {
        sections.put(of(OUTLOOK, i), cell.outlook().get()::write);
      }
      sections.put(of(OPINIONS, i), cell.opinions()::write);
      sections.put(
          of(REPORT, i),
          out -> {
            writeMap(cell.facts(), out, out::writeString);
            out.writeInt(cell.warnings().size());
            cell.warnings().forEach(out::writeString);
          });
      if (cell.hierarchy().isPresent()) {
        sections.put(of(HIERARCHY, i), offline.cell(i, work).hierarchy(work)::write);
      }
    }
    ModelFileWriter.write(path, sections, work);
  }

  /** The name of a cell's section. The first cell's are those of format 1, which has only one. */
  private static String of(String section, int cell) {
    return cell == 0 ? section : section + "." + cell;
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
    int generation = file.has(CELLS) ? file.section(CELLS).readInt() : 1;
    try {
      return Configuration.restored(settings, family, generation);
    } catch (BadInputException e) {
      throw changed(file.path(), name, "its parameters");
    }
  }

  /** Only the default point's cell is checked at once, since each check assembles a G. */
  public static OfflineCells readOffline(
      ModelFile file, Configuration configuration, HierarchyBuilder builder, Work work) {
    Map<String, byte[]> files = readFiles(file);
    OfflineCells offline = OfflineCells.untrained(configuration, served(files), builder);
    String plugin = configuration.family().name();
    if (offline.count(work) != cellCount(file)) {
      throw changed(file.path(), plugin, "its parameter cells");
    }
    List<Fingerprint> fingerprints =
        IntStream.range(0, cellCount(file))
            .mapToObj(i -> Fingerprint.read(file.section(of(FINGERPRINT, i))))
            .toList();
    Set<Integer> checked = ConcurrentHashMap.newKeySet();
    Path path = file.path();
    BiConsumer<Integer, CheckedSystem> check =
        (i, system) -> {
          if (!checked.contains(i)) {
            Optional<String> difference = fingerprints.get(i).difference(Fingerprint.of(system));
            if (difference.isPresent()) {
              throw changed(path, plugin, difference.get());
            }
            checked.add(i);
          }
        };
    int usual = offline.indexAt(configuration.space().complete(Parameters.none()), work);
    check.accept(usual, offline.cell(usual, work).system(work));
    List<TrainedParts> cells = new ArrayList<>();
    for (int i = 0; i < fingerprints.size(); i++) {
      SectionReader report = file.section(of(REPORT, i));
      String blocks = of(HIERARCHY, i);
      cells.add(
          new TrainedParts(
              fingerprints.get(i),
              readPatches(file, i, offline.cell(i, work).system(work)),
              file.has(of(ESTIMATOR, i))
                  ? EstimatorTables.read(
                      file.section(of(ESTIMATOR, i)), offline.system(work).terms().size())
                  : EstimatorTables.NONE,
              Optional.of(of(OUTLOOK, i)).filter(file::has).map(file::section).map(Outlook::read),
              file.has(CELLS) ? Opinions.read(file.section(of(OPINIONS, i))) : Opinions.NONE,
              readMap(report, report::readString),
              Stream.generate(report::readString).limit(report.readCount()).toList(),
              file.has(blocks)
                  ? Optional.of(
                      (system, call) ->
                          builder.read(
                              file.section(blocks), system, configuration.settings(), call))
                  : Optional.empty()));
    }
    return offline.with(new TrainedModel(files, cells, check, file.checksum()));
  }

  private static Patches readPatches(ModelFile file, int cell, CheckedSystem system) {
    return file.has(of(PATCHES, cell))
        ? Patches.read(file.section(of(PATCHES, cell)), system)
        : Patches.readSingle(file.section(of(SUBSPACE, cell)), system);
  }

  private static int cellCount(ModelFile file) {
    if (!file.has(CELLS)) {
      return 1;
    }
    SectionReader in = file.section(CELLS);
    in.require(in.readInt() >= 1, "its API generation is not positive");
    return in.readInt();
  }

  private static BadInputException changed(Path path, String plugin, String part) {
    return new BadInputException(
        "The problem plugin '%s' has changed since the model %s was trained: it differs in %s. Restore the plugin, or train again."
            .formatted(plugin, path, part));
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
