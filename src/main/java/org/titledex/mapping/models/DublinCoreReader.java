package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.facts.LinkReader;
import org.titledex.mapping.facts.ShowingReader;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.series.SeriesReader;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleForm;
import org.titledex.mapping.titles.TitleProperties;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Texts;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** The models whose titles are plain literals: Dublin Core, lobid, schema.org and RDA. */
public final class DublinCoreReader implements ModelReader {
  private static final List<Property> TITLES =
      List.of(Property.RDA_TITLE, Property.DC_TITLE, Property.SCHEMA_NAME);

  private final TitleReader titles;
  private final SeriesReader series;
  private final ShowingReader showings;
  private final LinkReader links;

  public DublinCoreReader(CommonReaders common) {
    this.titles = common.titles();
    this.series = common.series();
    this.showings = common.showings();
    this.links = common.links();
  }

  @Override
  public Claim claim(Family family) {
    boolean titled =
        family.anyHas(Property.DC_TITLE)
            || family.anyHas(Property.RDA_TITLE)
            || (family.anyHas(Property.SCHEMA_NAME)
                && family.nodes().stream().anyMatch(DublinCoreReader::isCreativeWork));
    boolean plain =
        (titled || (family.anyIs(Type.CREATIVE_WORK) && family.anyHas(Property.LABEL)))
            && !family.anyHas(Property.TITLE)
            && !family.anyHas(Property.PREFERRED_TITLE);
    return plain ? Claim.COMMON_TITLE : Claim.NONE;
  }

  @Override
  public boolean isMention(Family family) {
    return Mentions.isMention(family);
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
        titles.addAll(copy, Property.VARIANT_TITLE, TitleKind.VARIANT, own, draft.findings());
      }
      own.addAll(titles.titlesOf(node, draft.findings()));
      draft.titles().addAll(own, member);
    }
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    for (Node node : family.nodes()) {
      series.read(node, draft.series());
      for (Literal whole : node.literals(Property.PART_OF)) {
        if (!whole.text().contains("://")) {
          series.readStatement(whole.text(), draft.series());
        }
      }
      node.nodes(Property.PART_OF).forEach(whole -> series.readLinked(whole, draft.series()));
      node.nodes(Property.EXPRESSION_OF)
          .forEach(work -> titles.borrow(work, TitleKind.UNIFORM, draft.titles()));
      for (Node part : node.nodes(Property.HAS_PART)) {
        if (Mentions.isStub(part)) {
          titles.borrow(part, TitleKind.CONTAINED, draft.titles());
        }
      }
      for (Node copy : copiesOf(node)) {
        Texts.all(copy, Property.RESPONSIBILITY).forEach(draft.facts()::addResponsibility);
      }
      showings.readArtFrame(node, draft.titles(), draft.facts());
      links.addAll(node, other -> !Mentions.isStub(other), draft.facts());
    }
  }

  private List<TitleDraft> plainTitles(Node node, RecordDraft draft) {
    List<TitleDraft> plain = new ArrayList<>();
    for (Property property : TITLES) {
      if (plain.isEmpty() && node.has(property)) {
        List<Literal> literals =
            node.literals(property).stream().map(DublinCoreReader::withSubtitleLine).toList();
        for (TitleForm form :
            literals.isEmpty()
                ? List.<TitleForm>of()
                : TitleProperties.forms(node, literals, false)) {
          plain.add(new TitleDraft(List.of(form), TitleKind.MAIN));
        }
        node.nodes(property)
            .forEach(title -> plain.add(titles.read(title, TitleKind.MAIN, draft.findings())));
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
