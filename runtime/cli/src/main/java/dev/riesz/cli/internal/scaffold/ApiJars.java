package dev.riesz.cli.internal.scaffold;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Plugin;
import dev.riesz.cli.internal.command.Program;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The API's jars, which a new project carries so that it builds without Riesz being installed.
 *
 * @param folder where they are
 * @param version the release that their names hold
 */
record ApiJars(Path folder, String version) {
  /** Both the archive and the launcher's build keep a Maven repository beside {@code lib}. */
  static ApiJars ofThisRuntime() {
    String version = Program.version();
    try {
      Path jar = Path.of(Plugin.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new ApiJars(
          jar.resolveSibling("../repository/dev/riesz/riesz-api").resolve(version).normalize(),
          version);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Each jar, by the name that a project gives it. */
  Map<String, Path> byName() {
    Map<String, Path> jars = new TreeMap<>();
    for (String suffix : List.of("", "-tests", "-sources")) {
      Path jar = folder.resolve("riesz-api-" + version + suffix + ".jar");
      if (Files.isRegularFile(jar)) {
        jars.put("riesz-api" + suffix + ".jar", jar);
      } else if (!suffix.equals("-sources")) {
        throw new BadInputException(
            "%s is missing. Run the launcher of a clone, or of a whole unpacked archive."
                .formatted(jar));
      }
    }
    return jars;
  }
}
