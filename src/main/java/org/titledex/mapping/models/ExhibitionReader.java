package org.titledex.mapping.models;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.facts.LinkReader;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.text.folding.Letters;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Exhibitions as events, in the ArtFrame model or in Linked Art. */
public final class ExhibitionReader implements ModelReader {
  private final Concepts concepts;
  private final TitleReader titles;
  private final LinkReader links;

  public ExhibitionReader(CommonReaders common) {
    this.concepts = common.concepts();
    this.titles = common.titles();
    this.links = common.links();
  }

  @Override
  public Claim claim(Family family) {
    return isExhibition(family.root()) ? Claim.NARROWER_CLASS : Claim.NONE;
  }

  @Override
  public String model(Family family) {
    Node event = family.root();
    if (!event.is(Type.EXHIBITION_EVENT)) {
      return "crm";
    }
    return event.has(Property.SCHEMA_NAME) && !event.has(Property.TITLE) ? "schema" : "bibframe";
  }

  @Override
  public RecordType type(Family family) {
    return RecordType.EXHIBITION;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    Node event = family.root();
    draft.titles().favour(Texts.first(event, Property.LABEL));
    draft.titles().addAll(namesOf(event, draft.findings()), family.relatives().get(0));
    // A venue of a tour may have no name but the tour's.
    for (Node tour : draft.titles().isEmpty() ? LinkReader.wholesOf(event) : List.<Node>of()) {
      String name = nameOf(tour);
      if (name != null && draft.titles().isEmpty()) {
        List<String> places = placesOf(event);
        draft.titles().supply(places.isEmpty() ? name : name + " (" + places.get(0) + ")");
      }
    }
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    Node event = family.root();
    placesOf(event).forEach(draft.facts()::addPlace);
    for (Node venue : LinkReader.partsOf(event)) {
      // One that is inside the tour's description cannot be a record.
      if (venue.id() == null && isExhibition(venue)) {
        placesOf(venue).forEach(draft.facts()::addPlace);
        draft.facts().dates().readPart(venue);
      }
    }
    links.addAll(event, this::isExhibition, draft.facts());
    links.addEach(
        Link.Rel.CATALOG, event.subjects(Property.SUBJECT), this::isCatalog, draft.facts());
    links.addEach(
        Link.Rel.CATALOG,
        event.nodes(Property.DESCRIBED_BY),
        text -> concepts.is(text, Concept.CATALOG),
        draft.facts());
    CrmDescriptions.read(event, concepts, draft.facts());
  }

  private boolean isExhibition(Node node) {
    return node.is(Type.EXHIBITION_EVENT)
        || ((node.is(Type.ACTIVITY) || node.is(Type.TEXT))
            && !node.has(Property.VALUE)
            && concepts.is(node, Concept.EXHIBITION))
        || (node.is(Type.ACTIVITY)
            && node.has(Property.PLACE)
            && !node.has(Property.KIND)
            && LinkReader.wholesOf(node).stream()
                .anyMatch(tour -> tour.is(Type.ACTIVITY) && concepts.is(tour, Concept.EXHIBITION)));
  }

  /** A review or a flyer is about the event too. A catalog has its genre, entries, or says so. */
  private boolean isCatalog(Node work) {
    if (Mentions.isNeverRecord(work) || work.is(Type.EXHIBITION_EVENT)) {
      return false;
    }
    return concepts.has(work, Property.GENRE, Concept.CATALOG)
        || concepts.has(work, Property.FORMAT, Concept.CATALOG)
        || concepts.is(work, Concept.CATALOG)
        || LinkReader.partsOf(work).stream().anyMatch(part -> part.is(Type.ENTRY))
        || (!work.has(Property.GENRE)
            && Letters.UNICODE.bareWords(Objects.toString(links.titleOf(work), "")).stream()
                .anyMatch(word -> concepts.called(word) == Concept.CATALOG));
  }

  private List<TitleDraft> namesOf(Node event, Findings findings) {
    List<TitleDraft> names = CrmNames.of(event, titles, concepts, findings);
    titles.addAll(event, Property.SCHEMA_NAME, TitleKind.MAIN, names, findings);
    titles.addAll(event, Property.DC_TITLE, TitleKind.MAIN, names, findings);
    if (names.stream().allMatch(name -> name.forms.isEmpty())) {
      TitleReader.addLabels(event, Property.LABEL, names);
    }
    return names;
  }

  private @Nullable String nameOf(Node tour) {
    return namesOf(tour, Findings.unheard()).stream()
        .filter(name -> name.otherUse == null && !name.forms.isEmpty())
        .min(
            Comparator.comparing((TitleDraft name) -> !name.declaredPreferred)
                .thenComparing(name -> name.kind))
        .map(name -> name.forms.get(0).text())
        .orElse(null);
  }

  private static List<String> placesOf(Node event) {
    return Agents.named(event, Property.PLACE).stream().map(names -> names.get(0)).toList();
  }
}
