package org.titledex.index.codec;

import java.util.List;
import org.titledex.model.FilingBasis;
import org.titledex.model.Provenance;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.TitleParts;

/**
 * The stored form of a record's titles, in the terms of {@link ValueWriter}. The first title is the
 * preferred one.
 *
 * <pre>
 * brief       text, kind constant, filing basis constant, filing slice, non-sort slice, main slice,
 *             [subtitle slice], [part number slice], [part name slice],
 *             language text?, status text?, reading text?
 * details     label text?, paired with text?, bearer id, flag, and if it is set the provenance
 * provenance  [origin text], [source text], [note text], from text?, until text?
 * </pre>
 */
final class TitleCodec {
  // A constant is stored as its place in one of these lists, so new ones go last.
  static final List<TitleKind> KINDS =
      List.of(
          TitleKind.MAIN,
          TitleKind.VARIANT,
          TitleKind.PARALLEL,
          TitleKind.KEY,
          TitleKind.ABBREVIATED,
          TitleKind.COLLECTIVE,
          TitleKind.TRANSLITERATED,
          TitleKind.UNIFORM,
          TitleKind.FORMER,
          TitleKind.EXHIBITION,
          TitleKind.CONTAINED);
  static final List<FilingBasis> BASES =
      List.of(
          FilingBasis.WHOLE,
          FilingBasis.ELEMENT,
          FilingBasis.COUNT,
          FilingBasis.SORT_FORM,
          FilingBasis.MARK,
          FilingBasis.INFERRED);

  private TitleCodec() {}

  static void writeBrief(ValueWriter out, Title title) {
    String text = title.text();
    TitleParts parts = title.parts();
    out.text(text);
    out.constant(KINDS, title.kind());
    out.constant(BASES, title.filingBasis());
    out.slice(text, title.filing());
    out.slice(text, parts.nonSort());
    out.slice(text, parts.main());
    out.list(parts.subtitles(), part -> out.slice(text, part));
    out.list(parts.partNumbers(), part -> out.slice(text, part));
    out.list(parts.partNames(), part -> out.slice(text, part));
    out.optionalText(title.language());
    out.optionalText(title.status());
    out.optionalText(title.reading());
  }

  static Title readBrief(ValueReader in, boolean preferred) {
    String text = in.text();
    TitleKind kind = in.constant(KINDS);
    FilingBasis basis = in.constant(BASES);
    String filing = in.slice(text);
    String nonSort = in.slice(text);
    String main = in.slice(text);
    List<String> subtitles = in.list(() -> in.slice(text));
    List<String> partNumbers = in.list(() -> in.slice(text));
    List<String> partNames = in.list(() -> in.slice(text));
    String language = in.optionalText();
    String status = in.optionalText();
    String reading = in.optionalText();
    TitleParts parts = new TitleParts(nonSort, main, subtitles, partNumbers, partNames);
    return new Title(
        text,
        filing,
        basis,
        language,
        preferred,
        kind,
        null,
        null,
        parts,
        null,
        status,
        Provenance.NONE,
        reading);
  }

  static void writeDetails(ValueWriter out, Title title) {
    out.optionalText(title.label());
    out.optionalText(title.pairedWith());
    out.optionalId(title.of());
    boolean traced = !title.provenance().equals(Provenance.NONE);
    out.flag(traced);
    if (traced) {
      writeProvenance(out, title.provenance());
    }
  }

  static Title readDetails(ValueReader in, Title brief) {
    String label = in.optionalText();
    String pairedWith = in.optionalText();
    String bearer = in.optionalId();
    Provenance provenance = in.flag() ? readProvenance(in) : Provenance.NONE;
    return new Title(
        brief.text(),
        brief.filing(),
        brief.filingBasis(),
        brief.language(),
        brief.preferred(),
        brief.kind(),
        label,
        bearer,
        brief.parts(),
        pairedWith,
        brief.status(),
        provenance,
        brief.reading());
  }

  private static void writeProvenance(ValueWriter out, Provenance provenance) {
    out.texts(provenance.origins());
    out.texts(provenance.sources());
    out.texts(provenance.notes());
    out.optionalText(provenance.from());
    out.optionalText(provenance.until());
  }

  private static Provenance readProvenance(ValueReader in) {
    List<String> origins = in.texts();
    List<String> sources = in.texts();
    List<String> notes = in.texts();
    String from = in.optionalText();
    String until = in.optionalText();
    return new Provenance(origins, sources, notes, from, until);
  }
}
