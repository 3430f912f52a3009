package org.titledex.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.titledex.Settings;
import org.titledex.Titledex;

/** Holds docs/java.md and the public packages together. */
class PublicApiTest {
  /** What the section on the API sets in code, where it fits the pattern. */
  private static Set<String> named(String pattern) throws IOException {
    String api = Files.readString(Path.of("docs/java.md")).split("## The public API", -1)[1];
    Set<String> names = new TreeSet<>();
    Pattern.compile("`(" + pattern + ")`")
        .matcher(api)
        .results()
        .forEach(found -> names.add(found.group(1)));
    return names;
  }

  private static List<Class<?>> publicClasses() throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    for (String name : List.of("org.titledex", "org.titledex.model")) {
      try (Stream<Path> files = Files.list(Path.of("src/main/java", name.replace('.', '/')))) {
        for (String file : files.map(path -> path.getFileName().toString()).toList()) {
          if (file.matches("[A-Z]\\w*\\.java")) {
            Class<?> type = Class.forName(name + "." + file.replace(".java", ""));
            if (Modifier.isPublic(type.getModifiers())) {
              classes.add(type);
              classes.addAll(List.of(type.getClasses()));
            }
          }
        }
      }
    }
    classes.removeIf(type -> !type.getName().startsWith("org.titledex."));
    return classes;
  }

  @Test
  void theManualNamesEveryPublicClassAndNoOther() throws Exception {
    assertThat(named("[A-Z]\\w+(?:\\.[A-Z]\\w+)?"))
        .containsExactlyInAnyOrderElementsOf(
            publicClasses().stream()
                .map(type -> type.getCanonicalName().substring(type.getPackageName().length() + 1))
                .toList());
  }

  @Test
  void theManualNamesEveryMethodOfTheFacade() throws IOException {
    assertThat(named("\\w+"))
        .containsAll(
            Stream.of(Titledex.class, Settings.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName)
                .toList());
  }

  /** A program must need no internal class, nor any library's, to use a public method. */
  @Test
  void noPublicMethodShowsAnotherPackage() throws Exception {
    assertThat(publicClasses().stream().flatMap(type -> Stream.of(type.getMethods())))
        .extracting(Method::toGenericString)
        .isNotEmpty()
        .noneMatch(
            Pattern.compile("(?<![\\w.])(org|com|io)\\.(?!titledex\\.(model\\.)?[A-Z])")
                .asPredicate());
  }
}
