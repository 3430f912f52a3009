package org.titledex.index.codec;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Link;
import org.titledex.model.Provenance;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;
import org.titledex.model.TitleParts;

/** Writes the format of {@link RecordCodec}. {@link RecordDecoder} mirrors it line by line. */
final class RecordEncoder {
  private final ByteWriter out = new ByteWriter();
  private final CatalogRecord record;

  RecordEncoder(CatalogRecord record) {
    this.record = record;
  }

  byte[] write() {
    out.writeString(record.id());
    out.writeByte(RecordCodec.TYPES.indexOf(record.type()));
    out.writeString(record.model());
    list(record.titles(), this::briefTitle);
    list(record.creators(), out::writeString);
    list(record.responsibility(), out::writeString);
    optional(record.date());
    list(record.years(), out::writeCount);
    list(record.languages(), out::writeString);
    list(record.series(), this::series);
    list(record.partOf().stream().toList(), this::link);

    record.titles().forEach(this::titleDetails);
    list(
        record.members(),
        member -> {
          id(member.id());
          out.writeByte(RecordCodec.TYPES.indexOf(member.type()));
        });
    list(
        record.identifiers(),
        number -> texts(number.value(), number.type(), number.provider(), number.source()));
    list(
        record.descriptions(),
        note -> texts(note.text(), note.type(), note.author(), note.from(), note.until()));
    list(
        record.exhibitions(),
        shown ->
            texts(
                shown.id(),
                shown.title(),
                shown.number(),
                shown.start(),
                shown.end(),
                shown.arrangement()));
    list(record.shownAt(), this::id);
    list(record.places(), out::writeString);
    list(record.links(), this::link);
    return out.toArray();
  }

  private void briefTitle(Title title) {
    out.writeString(title.text());
    out.writeByte(
        RecordCodec.KINDS.indexOf(title.kind()) << 3
            | RecordCodec.BASES.indexOf(title.filingBasis()));
    within(title.text(), title.filing());
    within(title.text(), title.parts().nonSort());
    within(title.text(), title.parts().main());
    optional(title.language());
    optional(title.status());
  }

  private void titleDetails(Title title) {
    TitleParts parts = title.parts();
    for (List<String> texts : List.of(parts.subtitles(), parts.partNumbers(), parts.partNames())) {
      list(texts, text -> within(title.text(), text));
    }
    optional(title.label());
    optional(title.pairedWith());
    list(Stream.ofNullable(title.of()).toList(), this::id);
    list(
        title.provenance().equals(Provenance.NONE)
            ? List.<Provenance>of()
            : List.of(title.provenance()),
        provenance -> {
          list(provenance.origins(), out::writeString);
          list(provenance.sources(), out::writeString);
          list(provenance.notes(), out::writeString);
          optional(provenance.from());
          optional(provenance.until());
        });
  }

  private void series(SeriesEntry entry) {
    texts(entry.name(), entry.number(), entry.issn(), entry.authorizedName());
    list(entry.otherNames(), out::writeString);
    optional(entry.responsibility());
    optional(entry.note());
    out.writeByte(entry.uncertain() ? 1 : 0);
  }

  private void link(Link link) {
    out.writeByte(RecordCodec.RELS.indexOf(link.rel()));
    id(link.id());
    optional(link.title());
  }

  /** Another id, as the length of the start that it shares with the record's, and the rest. */
  private void id(String id) {
    int shared = 0;
    int most = Math.min(id.length(), record.id().length());
    while (shared < most
        && id.charAt(shared) == record.id().charAt(shared)
        && !Character.isSurrogate(id.charAt(shared))) {
      shared++;
    }
    out.writeCount(shared);
    out.writeString(id.substring(shared));
  }

  /** A part of a title, as its place in the text where it has one. */
  private void within(String text, String part) {
    int start = text.indexOf(part);
    out.writeCount(start + 1);
    if (start < 0) {
      out.writeString(part);
    } else {
      out.writeCount(part.length());
    }
  }

  private void texts(String first, @Nullable String... others) {
    out.writeString(first);
    for (String other : others) {
      optional(other);
    }
  }

  private void optional(@Nullable String text) {
    out.writeString(text == null ? "" : text);
  }

  private <T> void list(List<T> items, Consumer<T> writer) {
    out.writeCount(items.size());
    items.forEach(writer);
  }
}
