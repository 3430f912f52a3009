package org.titledex.mapping.titles;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Concepts;
import org.titledex.model.Provenance;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Concept;

/** One title node or literal while it is being read: its forms, and what is said of it. */
public final class TitleDraft {
  private static final Map<Concept, TitleKind> KINDS =
      Map.ofEntries(
          Map.entry(Concept.PLAIN_TITLE, TitleKind.MAIN),
          Map.entry(Concept.PROPER_TITLE, TitleKind.MAIN),
          Map.entry(Concept.ATTRIBUTED_TITLE, TitleKind.MAIN),
          Map.entry(Concept.VARIANT_TITLE, TitleKind.VARIANT),
          Map.entry(Concept.PARALLEL_TITLE, TitleKind.PARALLEL),
          Map.entry(Concept.KEY_TITLE, TitleKind.KEY),
          Map.entry(Concept.ABBREVIATED_TITLE, TitleKind.ABBREVIATED),
          Map.entry(Concept.COLLECTIVE_TITLE, TitleKind.COLLECTIVE),
          Map.entry(Concept.TRANSLITERATED_TITLE, TitleKind.TRANSLITERATED),
          Map.entry(Concept.UNIFORM_TITLE, TitleKind.UNIFORM),
          Map.entry(Concept.FORMER_TITLE, TitleKind.FORMER),
          Map.entry(Concept.EXHIBITION_TITLE, TitleKind.EXHIBITION),
          Map.entry(Concept.EXHIBITION, TitleKind.EXHIBITION));

  /** The title in each of its scripts or languages, the one to show first. */
  public List<TitleForm> forms;

  public TitleKind kind;
  public boolean declaredPreferred;

  /** The data's own name for the kind. */
  @Nullable String label;

  /** It has a type whose meaning is not known, so it may be a variant. */
  boolean doubtful;

  /** The data calls it proper, or attributed. */
  boolean proper;

  boolean attributed;

  /** It is a series' title, a sort form or a subtitle given apart: no title of its bearer. */
  public @Nullable Concept otherUse;

  @Nullable String status;
  public boolean invalid;
  public Provenance provenance = Provenance.NONE;

  /** The resource that it names, for a title of the record's own. */
  @Nullable Node bearer;

  /** How far that resource is below the top of the record. */
  int level;

  public TitleDraft(List<TitleForm> forms, TitleKind kind) {
    this.forms = forms;
    this.kind = kind;
  }

  /** Other forms, with all that is said of this one. */
  TitleDraft with(List<TitleForm> others, TitleKind otherKind) {
    TitleDraft title = new TitleDraft(others, otherKind);
    title.declaredPreferred = declaredPreferred && otherKind == kind;
    title.label = label;
    title.doubtful = doubtful;
    title.proper = proper;
    title.attributed = attributed;
    title.otherUse = otherUse;
    title.status = status;
    title.invalid = invalid;
    title.provenance = provenance;
    title.bearer = bearer;
    title.level = level;
    return title;
  }

  /** Takes in one of the title's classes or types. */
  void classify(Concepts.Classification term) {
    Concept concept = term.concept();
    TitleKind named = concept == null ? null : KINDS.get(concept);
    if (concept == Concept.PREFERRED_TITLE) {
      declaredPreferred = true;
      return;
    }
    if (concept == Concept.SERIES_TITLE
        || concept == Concept.SORT_TITLE
        || concept == Concept.SUBTITLE) {
      otherUse = concept;
    }
    // The most particular kind wins, and brings its label.
    boolean particular =
        named != null
            && named != TitleKind.MAIN
            && (kind == TitleKind.MAIN || (kind == TitleKind.VARIANT && named != kind));
    if (named != null && particular) {
      kind = named;
    }
    if (term.label() != null
        && (label == null || particular || (concept == null && kind == TitleKind.MAIN))) {
      label = term.label();
    }
    doubtful |= named == null;
  }
}
