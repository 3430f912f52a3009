package org.titledex.mapping.models;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Records in Contexts: record sets, records and their parts, with their instantiations. */
public final class RicoReader implements ModelReader {
  private static final int MOST_UNTITLED = 5;

  private final TitleReader titles;
  private final LinkReader links;

  public RicoReader(CommonReaders common) {
    this.titles = common.titles();
    this.links = common.links();
  }

  @Override
  public Claim claim(Family family) {
    return family.anyIs(Type.RECORD_RESOURCE) || family.anyIs(Type.INSTANTIATION)
        ? Claim.CLASS
        : Claim.NONE;
  }

  @Override
  public String model(Family family) {
    return "rico";
  }

  @Override
  public RecordType type(Family family) {
    return RecordType.ARCHIVAL;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    for (Family.Relative member : family.relatives()) {
      Node node = member.node();
      List<TitleDraft> own = titles.titlesOf(node, draft.findings());
      titles.addAll(
          node,
          Property.NAME,
          own.isEmpty() ? TitleKind.MAIN : TitleKind.VARIANT,
          own,
          draft.findings());
      titles.addPlainTitles(node, own, draft.findings());
      if (own.isEmpty() && draft.titles().isEmpty()) {
        TitleReader.addLabels(node, Property.LABEL, own);
      }
      markFormer(own);
      draft.titles().addAll(own, member);
    }
    TitleReader.preferLabelToNumber(family, draft.titles());
    draft.titles().favour(Texts.first(family.root(), Property.LABEL));
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    Node record = family.root();
    // A set with no title is no record, so the one above it is named in its place.
    List<Node> wholes = LinkReader.wholesOf(record);
    for (int level = 0;
        level < MOST_UNTITLED && wholes.size() == 1 && isUntitled(wholes.get(0));
        level++) {
      wholes = LinkReader.wholesOf(wholes.get(0));
    }
    links.addEach(Link.Rel.PART_OF, wholes, other -> !isUntitled(other), draft.facts());
    links.addAll(record, other -> !isUntitled(other), draft.facts());
  }

  private boolean isUntitled(Node other) {
    return Mentions.isNeverRecord(other)
        || (other.isDescribed() && !other.has(Property.TITLE) && links.titleOf(other) == null);
  }

  /** A title is former if another is still in use after it, or came into use later. */
  private static void markFormer(List<TitleDraft> own) {
    List<TitleDraft> plain =
        own.stream().filter(title -> title.kind == TitleKind.MAIN && !title.invalid).toList();
    Comparator<String> dates = Comparator.comparing(date -> date.replace("-", ""));
    String lastEnd =
        plain.stream().anyMatch(title -> title.provenance.until() == null)
            ? null
            : plain.stream().map(title -> title.provenance.until()).max(dates).orElse(null);
    String lastStart =
        plain.stream()
            .filter(title -> Objects.equals(title.provenance.until(), lastEnd))
            .map(title -> title.provenance.from())
            .filter(Objects::nonNull)
            .max(dates)
            .orElse(null);
    for (TitleDraft title : own) {
      String from = title.provenance.from();
      String until = title.provenance.until();
      boolean ended = until != null && !until.equals(lastEnd);
      boolean superseded =
          title.kind == TitleKind.MAIN
              && from != null
              && lastStart != null
              && dates.compare(from, lastStart) < 0;
      if (ended || superseded) {
        title.kind = TitleKind.FORMER;
      }
    }
  }
}
