package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's Java is quoted from projects that the tests build, so it cannot go stale. */
class ManualTest {
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  @ParameterizedTest
  @ValueSource(strings = {"plugins.md", "weak-forms.md", "embedding.md"})
  void everyJavaBlockIsPartOfABuiltProject(String page) throws IOException {
    List<String> sources = new ArrayList<>();
    Path projects = Projects.plugins("demo").resolve("../..").normalize();
    try (Stream<Path> files =
        Files.find(projects, 8, (file, attributes) -> file.toString().endsWith(".java"))) {
      for (Path file : files.toList()) {
        sources.add(withoutSpace(Files.readString(file)));
      }
    }
    List<String> blocks =
        JAVA.matcher(Files.readString(Unpacked.HOME.resolve("docs/" + page)))
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(blocks).isNotEmpty();
    assertThat(
            blocks.stream()
                .filter(block -> sources.stream().noneMatch(s -> s.contains(withoutSpace(block)))))
        .isEmpty();
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s", "");
  }
}
