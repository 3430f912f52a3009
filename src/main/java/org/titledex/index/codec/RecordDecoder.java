package org.titledex.index.codec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.Member;
import org.titledex.model.Provenance;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;
import org.titledex.model.Title;
import org.titledex.model.TitleParts;

/** Reads what {@link RecordEncoder} wrote, once. */
final class RecordDecoder {

  private final ByteReader in;
  private final String id;
  private boolean firstTitle = true;

  RecordDecoder(BytesRef bytes) {
    in = new ByteReader(bytes);
    id = in.readString();
  }

  CatalogRecord brief() {
    return new CatalogRecord(
        id,
        RecordCodec.TYPES.get(in.readByte()),
        in.readString(),
        list(this::briefTitle),
        list(in::readString),
        list(in::readString),
        optional(),
        list(in::readCount),
        list(in::readString),
        list(this::series),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        list(this::link));
  }

  CatalogRecord whole() {
    CatalogRecord brief = brief();
    List<Title> titles = new ArrayList<>();
    brief.titles().forEach(title -> titles.add(withDetails(title)));
    return new CatalogRecord(
        id,
        brief.type(),
        brief.model(),
        List.copyOf(titles),
        brief.creators(),
        brief.responsibility(),
        brief.date(),
        brief.years(),
        brief.languages(),
        brief.series(),
        list(() -> new Member(id(), RecordCodec.TYPES.get(in.readByte()))),
        list(this::identifier),
        list(
            () -> new Description(in.readString(), optional(), optional(), optional(), optional())),
        list(
            () ->
                new Showing(
                    in.readString(), optional(), optional(), optional(), optional(), optional())),
        list(this::id),
        list(in::readString),
        list(this::link));
  }

  private Title briefTitle() {
    String text = in.readString();
    int kindAndBasis = in.readByte();
    String filing = within(text);
    TitleParts parts = new TitleParts(within(text), within(text), List.of(), List.of(), List.of());
    boolean preferred = firstTitle;
    firstTitle = false;
    return new Title(
        text,
        filing,
        RecordCodec.BASES.get(kindAndBasis & 7),
        optional(),
        preferred,
        RecordCodec.KINDS.get(kindAndBasis >> 3),
        null,
        null,
        parts,
        null,
        optional(),
        Provenance.NONE);
  }

  private Title withDetails(Title brief) {
    Supplier<String> part = () -> within(brief.text());
    TitleParts parts =
        new TitleParts(
            brief.parts().nonSort(), brief.parts().main(), list(part), list(part), list(part));
    String label = optional();
    String pairedWith = optional();
    String of = in.readCount() == 0 ? null : id();
    Provenance provenance =
        in.readCount() == 0
            ? Provenance.NONE
            : new Provenance(
                list(in::readString),
                list(in::readString),
                list(in::readString),
                optional(),
                optional());
    return new Title(
        brief.text(),
        brief.filing(),
        brief.filingBasis(),
        brief.language(),
        brief.preferred(),
        brief.kind(),
        label,
        of,
        parts,
        pairedWith,
        brief.status(),
        provenance);
  }

  private SeriesEntry series() {
    return new SeriesEntry(
        in.readString(),
        optional(),
        optional(),
        optional(),
        list(in::readString),
        optional(),
        optional(),
        in.readByte() == 1);
  }

  private Identifier identifier() {
    String value = in.readString();
    return new Identifier(optional(), value, optional(), optional());
  }

  private Link link() {
    return new Link(RecordCodec.RELS.get(in.readByte()), id(), optional());
  }

  private String id() {
    return id.substring(0, in.readCount()) + in.readString();
  }

  private String within(String text) {
    int start = in.readCount() - 1;
    return start < 0 ? in.readString() : text.substring(start, start + in.readCount());
  }

  private @Nullable String optional() {
    String text = in.readString();
    return text.isEmpty() ? null : text;
  }

  private <T> List<T> list(Supplier<T> reader) {
    int size = in.readCount();
    if (size < 2) {
      return size == 0 ? List.of() : List.of(reader.get());
    }
    List<T> items = new ArrayList<>(size);
    while (items.size() < size) {
      items.add(reader.get());
    }
    return Collections.unmodifiableList(items);
  }
}
