package org.titledex.mapping.models;

import java.util.List;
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
import org.titledex.mapping.values.Texts;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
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
    List<TitleDraft> names = CrmNames.of(event, titles, concepts, draft.findings());
    titles.addAll(event, Property.SCHEMA_NAME, TitleKind.MAIN, names, draft.findings());
    titles.addAll(event, Property.DC_TITLE, TitleKind.MAIN, names, draft.findings());
    if (names.stream().allMatch(name -> name.forms.isEmpty())) {
      TitleReader.addLabels(event, Property.LABEL, names);
    }
    draft.titles().favour(Texts.first(event, Property.LABEL));
    draft.titles().addAll(names, family.relatives().get(0));
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    Node event = family.root();
    Agents.named(event, Property.PLACE).forEach(names -> draft.facts().addPlace(names.get(0)));
    links.addAll(event, this::isExhibition, draft.facts());
    links.addEach(
        Link.Rel.CATALOG,
        event.subjects(Property.SUBJECT),
        ExhibitionReader::isPublication,
        draft.facts());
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
            && concepts.is(node, Concept.EXHIBITION));
  }

  private static boolean isPublication(Node node) {
    return !Mentions.isNeverRecord(node) && !node.is(Type.EXHIBITION_EVENT);
  }
}
