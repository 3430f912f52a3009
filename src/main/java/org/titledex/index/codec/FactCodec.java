package org.titledex.index.codec;

import java.util.List;
import org.titledex.model.Description;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.Member;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;
import org.titledex.model.WorkIdentity;

/**
 * The stored form of a record's small parts, in the terms of {@link ValueWriter}.
 *
 * <pre>
 * series       name text, number text?, ISSN text?, authorized name text?, [other name text],
 *              responsibility text?, note text?, uncertain flag
 * work         id, title text?, creator text?, main entry flag, collective flag
 * link         rel constant, id, title text?
 * member       id, type constant
 * identifier   type text?, value text, provider text?, source text?
 * description  text, type text?, author text?, from text?, until text?
 * showing      event text, title text?, number text?, start text?, end text?, arrangement text?,
 *              [place text], [activity text]
 * </pre>
 */
final class FactCodec {
  // A constant is stored as its place in one of these lists, so new ones go last.
  static final List<RecordType> TYPES =
      List.of(
          RecordType.WORK,
          RecordType.INSTANCE,
          RecordType.ITEM,
          RecordType.ARCHIVAL,
          RecordType.OBJECT,
          RecordType.TEXT,
          RecordType.EXHIBITION);
  static final List<Link.Rel> RELS =
      List.of(
          Link.Rel.PART, Link.Rel.PART_OF, Link.Rel.PRECEDES, Link.Rel.FOLLOWS, Link.Rel.CATALOG);

  private FactCodec() {}

  static void writeSeries(ValueWriter out, SeriesEntry entry) {
    out.text(entry.name());
    out.optionalText(entry.number());
    out.optionalText(entry.issn());
    out.optionalText(entry.authorizedName());
    out.texts(entry.otherNames());
    out.optionalText(entry.responsibility());
    out.optionalText(entry.note());
    out.flag(entry.uncertain());
  }

  static SeriesEntry readSeries(ValueReader in) {
    String name = in.text();
    String number = in.optionalText();
    String issn = in.optionalText();
    String authorizedName = in.optionalText();
    List<String> otherNames = in.texts();
    String responsibility = in.optionalText();
    String note = in.optionalText();
    boolean uncertain = in.flag();
    return new SeriesEntry(
        name, number, issn, authorizedName, otherNames, responsibility, note, uncertain);
  }

  static void writeWork(ValueWriter out, WorkIdentity work) {
    out.optionalId(work.id());
    out.optionalText(work.title());
    out.optionalText(work.creator());
    out.flag(work.mainEntry());
    out.flag(work.collective());
  }

  static WorkIdentity readWork(ValueReader in) {
    String id = in.optionalId();
    String title = in.optionalText();
    String creator = in.optionalText();
    boolean mainEntry = in.flag();
    boolean collective = in.flag();
    return new WorkIdentity(id, title, creator, mainEntry, collective);
  }

  static void writeLink(ValueWriter out, Link link) {
    out.constant(RELS, link.rel());
    out.id(link.id());
    out.optionalText(link.title());
  }

  static Link readLink(ValueReader in) {
    Link.Rel rel = in.constant(RELS);
    String id = in.id();
    String title = in.optionalText();
    return new Link(rel, id, title);
  }

  static void writeMember(ValueWriter out, Member member) {
    out.id(member.id());
    out.constant(TYPES, member.type());
  }

  static Member readMember(ValueReader in) {
    String id = in.id();
    RecordType type = in.constant(TYPES);
    return new Member(id, type);
  }

  static void writeIdentifier(ValueWriter out, Identifier identifier) {
    out.optionalText(identifier.type());
    out.text(identifier.value());
    out.optionalText(identifier.provider());
    out.optionalText(identifier.source());
  }

  static Identifier readIdentifier(ValueReader in) {
    String type = in.optionalText();
    String value = in.text();
    String provider = in.optionalText();
    String source = in.optionalText();
    return new Identifier(type, value, provider, source);
  }

  static void writeDescription(ValueWriter out, Description description) {
    out.text(description.text());
    out.optionalText(description.type());
    out.optionalText(description.author());
    out.optionalText(description.from());
    out.optionalText(description.until());
  }

  static Description readDescription(ValueReader in) {
    String text = in.text();
    String type = in.optionalText();
    String author = in.optionalText();
    String from = in.optionalText();
    String until = in.optionalText();
    return new Description(text, type, author, from, until);
  }

  static void writeShowing(ValueWriter out, Showing showing) {
    out.text(showing.id());
    out.optionalText(showing.title());
    out.optionalText(showing.number());
    out.optionalText(showing.start());
    out.optionalText(showing.end());
    out.optionalText(showing.arrangement());
    out.texts(showing.places());
    out.texts(showing.activities());
  }

  static Showing readShowing(ValueReader in) {
    String id = in.text();
    String title = in.optionalText();
    String number = in.optionalText();
    String start = in.optionalText();
    String end = in.optionalText();
    String arrangement = in.optionalText();
    List<String> places = in.texts();
    List<String> activities = in.texts();
    return new Showing(id, title, number, start, end, arrangement, places, activities);
  }
}
