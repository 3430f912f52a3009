package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleForm;
import org.titledex.mapping.titles.TitleProperties;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Containers;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Texts;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** The models whose titles are plain literals: Dublin Core, lobid, schema.org and RDA. */
public final class DublinCoreReader implements ModelReader {
  private static final List<Property> IN_PLACE_OF_TITLE =
      List.of(Property.LABEL, Property.VARIANT_TITLE, Property.SUMMARY);
  private static final int SUPPLIED_LENGTH = 100;

  private final CommonReaders common;

  public DublinCoreReader(CommonReaders common) {
    this.common = common;
  }

  @Override
  public Claim claim(Family family) {
    boolean titled =
        family.anyHas(Property.DC_TITLE)
            || family.anyHas(Property.RDA_TITLE)
            || (family.anyHas(Property.SCHEMA_NAME)
                && family.nodes().stream().anyMatch(DublinCoreReader::isCreativeWork));
    boolean plain =
        (titled
                || (family.anyIs(Type.CREATIVE_WORK)
                    && IN_PLACE_OF_TITLE.stream().anyMatch(family::anyHas)))
            && !family.anyHas(Property.TITLE)
            && !family.anyHas(Property.PREFERRED_TITLE);
    return plain ? Claim.COMMON_TITLE : Claim.NONE;
  }

  @Override
  public boolean isMention(Family family) {
    Node root = family.root();
    String id = Objects.toString(root.id(), "");
    int hash = id.indexOf('#');
    // WorldCat names what one field of a record cites as "...#CreativeWork/some_title".
    boolean fromField =
        hash >= 0
            && id.indexOf('/', hash) > 0
            && common.concepts().called(id.substring(hash, id.indexOf('/', hash)))
                == Concept.MENTION;
    boolean nameless =
        family.nodes().stream().noneMatch(Mentions::isTitled) && !family.anyHas(Property.LABEL);
    return fromField
        || Mentions.isMention(family)
        || Mentions.isAncillary(root)
        || (nameless && Mentions.isCited(root));
  }

  @Override
  public String model(Family family) {
    if (family.anyHas(Property.RDA_TITLE)) {
      return "rda";
    }
    if (!family.anyHas(Property.DC_TITLE)) {
      return "schema";
    }
    return Objects.toString(family.root().id(), "").contains("://lobid.org/") ? "lobid" : "dc";
  }

  @Override
  public RecordType type(Family family) {
    return family.root().is(Type.ITEM) ? RecordType.ITEM : RecordType.WORK;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    for (Family.Relative member : family.relatives()) {
      Node node = member.node();
      List<TitleDraft> own = plainTitles(node, draft);
      if (own.isEmpty() && member.level() == 0 && node.is(Type.CREATIVE_WORK)) {
        TitleReader.addLabels(node, Property.LABEL, own);
      }
      for (Node copy : copiesOf(node)) {
        addOriginalScript(plainTitles(copy, draft), own);
        common
            .titles()
            .addAll(copy, Property.VARIANT_TITLE, TitleKind.VARIANT, own, draft.findings());
      }
      own.addAll(common.titles().titlesOf(node, draft.findings()));
      draft.titles().addAll(own, member);
    }
    String label =
        draft.titles().areBareNumbers() ? Texts.first(family.root(), Property.LABEL) : null;
    // "1984" is a title, and its label may be no more than that with the author's name.
    if (label != null && !draft.titles().hasOneIn(label)) {
      TitleReader.preferLabelToNumber(family, draft.titles());
    }
    if (draft.titles().isEmpty()) {
      supplyDescription(family, draft);
    }
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    for (Node node : family.nodes()) {
      common.series().read(node, draft.series());
      for (Literal whole : node.literals(Property.PART_OF)) {
        if (!whole.text().contains("://")) {
          common.series().readStatement(whole.text(), draft.series());
        }
      }
      node.nodes(Property.PART_OF)
          .forEach(whole -> common.series().readLinked(whole, draft.series()));
      node.nodes(Property.EXPRESSION_OF)
          .forEach(work -> common.cited().borrow(work, TitleKind.UNIFORM, draft.titles()));
      for (Node part : node.nodes(Property.HAS_PART)) {
        if (part.id() == null || Mentions.isStub(part)) {
          common.cited().borrow(part, TitleKind.CONTAINED, draft.titles());
        }
      }
      common.cited().borrowContents(node, draft.titles(), draft.findings());
      for (Node copy : copiesOf(node)) {
        Texts.all(copy, Property.RESPONSIBILITY).forEach(draft.facts()::addResponsibility);
      }
      common.showings().readArtFrame(node, draft.titles(), draft.facts());
      common.links().addAll(node, other -> !Mentions.isStub(other), draft.facts());
    }
  }

  /** Europeana asks for a title or a description, and many an object has only the second. */
  private static void supplyDescription(Family family, RecordDraft draft) {
    family.nodes().stream()
        .flatMap(node -> Texts.all(node, Property.SUMMARY).stream())
        .findFirst()
        .ifPresent(
            text -> {
              String start = Texts.cut(text, SUPPLIED_LENGTH);
              int gap = start.lastIndexOf(' ');
              draft
                  .findings()
                  .add(
                      Findings.Rule.NO_TITLE,
                      "there is no title; the description stands in for one");
              draft
                  .titles()
                  .supply(
                      start.equals(text)
                          ? text
                          : (gap > 0 ? start.substring(0, gap) : start) + "…");
            });
  }

  private List<TitleDraft> plainTitles(Node node, RecordDraft draft) {
    List<TitleDraft> plain = new ArrayList<>();
    for (Property property : TitleReader.PLAIN_TITLES) {
      if (node.has(property)) {
        TitleKind kind = plain.isEmpty() ? TitleKind.MAIN : TitleKind.VARIANT;
        List<Literal> literals =
            Containers.literalsIn(node, property, draft.findings()).stream()
                .map(DublinCoreReader::withSubtitleLine)
                .toList();
        for (TitleForm form : TitleProperties.ofResource(node, literals, draft.findings())) {
          plain.add(new TitleDraft(List.of(form), kind));
        }
        Containers.nodesIn(node, property)
            .forEach(title -> plain.add(common.titles().read(title, kind, draft.findings())));
      }
    }
    return plain;
  }

  /** Project Gutenberg puts the subtitle on a second line. An indented line only goes on. */
  private static Literal withSubtitleLine(Literal title) {
    String text = title.text().strip().replace("\r\n", "\n");
    int end = text.indexOf('\n');
    if (end < 0 || Character.isWhitespace(text.charAt(end + 1))) {
      return title;
    }
    return new Literal(
        TitleText.clean(text.substring(0, end)) + " : " + text.substring(end + 1),
        title.language());
  }

  /** lobid repeats a description in its original script, two nodes down. */
  private static List<Node> copiesOf(Node node) {
    List<Node> copies = new ArrayList<>(0);
    for (Node representation : node.nodes(Property.ORIGINAL_SCRIPT)) {
      copies.add(representation);
      copies.addAll(representation.nodes(Property.ORIGINAL_SCRIPT));
    }
    return copies;
  }

  private static void addOriginalScript(List<TitleDraft> originals, List<TitleDraft> own) {
    if (own.isEmpty()) {
      own.addAll(originals);
      return;
    }
    List<TitleForm> forms = new ArrayList<>(own.get(0).forms);
    originals.forEach(original -> forms.addAll(original.forms));
    own.get(0).forms = forms;
  }

  /** People have a schema:name too, so an untyped resource must show that it is a work. */
  private static boolean isCreativeWork(Node node) {
    return node.is(Type.CREATIVE_WORK)
        || node.has(Property.ISBN)
        || node.has(Property.CREATOR)
        || (node.has(Property.DATE) && node.has(Property.SCHEMA_NAME));
  }
}
