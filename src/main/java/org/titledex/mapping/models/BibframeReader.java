package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleForm;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** BIBFRAME 1.0 and 2.x, and what is built on them: ArtFrame, Libris and the series proposal. */
public final class BibframeReader implements ModelReader {
  private static final List<Type> TYPES =
      List.of(Type.WORK, Type.HUB, Type.INSTANCE, Type.ITEM, Type.SERIES);

  private final CommonReaders common;

  public BibframeReader(CommonReaders common) {
    this.common = common;
  }

  @Override
  public Claim claim(Family family) {
    // The class may be a local one, or missing; and other models borrow it, as lobid does Item.
    boolean classed = false;
    for (Type type : TYPES) {
      classed = classed || family.anyIs(type);
    }
    for (Node node : family.nodes()) {
      if (node.has(Property.TITLE)
          || node.has(Property.PREFERRED_TITLE)
          || !node.nodes(Property.PREFERRED_TITLE).isEmpty()
          || !node.nodes(Property.TITLE).isEmpty()) {
        return classed || !node.isObjectOf(Property.SHOWING) ? Claim.OWN_TITLE : Claim.NONE;
      }
    }
    return classed ? Claim.UNTITLED : Claim.NONE;
  }

  @Override
  public boolean isMention(Family family) {
    Node root = family.root();
    // Option A's Series is a statement, and may have an IRI like any other node.
    boolean statement =
        root.is(Type.SERIES)
            && root.has(Property.SERIES_NUMBER)
            && !root.has(Property.OWN_DESCRIPTION);
    return statement
        || (!family.anyHas(Property.TITLE) && Mentions.isAncillary(root))
        || root.isObjectOf(Property.SERIES_STATEMENT)
        || (Mentions.isMention(family) && !isAuthority(root));
  }

  @Override
  public String model(Family family) {
    return "bibframe";
  }

  @Override
  public RecordType type(Family family) {
    return family.rootType();
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    List<Family.Relative> linked = new ArrayList<>(0);
    for (Family.Relative member : family.relatives()) {
      if (member.level() == 1 && Mentions.isLink(member.node())) {
        linked.add(member);
      } else {
        draft.titles().addAll(titlesOf(member.node(), draft), member);
      }
    }
    boolean spare =
        !linked.isEmpty()
            && family.relatives().stream()
                .anyMatch(
                    member ->
                        member.level() == 1
                            && !Mentions.isLink(member.node())
                            && !Mentions.isStub(member.node()));
    boolean titled = !draft.titles().isEmpty();
    for (Family.Relative member : linked) {
      List<TitleDraft> own = titlesOf(member.node(), draft);
      own.removeIf(title -> isCaption(title, titled && spare, draft));
      for (TitleDraft title : own) {
        title.kind =
            titled && spare && title.kind == TitleKind.MAIN ? TitleKind.VARIANT : title.kind;
      }
      draft.titles().addAll(own, member);
    }
    for (Family.Relative member : family.relatives()) {
      Node node = member.node();
      if (draft.titles().isEmpty() && (member.level() == 0 || !node.is(Type.ITEM))) {
        List<TitleDraft> labels = new ArrayList<>();
        TitleReader.addLabels(
            node, node.has(Property.LABEL) ? Property.LABEL : Property.ACCESS_POINT, labels);
        draft.titles().addAll(labels, member);
      }
    }
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    for (Node node : family.nodes()) {
      common.series().read(node, draft.series());
      common.showings().readArtFrame(node, draft.titles(), draft.facts());
      for (Node hub : node.nodes(Property.EXPRESSION_OF)) {
        common.cited().borrow(hub, TitleKind.UNIFORM, draft.titles());
      }
      for (Node relation : node.nodes(Property.RELATION)) {
        readRelation(relation, draft);
      }
      node.nodes(Property.HAS_PART).forEach(part -> borrowIfCited(part, draft));
      common.cited().borrowContents(node, draft.titles(), draft.findings());
      common.links().addAll(node, this::isRecord, draft.facts());
    }
  }

  private List<TitleDraft> titlesOf(Node member, RecordDraft draft) {
    List<TitleDraft> own = common.titles().titlesOf(member, draft.findings());
    if (!TitleReader.hasMain(own)) {
      TitleReader.addLabels(member, Property.TITLE_STATEMENT, own);
    }
    common.titles().addPlainTitles(member, own, draft.findings());
    for (TitleDraft title : own) {
      if (title.otherUse == Concept.SERIES_TITLE) {
        common.series().readBeside(member, own, draft.series());
        break;
      }
    }
    return own;
  }

  private void readRelation(Node relation, RecordDraft draft) {
    Concept relationship = common.concepts().relationship(relation);
    if (relationship == Concept.SERIES
        || (relationship == null && relation.has(Property.SERIES_NUMBER))) {
      common.series().readRelation(relation, draft.series());
    } else if (relationship == Concept.EXPRESSION_OF) {
      relation
          .nodes(Property.CITES)
          .forEach(hub -> common.cited().borrow(hub, TitleKind.UNIFORM, draft.titles()));
    } else if (relationship == Concept.PART) {
      relation.nodes(Property.CITES).forEach(part -> borrowIfCited(part, draft));
      common
          .links()
          .addEach(Link.Rel.PART, relation.nodes(Property.CITES), this::isRecord, draft.facts());
    } else if (relationship == Concept.WHOLE) {
      common
          .links()
          .addEach(Link.Rel.PART_OF, relation.nodes(Property.CITES), this::isRecord, draft.facts());
    }
  }

  private void borrowIfCited(Node part, RecordDraft draft) {
    if (part.id() == null || part.is(Type.HUB) || !isRecord(part)) {
      common.cited().borrow(part, TitleKind.CONTAINED, draft.titles());
    }
  }

  /** Beside a described Instance, a link's title counts only if it is like the record's own. */
  private boolean isCaption(TitleDraft title, boolean spare, RecordDraft draft) {
    return title.forms.stream()
        .map(TitleForm::main)
        .allMatch(
            main ->
                common.concepts().called(main) == Concept.LINK_TEXT
                    || (spare && !draft.titles().hasOneLike(main)));
  }

  /** Whether a resource that this record points at is a record too. */
  private boolean isRecord(Node cited) {
    if (Mentions.isNeverRecord(cited) || Mentions.isEvident(cited)) {
      return false;
    }
    return !Mentions.isStub(cited)
        || isAuthority(cited)
        || Family.of(cited).nodes().stream()
            .anyMatch(node -> !Mentions.isStub(node) || node.is(Type.ITEM));
  }

  /** A citation gives one title; a Hub with variant titles is described in its own right. */
  private boolean isAuthority(Node hub) {
    return hub.is(Type.HUB)
        && !hub.isBlank()
        && hub.nodes(Property.TITLE).stream()
            .anyMatch(title -> common.concepts().is(title, Concept.VARIANT_TITLE));
  }
}
