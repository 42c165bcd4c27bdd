package dev.riesz.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.riesz.api.problem.Evaluator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules of docs/architecture.md. They are here because this module sees all that they cover.
 */
class ArchitectureTest {
  private static JavaClasses classes;

  @BeforeAll
  static void read() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("dev.riesz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cli", "output", "problems", "surrogates", "solvers"})
  void usesNoInternalsOfAnotherModule(String module) {
    String own = "dev.riesz." + module + "..";
    noClasses()
        .that()
        .resideInAPackage(own)
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("dev.riesz..internal..")
                .and(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage(own))))
        .check(classes);
  }

  /** That module is built after this one, so its sources are read in place of its classes. */
  @Test
  void sparkUsesOneSeam() throws IOException {
    // A name in quotes is the main class, which the jar for spark-submit starts as the launcher
    // does.
    Pattern internal =
        Pattern.compile("(?<!\")dev\\.riesz\\.(?!spark)[a-z.]*internal\\.[a-z.]*[A-Z]\\w*");
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("riesz.root"), "runtime/spark/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        internal.matcher(Files.readString(file)).results().forEach(name -> used.add(name.group()));
      }
    }
    assertThat(used).containsExactly("dev.riesz.internal.study.Cluster");
  }

  @Test
  void internalPackagesFormNoCycle() {
    assertThat(classes.containPackage("dev.riesz.internal.online")).isTrue();
    slices().assignedFrom(new InternalPackages()).should().beFreeOfCycles().check(classes);
  }

  @Test
  void theRuntimeNeverAsksForABox() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.riesz",
            "dev.riesz.internal..",
            "dev.riesz.study..",
            "dev.riesz.output..",
            "dev.riesz.cli..")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "it is Evaluator.breakpoints",
                access ->
                    access.getTargetOwner().isEquivalentTo(Evaluator.class)
                        && access.getName().equals("breakpoints")))
        .check(classes);
  }

  /** Each internal package by itself, so that a cycle with a subpackage counts too. */
  private static final class InternalPackages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.contains(".internal") ? SliceIdentifier.of(name) : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "internal packages";
    }
  }
}
