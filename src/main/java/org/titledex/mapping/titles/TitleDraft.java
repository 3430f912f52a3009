package org.titledex.mapping.titles;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Concepts;
import org.titledex.model.Provenance;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Concept;

/** One title node or literal while it is being read: its forms, and what is said of it. */
public final class TitleDraft {
  /** The title in each of its scripts or languages, the romanized one first. */
  public List<TitleForm> forms;

  public TitleKind kind;
  public boolean declaredPreferred;

  /** The data's own name for the kind. */
  @Nullable String label;

  /** It has a type whose meaning is not known, so it may be a variant. */
  boolean doubtful;

  /** It is a series' title, or a sort form: no title of its bearer. */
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

  /** Takes in one of the title's classes or types. */
  void classify(Concepts.Classification term) {
    Concept concept = term.concept();
    TitleKind named = concept == null ? null : kindOf(concept);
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

  private static @Nullable TitleKind kindOf(Concept concept) {
    return switch (concept) {
      case PLAIN_TITLE -> TitleKind.MAIN;
      case VARIANT_TITLE -> TitleKind.VARIANT;
      case PARALLEL_TITLE -> TitleKind.PARALLEL;
      case KEY_TITLE -> TitleKind.KEY;
      case ABBREVIATED_TITLE -> TitleKind.ABBREVIATED;
      case COLLECTIVE_TITLE -> TitleKind.COLLECTIVE;
      case TRANSLITERATED_TITLE -> TitleKind.TRANSLITERATED;
      case UNIFORM_TITLE -> TitleKind.UNIFORM;
      case FORMER_TITLE -> TitleKind.FORMER;
      case EXHIBITION_TITLE, EXHIBITION -> TitleKind.EXHIBITION;
      default -> null;
    };
  }
}
