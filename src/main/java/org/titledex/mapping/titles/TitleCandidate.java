package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.mapping.titles.TitleForm.Part;
import org.titledex.mapping.titles.TitleForm.PartRole;
import org.titledex.mapping.values.Scripts;
import org.titledex.model.FilingBasis;
import org.titledex.model.Provenance;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.TitleParts;
import org.titledex.text.filing.Filing;

/** One form of one title, filed and joined, that may become the preferred title. */
final class TitleCandidate {
  /** The order of preference, the best first. */
  static final Comparator<TitleCandidate> PREFERENCE = TitleCandidate::compare;

  private static final int DECLARED = 0;
  private static final int PLAIN = 1;
  private static final int VARIANT = 2;
  private static final int FORMER = 3;
  private static final int BORROWED = 4;
  private static final int INVALID = 5;

  final TitleDraft draft;
  final List<Part> parts;
  final String text;
  final boolean original;

  /** It is another script's form of the cataloguer's own title, or else is not romanized. */
  final boolean secondary;

  /** It says how another form is read. */
  final boolean isReading;

  /** Which of its title's forms it is. */
  final int place;

  Filing.Filed main;
  @Nullable String language;
  @Nullable String reading;
  int standing;
  int level;
  Provenance provenance;

  /** Breaks ties: repeats on other members, the record's language, agreement with its label. */
  int support;

  /** The same title in its other script. */
  @Nullable TitleCandidate pair;

  /** The repeat or fuller form that it is listed as. */
  @Nullable TitleCandidate listedAs;

  TitleCandidate(
      TitleDraft draft,
      TitleForm form,
      int place,
      Filing.Filed main,
      List<Part> parts,
      @Nullable String language) {
    this.draft = draft;
    this.place = place;
    this.main = main;
    this.parts = parts;
    this.language = language;
    this.text = TitleForm.join(main.text(), parts);
    this.original = Scripts.isOriginal(main.text());
    this.isReading = form.authority() == TitleForm.Authority.READING;
    this.secondary =
        form.authority() == TitleForm.Authority.ALONE
            ? original
            : form.authority() != TitleForm.Authority.CATALOGUERS_OWN;
    this.reading = form.reading();
    this.level = draft.level;
    this.provenance = draft.provenance;
    this.standing = Math.max(standingOf(draft), isReading ? VARIANT : DECLARED);
  }

  boolean isPlain() {
    return standing <= PLAIN;
  }

  void demote() {
    standing = Math.max(standing, VARIANT);
    draft.kind = draft.kind == TitleKind.MAIN ? TitleKind.VARIANT : draft.kind;
  }

  boolean isDeclared() {
    return standing == DECLARED;
  }

  /** Takes the place of a repeat or a shorter form, with all that is said of it. */
  void absorb(TitleCandidate other) {
    other.listedAs = this;
    support += other.support + 1;
    language = language != null ? language : other.language;
    pair = pair != null ? pair : other.pair;
    reading = reading != null || !text.equalsIgnoreCase(other.text) ? reading : other.reading;
    if (other.standing <= VARIANT) {
      provenance = ProvenanceReader.merged(provenance, other.provenance);
    }
    if (other.standing <= standing) {
      level = Math.min(level, other.level);
    }
    if (!isRecorded(main) && isRecorded(other.main) && main.text().equals(other.main.text())) {
      main = other.main;
    }
  }

  Title toTitle(boolean preferred, TitleKind kind) {
    String nonSort = main.nonSort();
    TitleCandidate other = pair;
    while (other != null && other.listedAs != null) {
      other = other.listedAs;
    }
    return new Title(
        text,
        parts.isEmpty() ? main.filing() : TitleForm.join(main.filing(), parts),
        main.basis(),
        language,
        preferred,
        isReading && kind == TitleKind.MAIN ? TitleKind.TRANSLITERATED : kind,
        isReading && kind == TitleKind.MAIN ? "reading" : draft.label,
        draft.bearer == null ? null : draft.bearer.id(),
        new TitleParts(
            nonSort,
            main.text().startsWith(nonSort)
                ? main.text().substring(nonSort.length()).strip()
                : main.filing(),
            texts(PartRole.SUBTITLE),
            texts(PartRole.NUMBER),
            texts(PartRole.NAME)),
        other == null || other.text.equals(text) ? null : other.text,
        draft.status,
        provenance,
        reading);
  }

  List<String> texts(PartRole role) {
    if (parts.isEmpty()) {
      return List.of();
    }
    List<String> texts = new ArrayList<>(parts.size());
    for (Part part : parts) {
      if (part.role() == role) {
        texts.add(part.text());
      }
    }
    return List.copyOf(texts);
  }

  private static int compare(TitleCandidate one, TitleCandidate other) {
    int order = Integer.compare(one.standing, other.standing);
    order = order != 0 ? order : Boolean.compare(one.draft.attributed, other.draft.attributed);
    order = order != 0 ? order : Integer.compare(one.level, other.level);
    order = order != 0 ? order : Boolean.compare(one.draft.doubtful, other.draft.doubtful);
    order = order != 0 ? order : Boolean.compare(other.draft.proper, one.draft.proper);
    order = order != 0 ? order : Boolean.compare(one.secondary, other.secondary);
    order = order != 0 ? order : Integer.compare(one.place, other.place);
    order = order != 0 ? order : Integer.compare(other.support, one.support);
    return order != 0 ? order : one.text.compareTo(other.text);
  }

  private static boolean isRecorded(Filing.Filed filed) {
    return filed.basis() != FilingBasis.WHOLE && filed.basis() != FilingBasis.INFERRED;
  }

  private static int standingOf(TitleDraft title) {
    if (title.invalid) {
      return INVALID;
    }
    if (title.bearer == null) {
      return BORROWED;
    }
    if (title.declaredPreferred) {
      return DECLARED;
    }
    return switch (title.kind) {
      case MAIN -> PLAIN;
      case FORMER -> FORMER;
      case EXHIBITION, CONTAINED -> BORROWED;
      default -> VARIANT;
    };
  }
}
