package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.titles.CitedTitles;
import org.titledex.mapping.titles.TitleForm;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Mending;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.SeriesStatements;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Finds what a series is called, from a statement or from a node that stands for it. */
public final class SeriesNameReader {
  private final Concepts concepts;
  private final CitedTitles titles;
  private final SeriesStatements statements;

  public SeriesNameReader(Concepts concepts, CitedTitles titles, SeriesStatements statements) {
    this.concepts = concepts;
    this.titles = titles;
    this.statements = statements;
  }

  /**
   * The forms that a series node gives. Older conversions make the series an Instance with a Work.
   */
  List<SeriesNaming> formsOf(Node series, RecordSeries into) {
    boolean transcribed =
        series.is(Type.UNCONTROLLED)
            || (series.isBlank() && series.is(Type.SERIES) && !series.is(Type.HUB));
    List<SeriesNaming> forms = new ArrayList<>(1);
    forms.addAll(parseAll(series.literals(Property.SERIES_STATEMENT), into));
    SeriesNaming own = forms.isEmpty() ? described(series, !transcribed, into) : null;
    if (own != null) {
      own.untraced =
          transcribed
              && concepts.has(series, Property.STATUS, Concept.TRANSCRIBED)
              && !concepts.has(series, Property.STATUS, Concept.TRACED);
      forms.add(own);
    }
    for (Node work : own == null ? series.nodes(Property.INSTANCE_OF) : List.<Node>of()) {
      Optional.ofNullable(described(work, true, into)).ifPresent(forms::add);
    }
    // A series that is described once for many volumes cannot hold one volume's number.
    List<String> numbers = SeriesNaming.numbersOf(series);
    for (SeriesNaming form : forms) {
      if (series.isBlank() || (numbers.size() == 1 && Mentions.isStub(series))) {
        numbers.forEach(form::addNumber);
      }
      form.addIssns(issns(series), into.findings());
    }
    return forms;
  }

  /** A series by its titles, its access point or its label. */
  @Nullable SeriesNaming described(Node series, boolean authorized, RecordSeries into) {
    List<TitleForm> names = titles.namesOf(series);
    String point = authorized || names.isEmpty() ? accessPoint(series, names.isEmpty()) : null;
    SeriesNaming form;
    if (point != null) {
      form = heading(point, authorized);
      names.forEach(name -> form.addName(withoutNumber(name.text())));
    } else if (names.isEmpty()) {
      return null;
    } else {
      form = withAuthor(names, authorized ? Agents.author(series) : null, authorized);
    }
    if (series.has(Property.ISSN) || series.has(Property.IDENTIFIER)) {
      form.addIssns(issns(series), into.findings());
    }
    if (!authorized) {
      form.responsibility =
          Optional.ofNullable(Texts.any(series, Property.RESPONSIBILITY))
              .orElse(form.responsibility);
      form.note = Texts.any(series, Property.SERIES_NOTE);
    }
    return form;
  }

  private SeriesNaming withAuthor(
      List<TitleForm> names, @Nullable String author, boolean authorized) {
    SeriesNaming titled = named(names, authorized);
    if (author == null || titled.name.startsWith(author)) {
      return titled;
    }
    SeriesNaming form =
        new SeriesNaming(
            author + (author.endsWith(".") || author.endsWith("-") ? " " : ". ") + titled.name,
            authorized);
    form.addName(titled.name);
    form.absorb(titled);
    return form;
  }

  /** A form under the first of these titles. */
  SeriesNaming named(List<TitleForm> names, boolean authorized) {
    SeriesNaming form = heading(names.get(0).text(), authorized);
    names.subList(1, names.size()).forEach(name -> form.addName(withoutNumber(name.text())));
    return form;
  }

  /** A name as it is, unless a number follows it after a semicolon, as in BIBFRAME 1.0. */
  private SeriesNaming heading(String text, boolean authorized) {
    String name = withoutNumber(text);
    List<SeriesEntry> parsed = name.length() < text.length() ? statements.parse(text) : List.of();
    if (parsed.size() != 1) {
      return new SeriesNaming(text, authorized);
    }
    SeriesNaming form = SeriesNaming.of(parsed.get(0), authorized);
    form.withNumber = text;
    return form;
  }

  private static String withoutNumber(String text) {
    int semicolon = text.lastIndexOf(" ;");
    boolean numbered =
        semicolon > 0
            && text.length() - semicolon < 30
            && text.substring(semicolon).chars().anyMatch(Character::isDigit);
    return numbered ? TitleText.clean(text.substring(0, semicolon)) : text;
  }

  private static @Nullable String accessPoint(Node series, boolean orLabel) {
    List<Literal> points = series.literals(Property.ACCESS_POINT);
    List<Literal> names = points.isEmpty() && orLabel ? series.literals(Property.LABEL) : points;
    return Scripts.inOrder(names.stream().filter(TitleReader::isTitle).toList()).stream()
        .findFirst()
        .map(point -> TitleText.clean(Mending.mend(point.text())))
        .orElse(null);
  }

  /** The statements of one resource. The cataloguer's own takes its other scripts as names. */
  List<SeriesNaming> parseAll(List<Literal> stated, RecordSeries into) {
    Literal own = stated.size() < 2 ? null : Scripts.ownForm(stated);
    List<SeriesNaming> forms = new ArrayList<>(1);
    for (Literal statement : own == null ? stated : Scripts.inOrder(stated)) {
      List<SeriesNaming> parsed = parse(statement.text(), false, into);
      if (own != null
          && forms.size() == 1
          && parsed.size() == 1
          && forms.get(0).mayBeNumberedAs(parsed.get(0))) {
        forms.get(0).addName(parsed.get(0).name);
      } else {
        forms.addAll(parsed);
      }
    }
    return forms;
  }

  List<SeriesNaming> parse(String statement, boolean authorized, RecordSeries into) {
    List<SeriesNaming> forms = new ArrayList<>(1);
    into.findings().checkText(statement);
    for (SeriesEntry entry : statements.parse(Mending.mend(statement))) {
      forms.add(SeriesNaming.of(entry, authorized));
      if (entry.issn() != null) {
        into.findings().checkIssn(entry.issn());
      }
    }
    return forms;
  }

  /** The ISSNs of a series that are not marked as wrong, as they are written. */
  private List<String> issns(Node series) {
    List<String> issns = new ArrayList<>(Texts.all(series, Property.ISSN));
    for (Node identifier : series.nodes(Property.IDENTIFIER)) {
      if (concepts.is(identifier, Concept.ISSN)
          && !concepts.has(identifier, Property.STATUS, Concept.INVALID)) {
        issns.addAll(Texts.all(identifier, Property.VALUE));
      }
    }
    return issns;
  }
}
