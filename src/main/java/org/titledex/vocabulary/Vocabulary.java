package org.titledex.vocabulary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** Which IRIs stand for which properties, types and concepts. Immutable. */
public final class Vocabulary {
  /**
   * What a predicate IRI says: a property, read from subject to object or, if {@code inverse}, from
   * object to subject.
   */
  public record Meaning(Property property, boolean inverse) {}

  private final TermTable<Meaning> predicates = new TermTable<>();
  private final TermTable<Type> types = new TermTable<>();
  private final TermTable<Concept> concepts = new TermTable<>();
  private final TermTable<Concept> conceptWords = new TermTable<>();
  private final TermTable<String> labels = new TermTable<>();
  private final TermTable<String> formats = new TermTable<>();
  private final TermTable<String> formatWords = new TermTable<>();
  private final TermTable<String> schemes = new TermTable<>();

  /** Reads every file in {@code index-config/vocabulary/}. */
  public Vocabulary(Rules rules) {
    Prefixes prefixes = new Prefixes();
    List<Row> rows = new ArrayList<>();
    for (String file : rules.filesIn("index-config/vocabulary")) {
      for (Row row : rules.rows(file)) {
        if (row.cell(0).equals("prefix")) {
          prefixes.declare(row);
        } else {
          rows.add(row);
        }
      }
    }
    rows.sort(Comparator.comparing(row -> rules.overrides(row.file())));
    rows.forEach(row -> new Definition(row, prefixes, rules.overrides(row.file())).read());
  }

  /** Every predicate IRI that is read. Statements with any other are dropped as they stream by. */
  public Map<String, Meaning> predicates() {
    return predicates.all();
  }

  /** Every class IRI that has a type. */
  public Map<String, Type> types() {
    return types.all();
  }

  /** The concept that is listed with this IRI. */
  public @Nullable Concept concept(String iri) {
    return concepts.get(iri);
  }

  /** The concept that these words name, whatever their case, spaces and punctuation. */
  public @Nullable Concept conceptCalled(String words) {
    return conceptWords.get(squeezed(words));
  }

  /** What the files call this IRI. */
  public @Nullable String label(String iri) {
    return labels.get(iri);
  }

  /** The format that this IRI is a sign of. */
  public @Nullable String format(String iri) {
    return formats.get(iri);
  }

  /** The format that these words are a sign of. */
  public @Nullable String formatCalled(String words) {
    return formatWords.get(squeezed(words));
  }

  /** The type of an identifier that shows it by its start, as "doi:10.1000/182" does. */
  public @Nullable String scheme(String identifier) {
    String longest = "";
    for (String start : schemes.all().keySet()) {
      if (start.length() > longest.length()
          && identifier.regionMatches(true, 0, start, 0, start.length())) {
        longest = start;
      }
    }
    return schemes.get(longest);
  }

  /** One line of a file, other than a prefix's. */
  private final class Definition {
    private final Row row;
    private final Prefixes prefixes;
    private final boolean local;

    Definition(Row row, Prefixes prefixes, boolean local) {
      this.row = row;
      this.prefixes = prefixes;
      this.local = local;
    }

    void read() {
      String keyword = row.cell(0);
      switch (keyword) {
        case "concept" ->
            readValues(constant(Concept.class, row.cell(1), row), concepts, conceptWords);
        case "formatOf" -> readValues(row.cell(1), formats, formatWords);
        case "scheme" -> schemes.define(terms(2), row.cell(1), row, local);
        case "call" ->
            terms(2).forEach(term -> define(labels, term, row.cell(1).replace('_', ' ')));
        default -> {
          if (Character.isUpperCase(keyword.charAt(0))) {
            Type type = constant(Type.class, keyword, row);
            terms(1).forEach(term -> define(types, term, type));
          } else {
            readProperty(constant(Property.class, keyword, row));
          }
        }
      }
    }

    private void readProperty(Property property) {
      for (String term : terms(1)) {
        boolean inverse = term.startsWith("^");
        define(predicates, term.substring(inverse ? 1 : 0), new Meaning(property, inverse));
      }
    }

    private <T> void readValues(T meaning, TermTable<T> byIri, TermTable<T> byWords) {
      for (String term : terms(2)) {
        if (term.contains(":")) {
          define(byIri, term, meaning);
        } else {
          byWords.define(List.of(squeezed(term)), meaning, row, local);
        }
      }
    }

    private <T> void define(TermTable<T> table, String term, T meaning) {
      table.define(prefixes.expand(term, row), meaning, row, local);
    }

    /** The words from a cell on, up to a # that stands alone and starts a remark. */
    private List<String> terms(int first) {
      // A line with a tab in it is split at tabs alone.
      List<String> terms =
          Stream.of(String.join(" ", row.from(first)).split(" ", -1))
              .filter(term -> !term.isEmpty())
              .takeWhile(term -> !term.equals("#"))
              .toList();
      if (terms.isEmpty()) {
        throw row.fault("expected at least one term");
      }
      return terms;
    }
  }

  /** The constant that a name in camel case stands for. */
  private static <E extends Enum<E>> E constant(Class<E> kind, String name, Row row) {
    StringBuilder constant = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      constant
          .append(i > 0 && Character.isUpperCase(letter) ? "_" : "")
          .append(Character.toUpperCase(letter));
    }
    try {
      return Enum.valueOf(kind, constant.toString());
    } catch (IllegalArgumentException e) {
      String noun = kind.getSimpleName().toLowerCase(Locale.ROOT);
      throw row.fault("no " + noun + " is called " + name + "; docs/models.md lists them");
    }
  }

  private static String squeezed(String words) {
    StringBuilder letters = new StringBuilder(words.length());
    for (int i = 0; i < words.length(); i++) {
      if (Character.isLetterOrDigit(words.charAt(i))) {
        letters.append(Character.toLowerCase(words.charAt(i)));
      }
    }
    return letters.toString();
  }
}
