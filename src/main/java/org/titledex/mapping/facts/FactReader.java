package org.titledex.mapping.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Family;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Description;
import org.titledex.text.Languages;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads what every model says alike: languages, creators, dates, identifiers and summaries. */
public final class FactReader {
  private static final int MOST_LANGUAGES = 50;

  /** "1204", "1,204", "1 204" or "1204.0". */
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("\\+?(\\d{1,3}(?:[,. \\u00a0\\u202f]\\d{3}){1,4}|\\d{1,15})(?:\\.\\d+)?");

  private final Concepts concepts;
  private final Languages languages;
  private final IdentifierReader identifiers;
  private final FormatReader formats;

  public FactReader(Concepts concepts, Languages languages) {
    this.concepts = concepts;
    this.languages = languages;
    this.identifiers = new IdentifierReader(concepts);
    this.formats = new FormatReader(concepts.vocabulary());
  }

  /** The languages of the members, as BCP 47, in the order of the data. */
  public List<String> languages(Family family) {
    List<String> tags = new ArrayList<>(2);
    family.nodes().forEach(node -> addLanguages(node, tags));
    return List.copyOf(tags);
  }

  /** The language that a name or title is said to be in. */
  public @Nullable String language(Node title) {
    if (!title.has(Property.LANGUAGE)) {
      return null;
    }
    List<String> tags = new ArrayList<>(1);
    addLanguages(title, tags);
    return tags.isEmpty() ? null : Collections.min(tags);
  }

  public void read(Family family, RecordDraft draft) {
    Agents.read(family, draft);
    for (Node node : family.nodes()) {
      draft.dates().read(node);
      identifiers.read(node, draft);
      for (String summary : Texts.all(node, Property.SUMMARY)) {
        draft.add(new Description(Texts.withoutMarkup(summary), null, null, null, null));
      }
      for (Node note : node.nodes(Property.NOTE)) {
        readNote(note, draft);
      }
      draft.addPopularity(popularityOf(node));
    }
    draft.setFormats(formats.read(family));
    List<Node> instances = family.instances();
    Node shown =
        instances.stream()
            .filter(draft.dates()::isShownFrom)
            .findFirst()
            .orElse(instances.isEmpty() ? null : instances.get(0));
    Set<Node> unshown = new HashSet<>(instances);
    unshown.remove(shown);
    for (Node node : family.nodes()) {
      draft.imprint().read(node, !unshown.contains(node));
    }
  }

  private static long popularityOf(Node member) {
    List<Literal> counts = new ArrayList<>(member.literals(Property.POPULARITY));
    member
        .nodes(Property.RATING)
        .forEach(rating -> counts.addAll(rating.literals(Property.POPULARITY)));
    long most = 0;
    for (Literal count : counts) {
      Matcher whole = WHOLE_NUMBER.matcher(count.text().strip());
      if (whole.matches()) {
        most = Math.max(most, Long.parseLong(whole.group(1).replaceAll("\\D", "")));
      }
    }
    return most;
  }

  private void readNote(Node note, RecordDraft draft) {
    boolean exhibition = concepts.is(note, Concept.EXHIBITION);
    String text =
        exhibition
                || note.is(Type.DESCRIPTIVE_NOTE)
                || concepts.has(note, Property.KIND, Concept.DESCRIPTION)
            ? Texts.of(note)
            : null;
    if (text != null) {
      draft.add(new Description(text, exhibition ? "exhibition" : null, null, null, null));
    }
  }

  private void addLanguages(Node node, List<String> tags) {
    if (!node.has(Property.LANGUAGE)) {
      return;
    }
    for (Literal literal : node.literals(Property.LANGUAGE)) {
      add(languages.normalize(literal.text()), tags);
    }
    for (Node language : node.nodes(Property.LANGUAGE)) {
      String tag = language.isBlank() ? null : languages.normalize(requireNonNull(language.id()));
      add(tag != null ? tag : described(language), tags);
    }
  }

  private @Nullable String described(Node language) {
    for (Property property :
        List.of(
            Property.CODE, Property.VALUE, Property.LABEL, Property.NAME, Property.SCHEMA_NAME)) {
      for (Literal name : language.literals(property)) {
        String tag = languages.normalize(name.text());
        if (tag != null) {
          return tag;
        }
      }
    }
    return null;
  }

  private static void add(@Nullable String tag, List<String> tags) {
    if (tag != null && tags.size() < MOST_LANGUAGES && !tags.contains(tag)) {
      tags.add(tag);
    }
  }
}
