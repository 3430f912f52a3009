package org.titledex.index.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.Member;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;
import org.titledex.model.Title;
import org.titledex.model.WorkIdentity;

/**
 * The stored form of a record: first all that a hit or a ranking needs, then the details, which a
 * search never reads. {@link ValueWriter} explains the terms; {@link TitleCodec} and {@link
 * FactCodec} draw the parts.
 *
 * <pre>
 * record   id text, brief, details
 * brief    type constant, model text, [title brief], [creator text], [responsibility text],
 *          date text?, [year count], [language text], [series], [the first partOf link],
 *          edition text?, publisher text?, [format text], [imprint text], work,
 *          popularity count, instances count, items count
 * details  the details of each title, [member], [identifier], [description], [showing],
 *          [shown at id], [place text], [link]
 * </pre>
 */
public final class RecordCodec {
  private RecordCodec() {}

  /** The record as bytes. */
  public static byte[] encode(CatalogRecord record) {
    ValueWriter out = new ValueWriter(record.id());
    writeBrief(out, record);
    writeDetails(out, record);
    return out.toArray();
  }

  /** The whole record. */
  public static CatalogRecord decode(BytesRef bytes) {
    ValueReader in = new ValueReader(bytes);
    return readDetails(in, readBrief(in));
  }

  /**
   * All that a hit or a ranking needs. Left out are members, identifiers, descriptions,
   * exhibitions, places, all links but the first {@code partOf}, and of each title the label, the
   * bearer, the pairing and the provenance.
   */
  public static CatalogRecord decodeBrief(BytesRef bytes) {
    return readBrief(new ValueReader(bytes));
  }

  private static void writeBrief(ValueWriter out, CatalogRecord record) {
    out.constant(FactCodec.TYPES, record.type());
    out.text(record.model());
    out.list(record.titles(), title -> TitleCodec.writeBrief(out, title));
    out.texts(record.creators());
    out.texts(record.responsibility());
    out.optionalText(record.date());
    out.list(record.years(), out::count);
    out.texts(record.languages());
    out.list(record.series(), entry -> FactCodec.writeSeries(out, entry));
    out.list(
        record.partOf().map(List::of).orElse(List.of()), link -> FactCodec.writeLink(out, link));
    out.optionalText(record.edition());
    out.optionalText(record.publisher());
    out.texts(record.formats());
    out.texts(record.imprint());
    FactCodec.writeWork(out, record.work());
    out.count(record.popularity());
    out.count(record.instances());
    out.count(record.items());
  }

  private static CatalogRecord readBrief(ValueReader in) {
    RecordType type = in.constant(FactCodec.TYPES);
    String model = in.text();
    Title[] titles = new Title[in.count()];
    Arrays.setAll(titles, place -> TitleCodec.readBrief(in, place == 0));
    List<String> creators = in.texts();
    List<String> responsibility = in.texts();
    String date = in.optionalText();
    List<Integer> years = in.list(in::count);
    List<String> languages = in.texts();
    List<SeriesEntry> series = in.list(() -> FactCodec.readSeries(in));
    List<Link> partOf = in.list(() -> FactCodec.readLink(in));
    String edition = in.optionalText();
    String publisher = in.optionalText();
    List<String> formats = in.texts();
    List<String> imprint = in.texts();
    WorkIdentity work = FactCodec.readWork(in);
    int popularity = in.count();
    int instances = in.count();
    int items = in.count();
    return new CatalogRecord(
        in.recordId(),
        type,
        model,
        List.of(titles),
        creators,
        responsibility,
        date,
        years,
        languages,
        series,
        /* members= */ List.of(),
        /* identifiers= */ List.of(),
        /* descriptions= */ List.of(),
        /* exhibitions= */ List.of(),
        /* shownAt= */ List.of(),
        /* places= */ List.of(),
        partOf,
        edition,
        publisher,
        formats,
        imprint,
        work,
        popularity,
        instances,
        items);
  }

  private static void writeDetails(ValueWriter out, CatalogRecord record) {
    record.titles().forEach(title -> TitleCodec.writeDetails(out, title));
    out.list(record.members(), member -> FactCodec.writeMember(out, member));
    out.list(record.identifiers(), identifier -> FactCodec.writeIdentifier(out, identifier));
    out.list(record.descriptions(), description -> FactCodec.writeDescription(out, description));
    out.list(record.exhibitions(), showing -> FactCodec.writeShowing(out, showing));
    out.list(record.shownAt(), out::id);
    out.texts(record.places());
    out.list(record.links(), link -> FactCodec.writeLink(out, link));
  }

  private static CatalogRecord readDetails(ValueReader in, CatalogRecord brief) {
    List<Title> titles = new ArrayList<>(brief.titles());
    titles.replaceAll(title -> TitleCodec.readDetails(in, title));
    List<Member> members = in.list(() -> FactCodec.readMember(in));
    List<Identifier> identifiers = in.list(() -> FactCodec.readIdentifier(in));
    List<Description> descriptions = in.list(() -> FactCodec.readDescription(in));
    List<Showing> exhibitions = in.list(() -> FactCodec.readShowing(in));
    List<String> shownAt = in.list(in::id);
    List<String> places = in.texts();
    List<Link> links = in.list(() -> FactCodec.readLink(in));
    return new CatalogRecord(
        brief.id(),
        brief.type(),
        brief.model(),
        List.copyOf(titles),
        brief.creators(),
        brief.responsibility(),
        brief.date(),
        brief.years(),
        brief.languages(),
        brief.series(),
        members,
        identifiers,
        descriptions,
        exhibitions,
        shownAt,
        places,
        links,
        brief.edition(),
        brief.publisher(),
        brief.formats(),
        brief.imprint(),
        brief.work(),
        brief.popularity(),
        brief.instances(),
        brief.items());
  }
}
