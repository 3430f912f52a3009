package org.titledex.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.model.TitledexException;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** Which IRIs stand for which properties, types and concepts. Immutable. */
public final class Vocabulary {
  private static final String FOLDER = "index-config/vocabulary";

  /**
   * What a predicate IRI says: a property, read from subject to object or, if {@code inverse}, from
   * object to subject.
   */
  public record Meaning(Property property, boolean inverse) {}

  /**
   * A way of counting years.
   *
   * @param start when its year 1 began, as a year of the common era
   * @param step how many common years one of its years is; -1 for years BC
   */
  public record Era(double start, double step) {}

  private final List<String> files;
  private final Prefixes prefixes = new Prefixes();
  private final TermNames names = new TermNames();
  private final TermTable<Meaning> predicates = new TermTable<>();
  private final TermTable<Type> types = new TermTable<>();
  private final TermTable<Concept> concepts = new TermTable<>();
  private final TermTable<Concept> conceptWords = new TermTable<>();
  private final TermTable<String> labels = new TermTable<>();
  private final TermTable<String> formats = new TermTable<>();
  private final TermTable<String> formatWords = new TermTable<>();
  private final TermTable<String> schemes = new TermTable<>();
  private final TermTable<String> models = new TermTable<>();
  private final TermTable<Era> eras = new TermTable<>();

  /** Reads every file in {@code index-config/vocabulary/}. */
  public Vocabulary(Rules rules) {
    files = rules.filesIn(FOLDER);
    List<Row> definitions = new ArrayList<>();
    for (String file : files) {
      for (Row line : rules.rows(file)) {
        Row row = line.withoutRemark();
        switch (row.cell(0)) {
          case "prefix" -> prefixes.declare(row);
          case "new" -> names.declare(row);
          default -> definitions.add(row);
        }
      }
    }
    definitions.sort(Comparator.comparing(row -> rules.overrides(row.file())));
    definitions.forEach(row -> new Definition(row, rules.overrides(row.file())).read());
  }

  /** The files' names without folder and extension, such as {@code dublin-core}. */
  public List<String> fileNames() {
    return files.stream()
        .map(file -> file.substring(FOLDER.length() + 1).replaceFirst("\\.\\w+$", ""))
        .toList();
  }

  /** A property that a file declares. It is this vocabulary's alone. */
  public Property property(String name) {
    return names.property(name, Vocabulary::fault);
  }

  /** A type that a file declares. */
  public Type type(String name) {
    return names.type(name, Vocabulary::fault);
  }

  /** A concept that a file declares. */
  public Concept conceptNamed(String name) {
    return names.concept(name, Vocabulary::fault);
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
    return conceptWords.get(squeezed(words, conceptWords.longest() + 1));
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

  /** The model that records of this class are filtered by, if it is not their reader's. */
  public @Nullable String model(String classIri) {
    return models.get(classIri);
  }

  /** The era that these words name. */
  public @Nullable Era eraCalled(String words) {
    return eras.get(squeezed(words));
  }

  /** Every era, some more than once. */
  public Collection<Era> eras() {
    return eras.all().values();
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

  /** One line that gives terms a meaning. */
  private final class Definition {
    private final Row row;
    private final boolean local;

    Definition(Row row, boolean local) {
      this.row = row;
      this.local = local;
    }

    void read() {
      String keyword = row.cell(0);
      switch (keyword) {
        case "concept" ->
            readValues(names.concept(row.cell(1), row::fault), concepts, conceptWords);
        case "formatOf" -> readValues(row.cell(1), formats, formatWords);
        case "scheme" -> schemes.define(terms(2), row.cell(1), row, local);
        case "model" -> terms(2).forEach(term -> define(models, term, row.cell(1)));
        case "call" ->
            terms(2).forEach(term -> define(labels, term, row.cell(1).replace('_', ' ')));
        case "era" ->
            eras.define(
                terms(3).stream().map(Vocabulary::squeezed).toList(),
                new Era(number(1), number(2)),
                row,
                local);
        default -> {
          if (Character.isUpperCase(keyword.charAt(0))) {
            Type type = names.type(keyword, row::fault);
            terms(1).forEach(term -> define(types, term, type));
          } else {
            readProperty(names.property(keyword, row::fault));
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

    private double number(int place) {
      try {
        return Double.parseDouble(row.cell(place));
      } catch (NumberFormatException e) {
        throw row.fault(row.cell(place) + " is not a number");
      }
    }

    private List<String> terms(int first) {
      if (row.from(first).isEmpty()) {
        throw row.fault("expected at least one term");
      }
      return row.from(first);
    }
  }

  private static TitledexException fault(String problem) {
    return new TitledexException(FOLDER + ": " + problem);
  }

  private static String squeezed(String words) {
    return squeezed(words, words.length());
  }

  private static String squeezed(String words, int most) {
    char[] letters = new char[Math.min(most, words.length())];
    int length = 0;
    for (int i = 0; i < words.length() && length < letters.length; i++) {
      char c = words.charAt(i);
      if (c >= 'a' && c <= 'z') {
        letters[length++] = c;
      } else if (Character.isLetterOrDigit(c)) {
        letters[length++] = Character.toLowerCase(c);
      }
    }
    return new String(letters, 0, length);
  }
}
