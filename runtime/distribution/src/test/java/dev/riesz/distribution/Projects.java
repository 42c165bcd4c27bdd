package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The projects that {@code riesz new} writes, and copies of the example projects, built once by
 * Maven with their tests. One Maven run builds them all, into a repository of its own.
 */
final class Projects {
  private static final Map<String, String> NEW =
      Map.of(
          "problem",
          "demo",
          "surrogate",
          "my-surrogate",
          "compressor",
          "block",
          "solver",
          "krylov");
  private static final List<String> EXAMPLES =
      List.of(
          "05-new-pde",
          "06-surrogate",
          "07-learned-compressor",
          "08-solver",
          "09-host-program",
          "10-stokes",
          "11-decay-chain");

  /** The user's own repository serves as a cache, and is never written. */
  private static final String SETTINGS =
      """
      <settings>
        <profiles><profile>
          <id>cache</id>
          <repositories><repository>%1$s</repository></repositories>
          <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
        </profile></profiles>
        <activeProfiles><activeProfile>cache</activeProfile></activeProfiles>
      </settings>
      """
          .formatted(
              "<id>cache</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
                  .formatted(Path.of(System.getProperty("riesz.maven.cache")).toUri()));

  private static final String LOG = build();

  private Projects() {}

  /** A built project's target folder, relative to {@link Unpacked#FOLDER}. */
  static String target(String project) {
    return project + "/target";
  }

  static Path plugins(String project) {
    return Unpacked.FOLDER.resolve(target(project));
  }

  static String log() {
    return LOG;
  }

  private static String build() {
    Shell shell = Shell.in(Unpacked.FOLDER).with("LC_ALL", "C.UTF-8");
    NEW.forEach((kind, name) -> Unpacked.riesz("new " + kind + " " + name).clean());
    EXAMPLES.forEach(
        name -> shell.run("cp", "-R", Unpacked.HOME.resolve("examples/" + name), ".").clean());
    shell.run("cp", "-R", Unpacked.HOME.resolve("repository"), ".").clean();
    String modules =
        Stream.concat(NEW.values().stream().sorted(), EXAMPLES.stream())
            .map(name -> "<module>" + name + "</module>")
            .collect(Collectors.joining());
    try {
      Files.writeString(Unpacked.FOLDER.resolve("settings.xml"), SETTINGS);
      Files.writeString(
          Unpacked.FOLDER.resolve("pom.xml"),
          """
          <project>
            <modelVersion>4.0.0</modelVersion>
            <groupId>org.example</groupId><artifactId>all</artifactId><version>1</version>
            <packaging>pom</packaging><modules>%s</modules>
          </project>
          """
              .formatted(modules));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Shell.Result maven =
        shell
            .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .run(
                System.getProperty("riesz.maven"),
                "-B",
                "-ntp",
                "-fae",
                "-gs",
                "settings.xml",
                "-DforkCount=0",
                "-Dmaven.repo.local=" + Unpacked.FOLDER.resolve("repository"),
                "package");
    assertThat(maven.exit()).as("%s%n%s", maven.out(), maven.err()).isZero();
    return maven.out();
  }
}
