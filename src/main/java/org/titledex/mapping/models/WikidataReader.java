package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleProperties;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * Wikidata. All its items are of one class and have labels, so a record is an item with a title, a
 * creator or a publication. The wiki pages about an item come as articles, and are no records.
 */
public final class WikidataReader implements ModelReader {
  private final Type item;
  private final Property title;
  private final Property wikiGroup;
  private final CommonReaders common;

  public WikidataReader(CommonReaders common) {
    this.common = common;
    item = common.vocabulary().type("WikibaseItem");
    title = common.vocabulary().property("wikidataTitle");
    wikiGroup = common.vocabulary().property("wikiGroup");
  }

  @Override
  public Claim claim(Family family) {
    Node node = family.root();
    return isRecord(node) || isPage(node) ? Claim.CLASS : Claim.NONE;
  }

  @Override
  public boolean isMention(Family family) {
    return !isRecord(family.root());
  }

  @Override
  public String model(Family family) {
    return "wikidata";
  }

  @Override
  public RecordType type(Family family) {
    return RecordType.WORK;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    Node node = family.root();
    List<TitleDraft> own = new ArrayList<>();
    TitleProperties.ofResource(node, node.literals(title), draft.findings())
        .forEach(form -> own.add(new TitleDraft(List.of(form), TitleKind.MAIN)));
    common
        .titles()
        .addAll(
            node,
            Property.LABEL,
            own.isEmpty() ? TitleKind.MAIN : TitleKind.VARIANT,
            own,
            draft.findings());
    own.addAll(common.titles().titlesOf(node, draft.findings()));
    draft.titles().addAll(own, family.relatives().get(0));
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    Node node = family.root();
    common.series().read(node, draft.series());
    node.nodes(Property.EXPRESSION_OF)
        .forEach(work -> common.cited().borrow(work, TitleKind.UNIFORM, draft.titles()));
    common.links().addAll(node, this::isRecord, draft.facts());
  }

  private boolean isRecord(Node node) {
    return node.has(title)
        || (node.is(item)
            && Stream.of(Property.CREATOR, Property.DATE, Property.ISBN).anyMatch(node::has));
  }

  private boolean isPage(Node node) {
    return node.is(Type.CREATIVE_WORK)
        && node.has(Property.SUBJECT)
        && !node.has(Property.CREATOR)
        && !node.has(Property.DATE)
        && (node.nodes(Property.PART_OF).stream().anyMatch(site -> site.has(wikiGroup))
            || node.nodes(Property.SUBJECT).stream().anyMatch(subject -> subject.is(item)));
  }
}
