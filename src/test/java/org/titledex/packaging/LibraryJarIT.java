package org.titledex.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.packaging.OutsideRun.BRIEF;
import static org.titledex.packaging.OutsideRun.JAVA;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library, as a project that depends on it gets it. */
class LibraryJarIT {
  private static final Path JAR = Built.versioned(".jar");
  private static final String PROGRAM = "testdata/dependent/";

  private static List<Path> dependentsJars() throws IOException {
    return Built.dependencies().stream()
        .filter(dependency -> !dependency.optional())
        .map(Built.Dependency::jar)
        .toList();
  }

  @Test
  void holdsOnlyOurOwnFiles() throws IOException {
    assertThat(Built.filesIn(JAR))
        .contains("org/titledex/Titledex.class", "META-INF/LICENSE", "META-INF/NOTICE")
        .noneMatch(file -> file.startsWith("org/titledex/packaging/"))
        .allMatch(file -> file.matches("(org/titledex|titledex|META-INF)/.*"))
        .noneMatch(file -> file.startsWith("META-INF/services/"));
  }

  @Test
  void hasSourcesAndTheJavadocOfThePublicApi() throws IOException {
    assertThat(Built.filesIn(Built.versioned("-sources.jar")))
        .contains("org/titledex/Titledex.java", "org/titledex/search/Catalog.java");
    assertThat(Built.filesIn(Built.versioned("-javadoc.jar")))
        .contains("org/titledex/Titledex.html", "org/titledex/model/SearchRequest.html")
        .noneMatch(file -> file.startsWith("org/titledex/search/"));
  }

  @Test
  void bringsNoLoggingBindingNorServerNorCommandLine() throws IOException {
    List<String> files = new ArrayList<>();
    for (Path jar : dependentsJars()) {
      files.addAll(Built.filesIn(jar));
    }
    assertThat(files)
        .contains("org/apache/lucene/index/IndexWriter.class", "org/slf4j/Logger.class")
        .noneMatch(file -> file.matches("(?i)META-INF/services/.*(slf4j|logg|log4j).*"))
        .noneMatch(file -> file.matches("(io/undertow|org/xnio|io/micrometer|picocli|me)/.*"));
  }

  @Test
  void servesAProgramOnTheClassPathAndAsAModule(@TempDir Path folder) throws Exception {
    List<String> jars = new ArrayList<>(List.of(JAR.toString()));
    dependentsJars().forEach(jar -> jars.add(jar.toString()));
    String libraries = String.join(File.pathSeparator, jars);
    Path classes = folder.resolve("classes");
    String[] javac = {
      "-p",
      libraries,
      "-d",
      classes.toString(),
      PROGRAM + "module-info.java",
      PROGRAM + "shelf/Finder.java",
      PROGRAM + "shelf/Loader.java"
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    String path = classes + File.pathSeparator + libraries;

    String modules = "--module-path=" + path;
    String all = "--add-modules=ALL-MODULE-PATH";
    String query = "war and pease";

    assertThat(run(folder, modules, all, "-m", "shelf/shelf.Loader", "idx", Built.SAMPLE))
        .singleElement()
        .asString()
        .matches("[1-9]\\d+ \\[]");
    assertThat(run(folder, modules, all, "-m", "shelf/shelf.Finder", "idx", query))
        .containsExactly("War and peace", Built.VERSION);
    assertThat(run(folder, "-cp", path, "shelf.Finder", "idx", query))
        .containsExactly("War and peace", Built.VERSION);
  }

  private static List<String> run(Path folder, Object... arguments) throws Exception {
    Object[] words = Stream.concat(Stream.of(JAVA, BRIEF), Stream.of(arguments)).toArray();
    return OutsideRun.in(folder, words).answer().lines().toList();
  }
}
