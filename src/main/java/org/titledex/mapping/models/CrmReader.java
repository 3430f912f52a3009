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
import org.titledex.mapping.values.Texts;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** CIDOC-CRM and Linked Art. Everything there has names, so its class decides what is a record. */
public final class CrmReader implements ModelReader {
  private static final List<Type> TYPES = List.of(Type.OBJECT, Type.TEXT, Type.IMAGE, Type.SET);

  private final CommonReaders common;

  public CrmReader(CommonReaders common) {
    this.common = common;
  }

  @Override
  public Claim claim(Family family) {
    Node node = family.root();
    for (Type type : TYPES) {
      if (node.is(type)) {
        return Claim.CLASS;
      }
    }
    if (!node.has(Property.APPELLATION) || node.is(Type.ACTIVITY) || node.has(Property.TITLE)) {
      return Claim.NONE;
    }
    // Of any other class, or none, only a made thing has a Title or a production.
    boolean made =
        node.has(Property.CONTRIBUTION)
            || node.nodes(Property.APPELLATION).stream()
                .anyMatch(
                    name ->
                        name.is(Type.TITLE)
                            || common.concepts().is(name, Concept.PROPER_TITLE)
                            || common.concepts().is(name, Concept.PLAIN_TITLE));
    return made ? Claim.OWN_TITLE : Claim.NONE;
  }

  @Override
  public boolean isMention(Family family) {
    return !isRecord(family.root());
  }

  @Override
  public String model(Family family) {
    return "crm";
  }

  @Override
  public RecordType type(Family family) {
    Node node = family.root();
    if (node.is(Type.SET)) {
      return RecordType.ARCHIVAL;
    }
    return node.is(Type.TEXT) && !node.is(Type.OBJECT) ? RecordType.TEXT : RecordType.OBJECT;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    Node node = family.root();
    List<TitleDraft> names =
        CrmNames.of(node, common.titles(), common.concepts(), draft.findings());
    for (TitleDraft name : names) {
      if (name.otherUse == Concept.SERIES_TITLE) {
        name.forms.forEach(form -> common.series().readStatement(form.text(), draft.series()));
      }
    }
    common.titles().addPlainTitles(node, names, draft.findings());
    if (names.stream().allMatch(name -> name.otherUse != null || name.forms.isEmpty())) {
      TitleReader.addLabels(node, Property.LABEL, names);
    }
    draft.titles().favour(Texts.first(node, Property.LABEL));
    draft.titles().addAll(names, family.relatives().get(0));
    TitleReader.preferLabelToNumber(family, draft.titles());
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    Node node = family.root();
    CrmDescriptions.read(node, common.concepts(), draft.facts());
    common.showings().readLinkedArt(node, draft.titles(), draft.facts());
    common.links().addAll(node, this::isRecord, draft.facts());
    for (Node part : node.is(Type.OBJECT) ? LinkReader.partsOf(node) : List.<Node>of()) {
      if (isComponent(part) && (isNamed(part) || !common.concepts().is(part, Concept.COMPONENT))) {
        common.cited().borrow(part, TitleKind.CONTAINED, draft.titles());
      }
    }
    common
        .links()
        .addEach(
            Link.Rel.PART_OF,
            node.nodes(Property.IN_SET),
            set -> isNamed(set) && !set.isObjectOf(Property.USED),
            draft.facts());
    // A text's publication is an activity that it was used for.
    if (node.is(Type.TEXT)) {
      node.subjects(Property.USED).stream()
          .filter(event -> common.concepts().is(event, Concept.PUBLISHING))
          .forEach(
              event -> {
                draft.facts().dates().read(event);
                draft.facts().imprint().readPublication(event);
              });
    }
  }

  private boolean isRecord(Node node) {
    boolean statement = node.has(Property.VALUE) && node.isObjectOf(Property.DESCRIBED_BY);
    if (statement || Mentions.isNeverRecord(node) || isComponent(node)) {
      return false;
    }
    if (isNamed(node)) {
      return !node.isBlank()
          || !(node.isObjectOf(Property.CITES) || node.isObjectOf(Property.DESCRIBED_BY));
    }
    boolean titled = Mentions.isTitled(node);
    if (node.has(Property.VALUE)
        || (node.isBlank() && !titled && !node.has(Property.APPELLATION))) {
      return false;
    }
    if (node.has(Property.APPELLATION) || node.has(Property.CONTRIBUTION)) {
      return true;
    }
    // A reference has a label or a plain title too, so a record must be more than that.
    boolean described = !Mentions.isStub(node) || node.has(Property.IN_SET);
    boolean referredTo =
        Mentions.isCited(node)
            || node.isObjectOf(Property.ANCILLARY)
            || node.isObjectOf(Property.USED)
            || node.isObjectOf(Property.DESCRIBED_BY)
            || (!node.has(Property.DESCRIBED_BY) && !node.nodes(Property.DESCRIBED_BY).isEmpty());
    if (!(titled || node.has(Property.LABEL)) || (node.is(Type.SET) && !described)) {
      return false;
    }
    return !referredTo || (described && node.is(Type.OBJECT));
  }

  /**
   * A frame, a support or a side of an object, or any part that its whole lists by a mere label.
   */
  private boolean isComponent(Node node) {
    boolean slight =
        !node.has(Property.APPELLATION)
            && !node.has(Property.TITLE)
            && !node.has(Property.CONTRIBUTION)
            && !node.has(Property.PART_OF);
    return node.is(Type.OBJECT)
        && (slight || common.concepts().is(node, Concept.COMPONENT))
        && LinkReader.wholesOf(node).stream()
            .anyMatch(whole -> whole.is(Type.OBJECT) && !whole.equals(node));
  }

  private static boolean isNamed(Node node) {
    return node.has(Property.TITLE)
        || !node.literals(Property.APPELLATION).isEmpty()
        || node.nodes(Property.APPELLATION).stream().anyMatch(name -> !name.is(Type.IDENTIFIER));
  }
}
