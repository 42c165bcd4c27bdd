package dev.riesz.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Maven project of a new plugin.
 *
 * @param kind its extension point
 * @param folder where it goes; the last part is the plugin's name
 */
record Project(PluginKind kind, Path folder) {
  private static final Pattern NAME = Pattern.compile("(?=.{1,64}$)[a-z][a-z0-9]*(-[a-z0-9]+)*");

  Project {
    String name = Objects.requireNonNullElse(folder.getFileName(), folder).toString();
    if (!NAME.matcher(name).matches()) {
      String mended = name.replaceAll("(?<=[a-z])(?=[A-Z])|[-_. ]+", "-").toLowerCase(Locale.ROOT);
      throw new BadInputException(
          "'%s' cannot name a plugin. Start with a letter, and use lower-case letters, digits and hyphens, as in %s."
              .formatted(name, NAME.matcher(mended).matches() ? mended : "my-" + kind));
    }
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  /** The plugin's source file, within the project. */
  String source() {
    return "src/main/java/org/example/" + className() + ".java";
  }

  /** Commands that try the plugin once it is built into a folder. */
  List<String> commands(String plugins) {
    String option = " --plugins " + plugins;
    String train = "riesz train eriksson-johnson -o ej.riesz";
    return switch (kind) {
      case PROBLEM -> List.of("riesz solve " + name() + option + " -o u.png");
      case SURROGATE -> List.of(train, "riesz solve ej.riesz --surrogate " + name() + option);
      case COMPRESSOR ->
          List.of("riesz solve eriksson-johnson --set compression.compressor=" + name() + option);
      case SOLVER -> List.of("riesz solve eriksson-johnson --solver " + name() + option);
    };
  }

  /** Writes the project into a folder that is new or empty. */
  void write(ApiJars api) {
    Map<String, Path> jars = api.byName();
    try {
      refuseUsedFolder();
      for (Map.Entry<String, String> file : files(api.version()).entrySet()) {
        Files.writeString(place(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
      }
      for (Map.Entry<String, Path> jar : jars.entrySet()) {
        Files.copy(jar.getValue(), place("lib/riesz/" + jar.getKey()));
      }
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be written (%s). Choose a folder of your own with free space."
              .formatted(
                  folder,
                  e instanceof FileAlreadyExistsException
                      ? "a file is in the way"
                      : e.getMessage()),
          e);
    }
  }

  private Map<String, String> files(String version) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("pom.xml", template("pom.xml").replace("@VERSION@", version));
    files.put("README.md", template("README.md"));
    files.put(".gitignore", "target/\n");
    files.put(source(), template(kind + ".java"));
    files.put(
        "src/test/java/org/example/" + className() + "Test.java", template(kind + "-test.java"));
    files.put(
        "src/main/resources/META-INF/services/" + kind.type().getName(),
        "org.example." + className() + "\n");
    return files;
  }

  private String template(String file) throws IOException {
    try (InputStream in = Project.class.getResourceAsStream(file + ".txt")) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), UTF_8)
          .replace("@NAME@", name())
          .replace("@KIND@", kind.toString())
          .replace("@CLASS@", className())
          .replace("@COMMANDS@", String.join("\n", commands("target")));
    }
  }

  private String className() {
    String type =
        Pattern.compile("(?:^|-)(.)")
            .matcher(name().endsWith("-" + kind) ? name() : name() + "-" + kind)
            .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    return type.equals(kind.type().getSimpleName()) ? "My" + type : type;
  }

  private void refuseUsedFolder() throws IOException {
    boolean used = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        used = entries.findAny().isPresent();
      }
    }
    if (used) {
      throw new BadInputException(
          "%s already exists, and was left as it is. Choose another name, or move it away."
              .formatted(folder));
    }
  }

  private Path place(String file) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(path.resolveSibling(""));
    return path;
  }
}
