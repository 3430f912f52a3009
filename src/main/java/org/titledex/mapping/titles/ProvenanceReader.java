package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Dates;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Provenance;
import org.titledex.vocabulary.Property;

/** Reads where a title came from and when it was in use. */
public final class ProvenanceReader {
  private static final int MOST = 50;
  private static final int LONGEST = 4000;
  private static final Pattern YEARS = Pattern.compile("(\\d{4})\\s?[-/]\\s?(\\d{4})?");

  private ProvenanceReader() {}

  static Provenance of(Node title, Concepts concepts, Findings findings) {
    List<String> origins = new ArrayList<>(0);
    concepts
        .terms(title, Property.ORIGIN)
        .forEach(origin -> origins.add(Objects.toString(origin.label(), "")));
    List<String> sources = sources(title);
    List<String> notes = Texts.all(title, Property.NOTE);
    if (title.has(Property.DESCRIBED_BY) || title.has(Property.SUMMARY)) {
      notes = new ArrayList<>(notes);
      notes.addAll(Texts.all(title, Property.SUMMARY));
      notes.addAll(Texts.all(title, Property.DESCRIBED_BY));
    }
    String from = Dates.limit(title, Property.START_DATE);
    String until = Dates.limit(title, Property.END_DATE);
    String date = Texts.any(title, Property.DATE);
    if (date != null && from == null && until == null) {
      Matcher years = YEARS.matcher(date);
      from = years.matches() ? years.group(1) : date;
      until = years.matches() ? years.group(2) : null;
    }
    if (origins.isEmpty()
        && sources.isEmpty()
        && notes.isEmpty()
        && from == null
        && until == null) {
      return Provenance.NONE;
    }
    if (Stream.of(origins, sources, notes)
        .anyMatch(
            texts ->
                texts.size() > MOST || texts.stream().anyMatch(text -> text.length() > LONGEST))) {
      findings.add(
          Findings.Rule.LIMIT,
          "a title's origins, sources and notes are cut at "
              + MOST
              + " each, of "
              + LONGEST
              + " characters");
    }
    return new Provenance(few(origins), few(sources), few(notes), from, until);
  }

  /** The sources of a title or identifier: a work's IRI, or the words of a source. */
  public static List<String> sources(Node node) {
    List<Node> cited = node.nodes(Property.SOURCE);
    List<Node> assignments = node.nodes(Property.ASSIGNMENT);
    if (cited.isEmpty() && assignments.isEmpty() && !node.has(Property.SOURCE)) {
      return List.of();
    }
    List<String> sources = new ArrayList<>();
    node.literals(Property.SOURCE).forEach(source -> sources.add(Texts.tidy(source.text())));
    cited.forEach(source -> sources.add(cite(source)));
    for (Node assignment : assignments) {
      assignment.nodes(Property.USED).forEach(source -> sources.add(cite(source)));
    }
    sources.removeIf(String::isEmpty);
    return sources;
  }

  /** What two statements of one title say between them. */
  static Provenance merged(Provenance one, Provenance other) {
    if (other.equals(Provenance.NONE) || one.equals(other)) {
      return one;
    }
    return new Provenance(
        both(one.origins(), other.origins()),
        both(one.sources(), other.sources()),
        both(one.notes(), other.notes()),
        one.from() != null ? one.from() : other.from(),
        one.until() != null ? one.until() : other.until());
  }

  private static String cite(Node source) {
    String text = Texts.first(source, Property.VALUE);
    if (text == null) {
      text = source.isBlank() ? Agents.name(source) : source.id();
    }
    if (text == null) {
      for (Node title : source.nodes(Property.TITLE)) {
        text = Optional.ofNullable(Texts.first(title, Property.MAIN_TITLE)).orElse(Texts.of(title));
      }
    }
    return text == null ? "" : text;
  }

  private static List<String> both(List<String> one, List<String> other) {
    return few(Stream.concat(one.stream(), other.stream()).toList());
  }

  private static List<String> few(List<String> texts) {
    return texts.stream()
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(MOST)
        .map(text -> Texts.cut(text, LONGEST))
        .toList();
  }
}
