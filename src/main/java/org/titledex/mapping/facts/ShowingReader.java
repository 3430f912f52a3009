package org.titledex.mapping.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.RecordTitles;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Dates;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.Showing;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads the exhibitions that an item or object was in, and what it was called there. */
public final class ShowingReader {
  private final Concepts concepts;
  private final TitleReader titles;
  private final LinkReader links;

  public ShowingReader(Concepts concepts, TitleReader titles, LinkReader links) {
    this.concepts = concepts;
    this.titles = titles;
    this.links = links;
  }

  /** The ArtFrame form: a node stands between the item and the event. */
  public void readArtFrame(Node item, RecordTitles own, RecordFacts facts) {
    for (Node showing : item.nodes(Property.SHOWING)) {
      if (showing.is(Type.EXHIBITION_EVENT) || !showing.isDescribed()) {
        addEvent(showing, null, facts);
        continue;
      }
      for (TitleDraft title : titles.titlesOf(showing, facts.findings())) {
        own.addBorrowed(title, TitleKind.EXHIBITION);
      }
      String number = Texts.any(showing, Property.IDENTIFIER);
      if (number != null) {
        facts.add(new Identifier("exhibition number", number, null, null));
      }
      List<Node> events = LinkReader.wholesOf(showing);
      for (Node event : events.isEmpty() ? List.of(showing) : events) {
        String id = event.id();
        if (id != null) {
          facts.add(
              new Showing(
                  id,
                  events.isEmpty() ? null : links.titleOf(event),
                  number,
                  Dates.limit(showing, Property.START_DATE),
                  Dates.limit(showing, Property.END_DATE),
                  Texts.any(showing, Property.ARRANGEMENT),
                  Agents.named(showing, Property.PLACE).stream()
                      .map(names -> names.get(0))
                      .toList(),
                  activitiesOf(showing)));
          addShownAt(event, facts);
        }
      }
      addCatalogs(showing, facts);
      addCatalogs(item, facts);
    }
  }

  /** The Linked Art form: the event used the object, or a set that the object is in. */
  public void readLinkedArt(Node object, RecordTitles own, RecordFacts facts) {
    Map<Node, String> numbers = numbersOf(object);
    for (Node event : object.subjects(Property.USED)) {
      if (concepts.is(event, Concept.EXHIBITION)) {
        addEvent(event, numbers.get(event), facts);
      }
    }
    for (Node set : object.nodes(Property.IN_SET)) {
      for (Node event : set.subjects(Property.USED)) {
        // A reference to the event seldom repeats that it is an exhibition.
        if (concepts.is(event, Concept.EXHIBITION) || !event.has(Property.KIND)) {
          addEvent(event, numbers.getOrDefault(event, numbers.get(set)), facts);
        }
      }
    }
    for (Node attribution : object.nodes(Property.ATTRIBUTION)) {
      for (Node name : attribution.subjects(Property.ASSIGNMENT)) {
        if (name.is(Type.NAME) || name.is(Type.TITLE)) {
          TitleDraft title = titles.read(name, TitleKind.VARIANT, facts.findings());
          own.addBorrowed(
              title, attribution.has(Property.INVOLVED) ? TitleKind.EXHIBITION : title.kind);
        }
      }
    }
  }

  private static List<String> activitiesOf(Node showing) {
    List<String> activities = new ArrayList<>(0);
    for (Node activity : showing.nodes(Property.CONTRIBUTION)) {
      String role =
          activity.typeIris().stream()
              .map(Texts::localName)
              .filter(name -> name.matches(".+Activity"))
              .map(name -> " (" + name.replace("Activity", "").toLowerCase(Locale.ROOT) + ")")
              .findFirst()
              .orElse("");
      Agents.agentsOf(activity).forEach(names -> activities.add(names.get(0) + role));
    }
    return activities.stream().distinct().toList();
  }

  /** The identifiers that an object was given for one exhibition, by its event or its set. */
  private static Map<Node, String> numbersOf(Node object) {
    List<Node> assignments = new ArrayList<>(object.nodes(Property.ATTRIBUTION));
    object
        .nodes(Property.APPELLATION)
        .forEach(name -> assignments.addAll(name.nodes(Property.ASSIGNMENT)));
    Map<Node, String> numbers = new HashMap<>();
    for (Node assignment : assignments) {
      assignment.subjects(Property.ASSIGNMENT).stream()
          .filter(assigned -> assigned.is(Type.IDENTIFIER))
          .flatMap(identifier -> Texts.all(identifier, Property.VALUE).stream())
          .findFirst()
          .ifPresent(
              number ->
                  assignment
                      .nodes(Property.INVOLVED)
                      .forEach(occasion -> numbers.put(occasion, number)));
    }
    return numbers;
  }

  private void addEvent(Node event, @Nullable String number, RecordFacts facts) {
    String id = event.id();
    if (id != null) {
      facts.add(
          new Showing(
              id,
              links.titleOf(event),
              number,
              Dates.limit(event, Property.START_DATE),
              Dates.limit(event, Property.END_DATE),
              null));
      addShownAt(event, facts);
    }
  }

  /** What was shown at one site was shown in the whole tour. */
  private static void addShownAt(Node site, RecordFacts facts) {
    Deque<Node> events = new ArrayDeque<>(List.of(site));
    while (!events.isEmpty()) {
      Node event = events.remove();
      String id = event.id();
      if (id != null && facts.addShownAt(id)) {
        events.addAll(LinkReader.wholesOf(event));
      }
    }
  }

  /** Links to the catalogs that have an entry on the item. */
  private void addCatalogs(Node described, RecordFacts facts) {
    for (Node entry : described.subjects(Property.SUBJECT)) {
      if (entry.is(Type.ENTRY)) {
        links.addEach(Link.Rel.CATALOG, LinkReader.wholesOf(entry), Node::isDescribed, facts);
      }
    }
  }
}
