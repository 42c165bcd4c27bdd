package dev.riesz.internal.study;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.riesz.api.problem.CaseFiles;
import dev.riesz.internal.EngineModel;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Text that is equal only for models that give the same answers. */
final class ModelIdentity {
  private ModelIdentity() {}

  /**
   * The model's own identity, with a hash of the files that its settings name. The matrices'
   * fingerprint alone would miss a quantity's file, and a small change beside a large entry.
   */
  static String of(EngineModel model) {
    Hasher hash = Hashing.sha256().newHasher();
    Map<String, Object> settings = new TreeMap<>(model.settings().asMap());
    settings.remove("title");
    addFiles(settings, model.source().files(), hash);
    return model.identity() + hash.hash();
  }

  private static void addFiles(Object value, CaseFiles files, Hasher hash) {
    if (value instanceof Map<?, ?> table) {
      table.values().forEach(entry -> addFiles(entry, files, hash));
    } else if (value instanceof List<?> list) {
      list.forEach(entry -> addFiles(entry, files, hash));
    } else if (value instanceof String text) {
      try (InputStream in = files.open(text)) {
        in.transferTo(Funnels.asOutputStream(hash));
      } catch (IOException | RuntimeException expected) {
        // Most texts are formulas and names, and no files.
      }
    }
  }
}
