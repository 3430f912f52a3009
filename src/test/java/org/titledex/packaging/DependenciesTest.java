package org.titledex.packaging;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the compiled source uses of other libraries, against what we say that it does. */
class DependenciesTest {
  private static final Path NAMED =
      Path.of("src/test/resources/org/titledex/packaging/internal-classes.txt");

  /** Where the libraries keep classes that they may change in any release. */
  private static final Pattern UNPROMISED =
      Pattern.compile(
          """
            .*\\.(impl|internal|_private)\\..*
          | org\\.apache\\.lucene\\.(codecs|util)\\.(?!(BytesRef|Bits|IOSupplier|Version)$).*
          | org\\.apache\\.jena\\.(atlas|riot\\.(lang|system|tokens))\\..*
          | com\\.apicatalog\\.jsonld\\.(?!api|document|loader|[A-Z]).*
          | com\\.ctc\\.wstx\\.(?!api|stax).*
          | io\\.undertow\\.(conduits|server\\.protocol)\\..*
          """,
          Pattern.COMMENTS);

  /** Each class of a library that we use, with its jar, such as {@code icu4j-74.2}. */
  private static final Map<String, String> USED = new TreeMap<>();

  private static final Set<String> USED_BEHIND_THE_FACADE = new TreeSet<>();

  @BeforeAll
  static void findWhatIsUsed() {
    for (JavaClass ours :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.titledex")) {
      boolean atTheEdge = ours.getName().matches("org\\.titledex\\.(cli|http)\\..*");
      for (var dependency : ours.getDirectDependenciesFromSelf()) {
        JavaClass theirs = dependency.getTargetClass().getBaseComponentType();
        if (!theirs.isPrimitive() && !theirs.getName().startsWith("org.titledex.")) {
          note(theirs.getName().replaceFirst("\\$.*", ""), atTheEdge);
        }
      }
    }
  }

  private static void note(String type, boolean atTheEdge) {
    String url =
        String.valueOf(DependenciesTest.class.getResource("/" + type.replace('.', '/') + ".class"));
    if (url.startsWith("jar:")) {
      String jar = url.replaceFirst(".*/([^/]+)\\.jar!.*", "$1");
      USED.put(type, jar);
      if (!atTheEdge) {
        USED_BEHIND_THE_FACADE.add(artifact(jar));
      }
    }
  }

  private static String artifact(String jar) {
    return jar.replaceFirst("-\\d.*", "");
  }

  private static List<String> declared(String condition) {
    return Pom.values("/project/dependencies/dependency[" + condition + "]/artifactId");
  }

  @Test
  void thePomDeclaresWhatIsUsedAndNoMore() {
    assertThat(USED.values().stream().map(DependenciesTest::artifact).distinct())
        .containsExactlyInAnyOrderElementsOf(declared("not(scope)"));
  }

  @Test
  void onlyTheServerAndTheCommandLineUseWhatIsOptional() {
    assertThat(USED_BEHIND_THE_FACADE).doesNotContainAnyElementsOf(declared("optional"));
  }

  @Test
  void nothingNeedsWhatTheRunnableJarLacks() {
    assertThat(USED.keySet())
        .noneMatch(
            type -> type.matches("com\\.ibm\\.icu\\..*(Zone|Date|Calendar|Measure|number).*"))
        .noneMatch(type -> type.matches("org\\.apache\\.jena\\.(query\\.|riot\\.RDF).*"))
        .noneMatch(type -> type.startsWith("org.codehaus.stax2.validation."));
  }

  @Test
  void eachInternalClassIsNamedUnderTheVersionThatItWasCheckedIn() throws IOException {
    List<String> named = new ArrayList<>();
    List<String> namedTypes = new ArrayList<>();
    String jar = "";
    for (String line : Files.readAllLines(NAMED)) {
      if (line.startsWith("  ")) {
        namedTypes.add(line.strip());
        named.add(jar + ": " + line.strip());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        jar = line;
      }
    }
    List<String> used =
        USED.keySet().stream()
            .filter(type -> UNPROMISED.matcher(type).matches() || namedTypes.contains(type))
            .map(type -> USED.get(type) + ": " + type)
            .toList();
    assertThat(used).as("in use, and not in %s", NAMED).filteredOn(not(named::contains)).isEmpty();
    assertThat(named).as("in %s, and not in use", NAMED).filteredOn(not(used::contains)).isEmpty();
  }
}
