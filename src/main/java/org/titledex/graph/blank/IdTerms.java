package org.titledex.graph.blank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.titledex.graph.IriCodes;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Vocabulary;

/**
 * The terms that short ids are made from: those that format 1 read, as {@code id-terms.txt} lists
 * them. Thread-safe.
 */
public final class IdTerms {
  /** What format 1 made of a class or a predicate. */
  enum IdRole {
    RECORD,
    DETAIL,
    IGNORED,
    NAMING,
    READ,
    PRESENCE
  }

  private static final class Released {
    static final Map<String, IdRole> ROLES = parse(bundledText());

    private static String bundledText() {
      try (InputStream in = requireNonNull(IdTerms.class.getResourceAsStream("id-terms.txt"))) {
        return new String(in.readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Map<String, IdRole> local;
  private final Map<Integer, IdRole> byCode = new HashMap<>();

  /** The released terms, and a library's own as {@link #linesFor} gave them. */
  public IdTerms(String localLines) {
    local = parse(localLines);
  }

  /** The terms of the vocabulary files that a library had added to an index of format 1. */
  public static String linesFor(Vocabulary own) {
    Map<String, IdRole> roles = new TreeMap<>();
    own.predicates()
        .forEach(
            (iri, meaning) ->
                roles.put(
                    iri,
                    meaning.property().is(Trait.PRESENCE_ONLY)
                        ? IdRole.PRESENCE
                        : meaning.property().is(Trait.NAMES) ? IdRole.NAMING : IdRole.READ));
    own.types().forEach((iri, type) -> roles.put(iri, IdRole.valueOf(type.role().name())));
    StringBuilder lines = new StringBuilder();
    roles.forEach((iri, role) -> lines.append(role).append(' ').append(iri).append('\n'));
    return lines.toString();
  }

  /** The roles by the code of each term, worked out when first needed. */
  synchronized Map<Integer, IdRole> byCode() {
    if (byCode.isEmpty()) {
      for (Map<String, IdRole> terms : List.of(local, Released.ROLES)) {
        terms.forEach((iri, role) -> byCode.put(IriCodes.codeOf(iri), role));
      }
    }
    return byCode;
  }

  private static Map<String, IdRole> parse(String text) {
    Map<String, IdRole> roles = new HashMap<>();
    List<String> namespaces = List.of("");
    for (String line : text.lines().filter(each -> !each.startsWith("#")).toList()) {
      List<String> words = List.of(line.split(" ", -1));
      List<String> rest = words.subList(1, words.size());
      if (words.get(0).equals("in")) {
        namespaces = rest;
      } else {
        IdRole role = IdRole.valueOf(words.get(0).toUpperCase(Locale.ROOT));
        namespaces.forEach(namespace -> rest.forEach(name -> roles.put(namespace + name, role)));
      }
    }
    return roles;
  }
}
