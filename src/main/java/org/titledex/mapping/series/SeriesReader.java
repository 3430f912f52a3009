package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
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
  public void read(Node member, RecordSeries into) {
    List<SeriesNaming> stated = readStatements(member, into);
    readSubseries(member, stated, into);
    for (Node series : member.nodes(Property.IN_SERIES)) {
      readLinked(series, into);
    }
    for (Literal series : member.literals(Property.IN_SERIES)) {
      naming.parse(series.text(), true, into).forEach(into::add);
    }
    for (Node membership : member.nodes(Property.SERIES_MEMBERSHIP)) {
      readRelation(membership, into);
    }
  }

  /** Reads a node that holds a volume's number and points at its series. */
  public void readRelation(Node relation, RecordSeries into) {
    List<SeriesNaming> forms = new ArrayList<>(1);
    forms.addAll(naming.parseAll(relation.literals(Property.SERIES_STATEMENT), into));
    for (Node series : relation.nodes(Property.CITES)) {
      forms.addAll(naming.formsOf(series, into));
    }
    for (SeriesNaming form : forms) {
      if (form.withNumber != null && relation.has(Property.SERIES_NUMBER)) {
        // The number is given apart, so what followed the semicolon may be part of the name.
        form.addName(form.withNumber);
      }
      SeriesNaming.numbersOf(relation).forEach(form::addNumber);
      form.note = form.note != null ? form.note : Texts.first(relation, Property.SERIES_NOTE);
      into.add(form);
    }
  }

  /** Reads a series that a member points straight at. */
  public void readLinked(Node series, RecordSeries into) {
    for (SeriesNaming form : naming.formsOf(series, into)) {
      form.linkedDirectly = true;
      into.add(form);
    }
  }

  /** Reads a statement such as "Title, ISSN ; number". */
  public void readStatement(String text, RecordSeries into) {
    naming.parse(text, false, into).forEach(into::add);
  }

  /** Reads series titles that stand among a member's own titles. */
  public void readBeside(Node member, List<TitleDraft> all, RecordSeries into) {
    SideBySideSeries.read(member, all, naming, into);
  }

  private List<SeriesNaming> readStatements(Node member, RecordSeries into) {
    if (!member.has(Property.SERIES_STATEMENT)) {
      into.addLoose(SeriesNaming.numbersOf(member));
      return List.of();
    }
    List<SeriesNaming> forms = new ArrayList<>();
    forms.addAll(naming.parseAll(member.literals(Property.SERIES_STATEMENT), into));
    for (Node statement : member.nodes(Property.SERIES_STATEMENT)) {
      SeriesNaming form = naming.described(statement, false, into);
      if (form != null) {
        SeriesNaming.numbersOf(statement).forEach(form::addNumber);
        forms.add(form);
      } else {
        List<Literal> texts = new ArrayList<>(statement.literals(Property.VALUE));
        statement
            .literals(Property.READING)
            .forEach(reading -> texts.add(new Literal(reading.text(), "ja-Hrkt")));
        forms.addAll(naming.parseAll(texts, into));
      }
    }
    addNumbered(forms, SeriesNaming.numbersOf(member), into);
    return forms;
  }

  private void readSubseries(Node member, List<SeriesNaming> series, RecordSeries into) {
    if (!member.has(Property.SUBSERIES_STATEMENT)) {
      return;
    }
    List<SeriesNaming> forms = new ArrayList<>();
    for (Literal statement : member.literals(Property.SUBSERIES_STATEMENT)) {
      forms.addAll(naming.parse(statement.text(), false, into));
    }
    if (series.size() == 1) {
      forms.forEach(form -> form.addName(series.get(0).name + ". " + form.name));
    }
    addNumbered(forms, Texts.all(member, Property.SUBSERIES_NUMBER), into);
  }

  /** Adds statements, giving the numbers that stand beside them to those that have none. */
  private static void addNumbered(
      List<SeriesNaming> forms, List<String> numbers, RecordSeries into) {
    List<SeriesNaming> unnumbered = forms.stream().filter(form -> form.numbers.isEmpty()).toList();
    List<String> unclaimed = new ArrayList<>(numbers);
    unclaimed.removeIf(
        number -> forms.stream().anyMatch(form -> form.numbers.contains(TitleText.clean(number))));
    RecordSeries.share(
        unclaimed, unnumbered.isEmpty() && forms.size() == 1 ? forms : unnumbered, into.findings());
    forms.forEach(into::add);
  }
}
