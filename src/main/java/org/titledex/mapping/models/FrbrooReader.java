package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Description;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * FRBRoo and LRMoo, the CRM's own terms for books and music. A Work with its Expressions,
 * Manifestations and Items is one record, and any of them may bear the titles.
 */
public final class FrbrooReader implements ModelReader {
  private final Type work;
  private final Type expression;
  private final Type manifestation;
  private final Property opus;
  private final CommonReaders common;

  public FrbrooReader(CommonReaders common) {
    this.common = common;
    opus = common.vocabulary().property("opus");
    work = common.vocabulary().type("FrbrWork");
    expression = common.vocabulary().type("FrbrExpression");
    manifestation = common.vocabulary().type("FrbrManifestation");
  }

  @Override
  public Claim claim(Family family) {
    return family.anyIs(work) || family.anyIs(expression) || family.anyIs(manifestation)
        ? Claim.NARROWER_CLASS
        : Claim.NONE;
  }

  /** The model has Works for a publication and for a group of works, which are seldom named. */
  @Override
  public boolean isMention(Family family) {
    boolean named =
        family.anyHas(Property.APPELLATION)
            || family.anyHas(Property.VARIANT_TITLE)
            || family.anyHas(Property.UNIFORM_TITLE)
            || family.nodes().stream().anyMatch(Mentions::isTitled);
    return !named
        && (family.nodes().size() == 1
            || !(family.anyIs(expression) || family.anyIs(manifestation))
            || Mentions.isMention(family))
        && !(family.anyHas(Property.LABEL) && !Mentions.isCited(family.root()));
  }

  @Override
  public String model(Family family) {
    return "crm";
  }

  @Override
  public RecordType type(Family family) {
    return family.root().is(manifestation) ? RecordType.INSTANCE : RecordType.WORK;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    for (Family.Relative member : family.relatives()) {
      List<TitleDraft> names =
          CrmNames.of(member.node(), common.titles(), common.concepts(), draft.findings());
      for (Property plain : TitleReader.PLAIN_TITLES) {
        common.titles().addAll(member.node(), plain, TitleKind.MAIN, names, draft.findings());
      }
      draft.titles().addAll(names, member);
    }
    // Labels such as "Work of Sappho" are for developers, and so the last resort.
    for (Family.Relative member : family.relatives()) {
      if (draft.titles().isEmpty()) {
        List<TitleDraft> labels = new ArrayList<>();
        TitleReader.addLabels(member.node(), Property.LABEL, labels);
        draft.titles().addAll(labels, member);
      }
    }
    // A mass or a sonata may be known by nothing but its number.
    if (draft.titles().isEmpty()) {
      opusNumbers(family).stream().findFirst().ifPresent(draft.titles()::supply);
    }
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    draft.facts().imprint().putLast(draft.facts().creators());
    opusNumbers(family)
        .forEach(number -> draft.facts().add(new Description(number, "opus", null, null, null)));
    for (Node node : family.nodes()) {
      CrmDescriptions.read(node, common.concepts(), draft.facts());
      common.series().read(node, draft.series());
      common.links().addAll(node, other -> common.links().titleOf(other) != null, draft.facts());
    }
  }

  private List<String> opusNumbers(Family family) {
    return family.nodes().stream()
        .flatMap(node -> node.nodes(opus).stream())
        .map(
            statement ->
                Texts.first(
                    statement, statement.has(Property.LABEL) ? Property.LABEL : Property.SUMMARY))
        .filter(Objects::nonNull)
        .toList();
  }
}
