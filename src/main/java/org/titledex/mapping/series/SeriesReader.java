package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.RecordDraft;
import org.titledex.mapping.titles.TitleDraft;
import org.titledex.mapping.values.Texts;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;

/** Finds the series that a resource names, in each of the shapes that catalogs use. */
public final class SeriesReader {
  private final SeriesNameReader naming;

  public SeriesReader(SeriesNameReader naming) {
    this.naming = naming;
  }

  /** Reads all but a member's relations, for which see {@link #readRelation}. */
  public void read(Node member, RecordDraft draft) {
    List<SeriesMention> stated = readStatements(member, draft);
    readSubseries(member, stated, draft);
    for (Node series : member.nodes(Property.IN_SERIES)) {
      readLinked(series, draft);
    }
    for (Literal series : member.literals(Property.IN_SERIES)) {
      naming.parse(series.text(), true, draft).forEach(draft.series()::add);
    }
    for (Node membership : member.nodes(Property.SERIES_MEMBERSHIP)) {
      readRelation(membership, draft);
    }
  }

  /** Reads a node that holds a volume's number and points at its series. */
  public void readRelation(Node relation, RecordDraft draft) {
    List<SeriesMention> forms = new ArrayList<>(1);
    for (Literal statement : relation.literals(Property.SERIES_STATEMENT)) {
      forms.addAll(naming.parse(statement.text(), false, draft));
    }
    for (Node series : relation.nodes(Property.CITES)) {
      forms.addAll(naming.formsOf(series, draft));
    }
    for (SeriesMention form : forms) {
      if (form.withNumber != null && relation.has(Property.SERIES_NUMBER)) {
        // The number is given apart, so what followed the semicolon may be part of the name.
        form.addName(form.withNumber);
      }
      relation.literals(Property.SERIES_NUMBER).forEach(number -> form.addNumber(number.text()));
      form.note = form.note != null ? form.note : Texts.first(relation, Property.SERIES_NOTE);
      draft.series().add(form);
    }
  }

  /** Reads a series that a member points straight at. */
  public void readLinked(Node series, RecordDraft draft) {
    for (SeriesMention form : naming.formsOf(series, draft)) {
      form.linkedDirectly = true;
      draft.series().add(form);
    }
  }

  /** Reads a statement such as "Title, ISSN ; number". */
  public void readStatement(String text, RecordDraft draft) {
    naming.parse(text, false, draft).forEach(draft.series()::add);
  }

  /** Reads series titles that stand among a member's own titles. */
  public void readBeside(Node member, List<TitleDraft> all, RecordDraft draft) {
    SideBySideSeries.read(member, all, naming, draft);
  }

  private List<SeriesMention> readStatements(Node member, RecordDraft draft) {
    if (!member.has(Property.SERIES_STATEMENT)) {
      draft.series().addLoose(Texts.all(member, Property.SERIES_NUMBER));
      return List.of();
    }
    List<SeriesMention> forms = new ArrayList<>();
    for (Literal statement : member.literals(Property.SERIES_STATEMENT)) {
      forms.addAll(naming.parse(statement.text(), false, draft));
    }
    for (Node statement : member.nodes(Property.SERIES_STATEMENT)) {
      SeriesMention form = naming.described(statement, false, draft);
      if (form != null) {
        Texts.all(statement, Property.SERIES_NUMBER).forEach(form::addNumber);
        forms.add(form);
      }
    }
    addNumbered(forms, Texts.all(member, Property.SERIES_NUMBER), draft);
    return forms;
  }

  private void readSubseries(Node member, List<SeriesMention> series, RecordDraft draft) {
    if (!member.has(Property.SUBSERIES_STATEMENT)) {
      return;
    }
    List<SeriesMention> forms = new ArrayList<>();
    for (Literal statement : member.literals(Property.SUBSERIES_STATEMENT)) {
      forms.addAll(naming.parse(statement.text(), false, draft));
    }
    if (series.size() == 1) {
      forms.forEach(form -> form.addName(series.get(0).name + ". " + form.name));
    }
    addNumbered(forms, Texts.all(member, Property.SUBSERIES_NUMBER), draft);
  }

  /** Adds statements, giving the numbers that stand beside them to those that have none. */
  private static void addNumbered(
      List<SeriesMention> forms, List<String> numbers, RecordDraft draft) {
    List<SeriesMention> unnumbered = forms.stream().filter(form -> form.numbers.isEmpty()).toList();
    List<String> unclaimed = new ArrayList<>(numbers);
    unclaimed.removeIf(
        number -> forms.stream().anyMatch(form -> form.numbers.contains(TitleText.clean(number))));
    RecordSeries.share(
        unclaimed,
        unnumbered.isEmpty() && forms.size() == 1 ? forms : unnumbered,
        draft.findings());
    forms.forEach(draft.series()::add);
  }
}
