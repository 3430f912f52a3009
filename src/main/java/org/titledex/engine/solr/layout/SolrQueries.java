package org.titledex.engine.solr.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;

/** Writes conditions in Solr's JSON query language. */
public final class SolrQueries {
  /** Every document but the manifest. */
  public static final Object EVERYTHING = lucene("rank:[0 TO *]");

  public static final Object EVERY_RECORD = lucene("rank:[0 TO " + Long.MAX_VALUE + "}");

  public static final Object NOTHING = lucene("-*:*");

  /** Of each shard's words near another, so many of the nearest count. Solr's default is 50. */
  private static final int MOST_NEAR_WORDS = 1000;

  private SolrQueries() {}

  public static Object of(Condition condition) {
    if (condition instanceof Condition.Has has) {
      return terms(
          has.field(),
          has.values().stream().map(value -> SolrLayout.term(has.field(), value)).toList());
    } else if (condition instanceof Condition.All all) {
      return bool("must", all.conditions().stream().map(SolrQueries::of).toList());
    } else if (condition instanceof Condition.Any any) {
      return any.conditions().isEmpty()
          ? NOTHING
          : bool("should", merged(any).stream().map(SolrQueries::of).toList());
    } else if (condition instanceof Condition.AtLeast some) {
      List<Object> each = some.conditions().stream().map(SolrQueries::of).toList();
      // Solr would lower a count that cannot be met.
      return some.count() > each.size()
          ? NOTHING
          : Map.of("bool", Map.of("should", each, "mm", some.count()));
    } else if (condition instanceof Condition.Without without) {
      return without(of(without.wanted()), of(without.unwanted()));
    } else if (condition instanceof Condition.Between range) {
      return lucene(
          SolrLayout.name(range.field())
              + ":["
              + literal(SolrLayout.term(range.field(), range.from()))
              + " TO "
              + literal(SolrLayout.term(range.field(), range.before()))
              + "}");
    } else if (condition instanceof Condition.Prefix prefix) {
      return parsedBy("prefix", prefix.field(), SolrLayout.word(prefix.start()));
    } else if (condition instanceof Condition.Phrase phrase) {
      return parsedBy("field", phrase.field(), SolrLayout.run(phrase.words()));
    }
    return near((Condition.Near) condition);
  }

  /**
   * As a filter, the words that it expands to count as one clause, and Solr keeps their records for
   * the next reading of the same query.
   */
  private static Object near(Condition.Near near) {
    Map<String, Object> fuzzy =
        Map.of(
            "f", SolrLayout.name(near.field()),
            "query", SolrLayout.word(near.word()),
            "prefixLength", SolrLayout.MARK.length(),
            "maxEdits", near.edits(),
            "maxExpansions", MOST_NEAR_WORDS);
    return Map.of("bool", Map.of("filter", Map.of("fuzzy", fuzzy)));
  }

  /** How many clauses Solr counts in it, at most. */
  public static int clausesIn(Condition condition) {
    List<Condition> parts = List.of();
    if (condition instanceof Condition.All all) {
      parts = all.conditions();
    } else if (condition instanceof Condition.Any any) {
      parts = any.conditions();
    } else if (condition instanceof Condition.AtLeast some) {
      parts = some.conditions();
    } else if (condition instanceof Condition.Without without) {
      parts = List.of(without.wanted(), without.unwanted());
    }
    return 1 + parts.stream().mapToInt(SolrQueries::clausesIn).sum();
  }

  /** In Solr's classic syntax, which a facet's domain takes too. */
  public static String inGroups(Collection<Long> groups) {
    return groups.stream()
        .map(group -> SolrLayout.key(Document.groupKey(group)))
        .collect(Collectors.joining(",", "{!terms f=" + SolrLayout.name(Document.GROUP) + "}", ""));
  }

  /** Any number of terms count as one of the 1024 clauses that Solr allows. */
  public static Object terms(Field field, List<String> terms) {
    if (terms.isEmpty()) {
      return NOTHING;
    }
    // This parser has no way to escape its separator, so that must be in none of the terms.
    String separator =
        terms.stream().anyMatch(term -> term.contains(",")) ? "S" + UUID.randomUUID() : ",";
    return Map.of(
        "terms",
        Map.of(
            "f",
            SolrLayout.name(field),
            "separator",
            separator,
            "query",
            String.join(separator, terms)));
  }

  /** The records after a rank. */
  public static Object after(long rank) {
    return lucene("rank:{" + rank + " TO *]");
  }

  /** The records after a place in a sorted list. */
  public static Object after(Field by, Snapshot.Place place) {
    String key = literal(SolrLayout.key(place.sortKey()));
    Object tied =
        bool("must", List.of(lucene(SolrLayout.name(by) + ":" + key), after(place.rank())));
    return bool("should", List.of(lucene(SolrLayout.name(by) + ":{" + key + " TO *]"), tied));
  }

  public static Object without(Object wanted, Object unwanted) {
    return Map.of("bool", Map.of("must", List.of(wanted), "must_not", List.of(unwanted)));
  }

  public static Object bool(String occurrence, List<?> queries) {
    return queries.size() == 1 ? queries.get(0) : Map.of("bool", Map.of(occurrence, queries));
  }

  /** Text for Solr's standard parser, with nothing left in it that the parser would act on. */
  public static String literal(String text) {
    StringBuilder literal = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '_' || Character.isLetterOrDigit(c)) {
        literal.append(c);
      } else {
        literal.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return literal.toString();
  }

  /** The alternatives, with all the exact values of one field as one of them. */
  private static List<Condition> merged(Condition.Any any) {
    List<Condition> merged = new ArrayList<>();
    Map<Field, List<BytesRef>> values = new LinkedHashMap<>();
    for (Condition condition : any.conditions()) {
      if (condition instanceof Condition.Has has) {
        values.computeIfAbsent(has.field(), unused -> new ArrayList<>()).addAll(has.values());
      } else {
        merged.add(condition);
      }
    }
    values.forEach((field, all) -> merged.add(new Condition.Has(field, all)));
    return merged;
  }

  private static Object parsedBy(String parser, Field field, String text) {
    return Map.of(parser, Map.of("f", SolrLayout.name(field), "query", text));
  }

  private static Object lucene(String query) {
    return Map.of("lucene", Map.of("query", query));
  }
}
