package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.CommonReaders;
import org.titledex.mapping.ModelReader;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleForm;
import org.titledex.mapping.titles.TitleProperties;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Texts;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * DC-NDL, of Japan's National Diet Library: Dublin Core, but for the title, which it gives twice.
 *
 * <pre>
 * dcterms:title "地のはてから. 上"
 * dc:title [rdf:value "地のはてから"; dcndl:transcription "チ ノ ハテ カラ"]
 * dcndl:volume [rdf:value "上"; dcndl:transcription "1"]
 * </pre>
 *
 * The pieces make one title with its part, which is read "チ ノ ハテ カラ. 1".
 */
public final class DcNdlReader implements ModelReader {
  private final Type resource;
  private final Property volume;
  private final Property volumeTitle;
  private final TitleReader titles;
  private final DublinCoreReader dublinCore;

  public DcNdlReader(CommonReaders common) {
    resource = common.vocabulary().type("NdlResource");
    volume = common.vocabulary().property("ndlVolume");
    volumeTitle = common.vocabulary().property("ndlVolumeTitle");
    titles = common.titles();
    dublinCore = new DublinCoreReader(common);
  }

  @Override
  public Claim claim(Family family) {
    return family.root().is(resource) ? Claim.CLASS : Claim.NONE;
  }

  @Override
  public boolean isMention(Family family) {
    return dublinCore.isMention(family);
  }

  @Override
  public String model(Family family) {
    return "dc";
  }

  @Override
  public RecordType type(Family family) {
    return RecordType.WORK;
  }

  @Override
  public void readTitles(Family family, RecordDraft draft) {
    Node book = family.root();
    List<TitleDraft> own = new ArrayList<>();
    for (Node title : book.nodes(Property.DC_TITLE)) {
      String text = Texts.first(title, Property.VALUE);
      String reading = Texts.first(title, Property.READING);
      if (text != null) {
        TitleForm written = withVolume(text, book, Property.VALUE);
        own.add(
            new TitleDraft(
                reading == null
                    ? List.of(written)
                    : TitleProperties.withReading(
                        written, withVolume(reading, book, Property.READING)),
                TitleKind.MAIN));
      }
    }
    if (own.isEmpty()) {
      dublinCore.readTitles(family, draft);
      return;
    }
    String joined = Texts.bare(own.get(0).forms.get(0).text());
    for (Literal whole : book.literals(Property.DC_TITLE)) {
      if (!joined.contains(Texts.bare(whole.text()))) {
        own.add(new TitleDraft(List.of(TitleForm.of(whole)), TitleKind.VARIANT));
      }
    }
    own.addAll(titles.titlesOf(book, draft.findings()));
    draft.titles().addAll(own, family.relatives().get(0));
  }

  @Override
  public void readRest(Family family, RecordDraft draft) {
    dublinCore.readRest(family, draft);
  }

  /** The title with the volume's number and name, each as it is written or as it is read. */
  private TitleForm withVolume(String title, Node book, Property form) {
    TitleForm whole = TitleForm.of(new Literal(title, form == Property.READING ? "ja-Hrkt" : null));
    List<TitleForm.Part> parts = new ArrayList<>(whole.parts());
    for (Property piece : List.of(volume, volumeTitle)) {
      TitleForm.PartRole role =
          piece == volume ? TitleForm.PartRole.NUMBER : TitleForm.PartRole.NAME;
      book.literals(piece).forEach(text -> parts.add(new TitleForm.Part(role, text.text())));
      for (Node part : book.nodes(piece)) {
        String text = Texts.first(part, part.has(form) ? form : Property.VALUE);
        if (text != null) {
          parts.add(new TitleForm.Part(role, text));
        }
      }
    }
    return whole.withParts(parts);
  }
}
