package org.titledex;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("org.titledex");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      model      | model
      bytes      | bytes
      standards  | standards
      rules      | model
      vocabulary | model rules
      engine     | model bytes
      input      | model bytes rules standards
      text       | model bytes rules
      numbering  | model rules text
      graph      | model bytes vocabulary input
      mapping    | model rules vocabulary graph text numbering standards
      index      | model bytes rules text numbering engine standards
      search     | model bytes rules text numbering engine index
      harvest    | model input
      json       | model
      http       | model json
      cli        | model json http
      """)
  void aPackageKnowsOnlyOf(String name, String known) {
    Set<String> allowed = new HashSet<>(List.of((name + " " + known).split(" ", -1)));
    Set<String> used = new TreeSet<>();
    SOURCE.stream()
        .filter(type -> type.getPackageName().startsWith("org.titledex." + name))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(dependency -> dependency.getTargetClass().getPackageName())
        .filter(target -> target.startsWith("org.titledex."))
        .forEach(target -> used.add(target.split("\\.", -1)[2]));
    assertThat(used).isSubsetOf(allowed);
  }

  /** Among the top packages with all their rooms, and among all packages one by one. */
  @ParameterizedTest
  @ValueSource(strings = {"org.titledex.(*)..", "org.(**)"})
  void arrowsRunOneWay(String packages) {
    SlicesRuleDefinition.slices().matching(packages).should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void noPackageButModelHasMoreThanTwentyFiles() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("src/main/java"))) {
      Map<String, Long> files =
          paths
              .filter(Files::isRegularFile)
              .collect(
                  Collectors.groupingBy(
                      file -> String.valueOf(file.getParent()), Collectors.counting()));
      files.remove(Path.of("src/main/java/org/titledex/model").toString());
      assertThat(files)
          .isNotEmpty()
          .allSatisfy((folder, count) -> assertThat(count).as(folder).isLessThanOrEqualTo(20));
    }
  }

  @Test
  void noClassNameIsUsedTwice() {
    Map<String, List<String>> named =
        SOURCE.stream()
            .filter(
                type -> !type.isAnonymousClass() && !type.getSimpleName().equals("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertThat(named.values()).isNotEmpty().filteredOn(classes -> classes.size() > 1).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.jena, input",
    "io.undertow, http",
    "picocli, cli",
    "org.apache.lucene.index, engine.lucene"
  })
  void aLibraryStaysInItsPackage(String library, String name) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.titledex." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SOURCE);
  }

  @Test
  void noSettingIsStaticAndMutable() {
    fields().that().areStatic().should().beFinal().check(SOURCE);
  }
}
