package org.titledex.mapping.facts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Description;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads what every model says alike: creators, dates, identifiers and summaries. */
public final class FactReader {

  /** Where {@code check} looks for untidy text, beside titles and series. */
  private static final List<Property> NAMES =
      List.of(
          Property.CREATOR,
          Property.CONTRIBUTOR,
          Property.RESPONSIBILITY,
          Property.PUBLISHER,
          Property.EDITION);

  /** "1204", "1,204", "1 204" or "1204.0". */
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("\\+?(\\d{1,3}(?:[,. \\u00a0\\u202f]\\d{3}){1,4}|\\d{1,15})(?:\\.\\d+)?");

  private final Concepts concepts;
  private final IdentifierReader identifiers;
  private final FormatReader formats;

  public FactReader(Concepts concepts) {
    this.concepts = concepts;
    this.identifiers = new IdentifierReader(concepts);
    this.formats = new FormatReader(concepts.vocabulary());
  }

  public void read(Family family, RecordFacts facts) {
    CreatorReader.read(family, facts);
    for (Node node : family.nodes()) {
      facts.dates().read(node);
      identifiers.read(node, facts);
      for (String summary : Texts.all(node, Property.SUMMARY)) {
        facts.add(new Description(summary, null, null, null, null));
      }
      for (Node note : node.nodes(Property.NOTE)) {
        readNote(note, facts);
      }
      if (facts.findings().areWanted()) {
        NAMES.forEach(
            name -> node.literals(name).forEach(text -> facts.findings().checkText(text.text())));
      }
      facts.addPopularity(popularityOf(node));
    }
    facts.setFormats(formats.read(family));
    List<Node> instances = family.instances();
    Set<Node> unshown = instances.size() < 2 ? Set.of() : unshown(instances, facts.dates());
    for (Node node : family.nodes()) {
      facts.imprint().read(node, !unshown.contains(node));
    }
  }

  /** All Instances but the one whose date is shown, or else but the first. */
  private static Set<Node> unshown(List<Node> instances, RecordDates dates) {
    Set<Node> unshown = new HashSet<>(instances);
    unshown.remove(
        instances.stream().filter(dates::isShownFrom).findFirst().orElse(instances.get(0)));
    return unshown;
  }

  private static long popularityOf(Node member) {
    if (!member.has(Property.POPULARITY) && member.nodes(Property.RATING).isEmpty()) {
      return 0;
    }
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

  private void readNote(Node note, RecordFacts facts) {
    boolean exhibition = concepts.is(note, Concept.EXHIBITION);
    String text =
        exhibition
                || note.is(Type.DESCRIPTIVE_NOTE)
                || concepts.has(note, Property.KIND, Concept.DESCRIPTION)
            ? Texts.of(note)
            : null;
    if (text != null) {
      facts.add(new Description(text, exhibition ? "exhibition" : null, null, null, null));
    }
  }
}
