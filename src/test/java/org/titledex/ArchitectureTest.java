package org.titledex;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
      rules      | model
      vocabulary | model rules
      engine     | model bytes
      input      | model rules
      text       | model bytes rules
      numbering  | model rules text
      graph      | model bytes vocabulary input
      mapping    | model rules vocabulary graph text numbering
      index      | model bytes rules text numbering engine
      search     | model bytes rules text numbering engine index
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

  @Test
  void arrowsRunOneWay() {
    SlicesRuleDefinition.slices()
        .matching("org.titledex.(*)..")
        .should()
        .beFreeOfCycles()
        .check(SOURCE);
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
