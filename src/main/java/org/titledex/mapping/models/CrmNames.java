package org.titledex.mapping.models;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.titles.TitleForm;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Texts;
import org.titledex.model.TitleKind;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;

/** Reads the names of a CRM resource. */
final class CrmNames {
  private CrmNames() {}

  /** A resource's names and titles. Sort names and subtitles go to the titles that they serve. */
  static List<TitleDraft> of(
      Node bearer, TitleReader titles, Concepts concepts, Findings findings) {
    List<TitleDraft> names = titles.titlesOf(bearer, findings);
    titles.addAll(bearer, Property.APPELLATION, TitleKind.MAIN, names, findings);
    List<Node> appellations = bearer.nodes(Property.APPELLATION);
    appellations.forEach(
        name -> titles.addAll(name, Property.ALTERNATIVE_FORM, TitleKind.VARIANT, names, findings));
    appellations.stream()
        .filter(name -> concepts.is(name, Concept.SORT_TITLE))
        .flatMap(name -> Texts.all(name, Property.VALUE).stream())
        .limit(TitleReader.MOST_HELPERS)
        .forEach(sortName -> TitleReader.sortBy(sortName, names));
    List<TitleDraft> subtitles =
        names.stream()
            .filter(name -> name.otherUse == Concept.SUBTITLE && !name.forms.isEmpty())
            .toList();
    findings
        .capped(subtitles, TitleReader.MOST_HELPERS, "separate subtitles")
        .forEach(subtitle -> addSubtitle(subtitle, names));
    return names;
  }

  /** A subtitle goes to the primary names in its language; with no such name it stands alone. */
  private static void addSubtitle(TitleDraft subtitle, List<TitleDraft> names) {
    TitleForm given = subtitle.forms.get(0);
    boolean declared =
        names.stream().anyMatch(name -> name.declaredPreferred && name.otherUse == null);
    boolean placed = false;
    for (TitleDraft name : names) {
      if (name.otherUse == null
          && (declared ? name.declaredPreferred : name.kind == TitleKind.MAIN)
          && name.forms.size() == 1) {
        TitleForm form = name.forms.get(0);
        if (Texts.agree(form.language(), given.language())) {
          List<TitleForm.Part> parts = new ArrayList<>(form.parts());
          if (!Texts.hasPart(form.text(), given.text())) {
            parts.add(new TitleForm.Part(TitleForm.PartRole.SUBTITLE, given.text()));
          }
          name.forms = List.of(form.withParts(parts));
          placed = true;
        }
      }
    }
    if (!placed) {
      subtitle.otherUse = null;
      subtitle.kind = TitleKind.VARIANT;
    }
  }
}
