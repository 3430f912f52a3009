package org.titledex.index.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.FilingBasis;
import org.titledex.model.Hit;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.Member;
import org.titledex.model.Provenance;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.TitleParts;
import org.titledex.model.WorkIdentity;

class RecordCodecTest {
  private static final Link SET = new Link(Link.Rel.PART_OF, "http://example.org/😀set", "Papers");

  private static final CatalogRecord RECORD =
      new CatalogRecord(
          "http://example.org/😁w",
          RecordType.ARCHIVAL,
          "rico",
          List.of(
              new Title(
                  "Die Mühle : Pläne. 2, Wehr",
                  "Mühle : Pläne. 2, Wehr",
                  FilingBasis.COUNT,
                  "de",
                  true,
                  TitleKind.MAIN,
                  null,
                  "http://example.org/😁w",
                  new TitleParts("Die ", "Mühle", List.of("Pläne"), List.of("2"), List.of("Wehr")),
                  null,
                  null,
                  Provenance.NONE),
              new Title(
                  "Мельница",
                  "Melnitsa",
                  FilingBasis.SORT_FORM,
                  null,
                  false,
                  TitleKind.CONTAINED,
                  "cover",
                  null,
                  new TitleParts("", "Мельница", List.of("not in the text"), List.of(), List.of()),
                  "Melʹnitsa",
                  "invalid",
                  new Provenance(
                      List.of("supplied"),
                      List.of("a list"),
                      List.of("a note", "another"),
                      "1920",
                      null),
                  "スイシャ")),
          List.of("Müller"),
          List.of("von Müller"),
          "44 BC",
          List.of(-44, 1999),
          List.of("de", "ru"),
          List.of(
              new SeriesEntry(
                  "Pläne", "v. 2", null, "Pläne (Basel)", List.of("Plans"), "Amt", null, true)),
          List.of(new Member("urn:scan", RecordType.INSTANCE)),
          List.of(new Identifier("local", "A-1", null, "register")),
          List.of(new Description("Drawings.", null, "Müller", null, "2001")),
          List.of(
              new Showing(
                  "urn:show",
                  "Water",
                  "17",
                  null,
                  "2018",
                  "rolled",
                  List.of("Case 3"),
                  List.of("Amt (donor)"))),
          List.of("urn:show"),
          List.of("Basel"),
          List.of(new Link(Link.Rel.CATALOG, "urn:guide", null), SET),
          "2. Aufl.",
          "Amt",
          List.of("map"),
          List.of("Basel"),
          new WorkIdentity("http://example.org/hub", "Mühle", "Müller", false, true),
          70_000,
          2,
          3);

  @Test
  void hasAPlaceForEveryConstant() {
    assertThat(FactCodec.TYPES).containsExactlyInAnyOrder(RecordType.values());
    assertThat(TitleCodec.KINDS).containsExactlyInAnyOrder(TitleKind.values());
    assertThat(TitleCodec.BASES).containsExactlyInAnyOrder(FilingBasis.values());
    assertThat(FactCodec.RELS).containsExactlyInAnyOrder(Link.Rel.values());
  }

  @Test
  void keepsEveryField() {
    assertThat(RecordCodec.decode(new BytesRef(RecordCodec.encode(RECORD)))).isEqualTo(RECORD);
  }

  @Test
  void theBriefFormHasWhatRankingAndGroupingRead() {
    assertThat(RecordCodec.decodeBrief(new BytesRef(RecordCodec.encode(RECORD))))
        .usingRecursiveComparison()
        .comparingOnlyFields(
            "imprint", "work", "popularity", "instances", "items", "titles.parts", "titles.reading")
        .isEqualTo(RECORD);
  }

  @Test
  void theBriefFormMakesTheSameHit() {
    assertThat(Hit.of(RecordCodec.decodeBrief(new BytesRef(RecordCodec.encode(RECORD)))))
        .isEqualTo(Hit.of(RECORD));
  }
}
