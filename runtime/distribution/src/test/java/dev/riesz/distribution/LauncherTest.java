package dev.riesz.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clone's launcher, with scripts in the place of Java and Maven. */
class LauncherTest {
  private static final Path ROOT = Path.of(System.getProperty("riesz.root"));
  private static final String MAVEN =
      """
      echo built >>builds; echo chatter; sleep 0.2
      if [ -f broken ]; then echo '[ERROR] Main.java: no semicolon'; exit 1; fi
      mkdir -p api/target/launcher/maven-archiver runtime/cli/target/launcher
      echo version=7 >api/target/launcher/maven-archiver/pom.properties
      touch api/target/launcher/riesz-api-7.jar runtime/cli/target/launcher/riesz-cli-7.jar
      printf %s "$PWD/api/target/launcher/riesz-api-7.jar" >runtime/cli/target/launcher/class-path
      """;

  private Path clone;
  private Path jdk;
  private Path riesz;
  private Shell shell;

  @BeforeEach
  void makeClone(@TempDir Path folder) throws IOException {
    clone = folder.resolve("un clône");
    jdk = folder.resolve("a jdk");
    riesz = clone.resolve("riesz");
    for (String file :
        List.of(
            "riesz",
            "runtime/distribution/src/main/scripts/launch.sh",
            "runtime/distribution/src/main/scripts/build.sh")) {
      write(clone.resolve(file), Files.readString(ROOT.resolve(file)));
    }
    write(clone.resolve("api/src/main/Old.java"), "");
    write(jdk.resolve("release"), "JAVA_VERSION=\"17.0.1\"\n");
    write(jdk.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' $$ \"$@\"; exit ${EXIT-0}\n");
    write(jdk.resolve("bin/javac"), "");
    write(jdk.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
    shell =
        Shell.in(folder)
            .with("JAVA_HOME", jdk)
            .with("PATH", jdk.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @Test
  void itBuildsWhenASourceChangesOrGoesAndOnlyThen() throws IOException {
    Path source = clone.resolve("api/src/main/Old.java");
    assertThat(shell.run(riesz).clean()).doesNotContain("chatter");
    shell.run(riesz).clean();
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().minusMillis(20)));
    shell.run(riesz).clean();
    assertThat(builds()).isEqualTo(2);

    Files.delete(source);
    shell.run(riesz).clean();
    shell.run(riesz).clean();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void severalStartsShareOneBuild() throws Exception {
    List<Process> starts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      starts.add(shell.command(riesz).start());
    }
    for (Process start : starts) {
      assertThat(start.waitFor()).isZero();
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void itBecomesTheJvmWithItsArgumentsAndExitCode() throws Exception {
    Process process = shell.with("EXIT", 3).command(riesz, "a  b", "*", "").start();

    List<String> lines = process.inputReader(UTF_8).lines().toList();

    assertThat(lines)
        .startsWith(Long.toString(process.pid()))
        .endsWith("dev.riesz.cli.internal.Main", "a  b", "*", "");
    assertThat(lines).contains("-Driesz.home=" + clone.toRealPath(), "-XX:MaxRAMPercentage=75");
    assertThat(process.waitFor()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
  void theUsersHeapAndCollectorWin(String variable) {
    assertThat(shell.with(variable, "-Xmx1g -XX:+UseG1GC").run(riesz).clean())
        .contains("-Xmx1g\n-XX:+UseG1GC")
        .doesNotContain("MaxRAMPercentage", "UseParallelGC");
  }

  @Test
  void aFailedBuildShowsItsErrorAndIsTriedAgain() throws IOException {
    write(clone.resolve("broken"), "");
    assertRefused(shell, "no semicolon", "build.log");

    Files.delete(clone.resolve("broken"));
    shell.run(riesz).clean();
  }

  @Test
  void linksAreFollowedWhereReadlinkHasNoOptions() throws IOException {
    String readlink = shell.run("sh", "-c", "command -v readlink").clean().strip();
    write(
        jdk.resolve("bin/readlink"),
        "#!/bin/sh\n[ \"$1\" = -f ] && exit 1\nexec " + readlink + " \"$@\"\n");
    Path near = Files.createSymbolicLink(jdk.resolve("near"), jdk.relativize(riesz));
    Path far = Files.createSymbolicLink(jdk.resolve("bin/far"), near);
    assertThat(shell.run(far).clean()).contains("-Driesz.home=" + clone.toRealPath());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yarn", "spark://127.0.0.1:7077", "k8s://https://127.0.0.1:6443"})
  void aRemoteMasterGoesToSparkSubmit(String master) throws IOException {
    Path spark = sparkHome();
    write(
        spark.resolve("bin/spark-submit"),
        "#!/bin/sh\nprintf '%s\\n' \"$@\" \"$HADOOP_CONF_DIR\" \"$SPARK_SUBMIT_OPTS\"\n");
    List<String> lines =
        shell
            .with("SPARK_HOME", spark)
            .with("HADOOP_CONF_DIR", "/the/cluster")
            .with("JAVA_OPTS", "-Xmx3g -Dspark.executor.memory=4g")
            .run(riesz, "sweep", "a b.riesz", "--master", master, "-cp")
            .clean()
            .lines()
            .toList();
    assertThat(lines)
        .startsWith("--master", master, "--deploy-mode", "client")
        .containsSequence(
            "--driver-memory",
            "3g",
            "--conf",
            "spark.executor.memory=4g",
            "--class",
            "dev.riesz.spark.internal.Submit",
            clone.toRealPath() + "/runtime/spark/riesz-spark-7.jar",
            "sweep",
            "a b.riesz",
            "--master",
            master,
            "-cp",
            "/the/cluster");
    assertThat(lines.get(lines.size() - 1))
        .contains("\"-Driesz.home=" + clone.toRealPath() + "\"", "/lib\"")
        .doesNotContain("-Xmx");
  }

  @Test
  void withoutSparkSubmitYarnIsRefusedAndOtherMastersSeeTheConfiguration() throws IOException {
    Shell configured = shell.with("SPARK_HOME", sparkHome()).with("HADOOP_CONF_DIR", jdk);
    Shell.Result yarn = configured.run(riesz, "sweep", "--master=yarn");
    assertThat(yarn.exit()).isEqualTo(2);
    assertThat(yarn.err()).contains("full installation");
    assertThat(configured.run(riesz, "sweep", "--master", "local[2]").clean())
        .contains("/jars/*:" + jdk + "\n");
  }

  private Path sparkHome() throws IOException {
    for (String file : List.of("runtime/spark/with-spark", "runtime/spark/spark-jars.xml")) {
      write(clone.resolve(file), Files.readString(ROOT.resolve(file)));
    }
    write(clone.resolve("runtime/spark/riesz-spark-7.jar"), "");
    Path home = clone.resolveSibling("a spark");
    write(home.resolve("jars/spark-core_2.13-4.0.0.jar"), "");
    return home;
  }

  @Test
  void aMissingOrOldToolIsNamed() throws IOException {
    assertRefused(shell.with("JAVA_HOME", clone), "JAVA_HOME", "Java 17");
    Files.delete(jdk.resolve("bin/mvn"));
    String readlink = shell.run("sh", "-c", "command -v readlink").clean().strip();
    Files.copy(Path.of(readlink), jdk.resolve("bin/readlink"));
    assertRefused(shell.with("PATH", jdk.resolve("bin")), "Install Maven");
    Files.delete(jdk.resolve("bin/javac"));
    assertRefused(shell, "needs a JDK");
    write(jdk.resolve("release"), "JAVA_VERSION=\"1.8.0_392\"\n");
    assertRefused(shell, "is Java 8");
  }

  private void assertRefused(Shell from, String... phrases) {
    Shell.Result result = from.run(riesz);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(phrases);
  }

  private int builds() throws IOException {
    return Files.readAllLines(clone.resolve("builds")).size();
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
