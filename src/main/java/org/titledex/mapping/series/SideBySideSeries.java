package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.values.NameSimilarity;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Description;
import org.titledex.model.TitleKind;
import org.titledex.numbering.Issn;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;

/**
 * Option B of the series proposal: a resource holds its series' titles, numbers and ISSNs side by
 * side.
 */
final class SideBySideSeries {
  private static final int MOST_BESIDE = 20;

  private SideBySideSeries() {}

  /** With one series the numbers and ISSNs are all its own; with more, nothing says whose. */
  static void read(Node member, List<TitleDraft> all, SeriesNameReader naming, RecordSeries into) {
    List<SeriesNaming> forms = new ArrayList<>();
    for (TitleDraft title : all) {
      if (title.otherUse == Concept.SERIES_TITLE && !title.forms.isEmpty()) {
        forms.add(naming.named(title.forms, false));
      }
    }
    forms = into.findings().capped(forms, MOST_BESIDE, "series titles of one resource");
    addParallelNames(all, forms);
    List<String> numbers = Texts.all(member, Property.SERIES_NUMBER);
    List<String> issns = Texts.all(member, Property.ISSN);
    RecordSeries.share(numbers, forms, into.findings());
    if (forms.size() == 1) {
      forms.get(0).addIssns(issns, into.findings());
      forms.get(0).responsibility = Texts.any(member, Property.SERIES_RESPONSIBILITY);
      forms.get(0).note = Texts.any(member, Property.SERIES_NOTE);
    } else {
      keepUnassigned(member, issns, into);
    }
    forms.forEach(into::add);
  }

  private static void keepUnassigned(Node member, List<String> issns, RecordSeries into) {
    for (String statement : Texts.all(member, Property.SERIES_RESPONSIBILITY)) {
      into.addUnassigned(new Description(statement, "series responsibility", null, null, null));
    }
    for (String note : Texts.all(member, Property.SERIES_NOTE)) {
      into.addUnassigned(new Description(note, "series note", null, null, null));
    }
    for (String issn : issns) {
      into.findings().checkIssn(issn);
      String normal = Issn.normalize(issn);
      if (normal != null) {
        into.addUnassigned(normal, Texts.all(member, Property.SERIES_NUMBER));
      }
    }
  }

  /**
   * A parallel title beside series titles is a series' if it resembles one, else the resource's.
   */
  private static void addParallelNames(List<TitleDraft> all, List<SeriesNaming> forms) {
    boolean nothingElse =
        all.stream().noneMatch(other -> other.kind == TitleKind.MAIN && other.otherUse == null);
    for (TitleDraft title : all) {
      if (title.kind == TitleKind.PARALLEL && title.otherUse == null && !title.forms.isEmpty()) {
        String text = title.forms.get(0).text();

        List<SeriesNaming> alike =
            forms.stream().filter(form -> NameSimilarity.areCognate(form.name, text)).toList();
        List<SeriesNaming> owners = alike.isEmpty() && nothingElse ? forms : alike;
        if (owners.size() == 1) {
          owners.get(0).addName(text);
          title.otherUse = Concept.PARALLEL_TITLE;
        }
      }
    }
  }
}
