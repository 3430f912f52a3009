package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Texts;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.Issn;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;

/** One naming of a series in one record: a transcribed statement, or an authorized name. */
final class SeriesNaming {
  private static final int LONGEST = 1000;
  private static final int MOST = 100;

  final String name;
  final boolean authorized;
  final Set<String> otherNames = new LinkedHashSet<>();
  final Set<String> numbers = new LinkedHashSet<>();

  @Nullable String issn;
  @Nullable String responsibility;
  @Nullable String note;

  /** The name as it was written, if a number was taken off its end. */
  @Nullable String withNumber;

  /** The numbers are the record's, and may be for another of its series. */
  boolean uncertain;

  /** A statement whose cataloguer says that the record holds no authorized form of it. */
  boolean untraced;

  /** An authorized form whose link has no room for a number, so that it must take a statement's. */
  boolean linkedDirectly;

  /** A name or a number was too long or one too many. */
  boolean cut;

  SeriesNaming(String name, boolean authorized) {
    this.cut = name.length() > LONGEST;
    this.name = Texts.cut(name, LONGEST);
    this.authorized = authorized;
  }

  /** A form from a statement in one string. */
  static SeriesNaming of(SeriesEntry parsed, boolean authorized) {
    SeriesNaming form = new SeriesNaming(parsed.name(), authorized);
    parsed.otherNames().forEach(form::addName);
    if (parsed.number() != null) {
      form.addNumber(parsed.number());
    }
    form.issn = parsed.issn();
    form.responsibility = parsed.responsibility();
    form.note = parsed.note();
    return form;
  }

  /** A resource's series numbers, but for those that repeat another in a second script. */
  static List<String> numbersOf(Node node) {
    List<String> numbers = new ArrayList<>(Texts.all(node, Property.SERIES_NUMBER));
    List<Literal> literals =
        numbers.size() < 2 || numbers.size() > MOST
            ? List.of()
            : node.literals(Property.SERIES_NUMBER);
    for (Literal number : literals) {
      if (number.language() != null
          && literals.stream()
              .anyMatch(
                  own ->
                      own.language() == null
                          && digitsOf(own.text()).equals(digitsOf(number.text())))) {
        numbers.remove(Texts.tidy(number.text()));
      }
    }
    return numbers;
  }

  /** The digits of a number alone, in ASCII. */
  static String digitsOf(String number) {
    StringBuilder digits = new StringBuilder();
    number
        .chars()
        .filter(Character::isDigit)
        .forEach(digit -> digits.append(Character.digit(digit, 10)));
    return digits.toString();
  }

  /** Whether the other has no number that this one lacks. */
  boolean mayBeNumberedAs(SeriesNaming other) {
    return other.numbers.stream()
        .allMatch(
            number -> numbers.stream().anyMatch(own -> digitsOf(own).equals(digitsOf(number))));
  }

  void addName(String other) {
    cut |= other.length() > LONGEST || otherNames.size() == MOST;
    if (!other.isEmpty() && !other.equals(name) && otherNames.size() < MOST) {
      otherNames.add(Texts.cut(other, LONGEST));
    }
  }

  void addNumber(String raw) {
    cut |= raw.length() > LONGEST || numbers.size() >= MOST;
    String number = TitleText.clean(Texts.cut(raw, LONGEST));
    if (!number.isEmpty() && numbers.size() < MOST) {
      numbers.add(number);
    }
  }

  /** Takes the first of these that is an ISSN, and reports those that are not sound. */
  void addIssns(List<String> written, Findings findings) {
    for (String text : written) {
      findings.checkIssn(text);
      issn = issn != null ? issn : Issn.normalize(text);
    }
  }

  /** Whether the two are one form, said twice. */
  boolean repeats(SeriesNaming other) {
    return authorized == other.authorized
        && uncertain == other.uncertain
        && name.equalsIgnoreCase(other.name)
        && Texts.agree(issn, other.issn)
        && Texts.agree(responsibility, other.responsibility)
        && Texts.agree(note, other.note);
  }

  void absorb(SeriesNaming other) {
    other.otherNames.forEach(this::addName);
    cut |= other.cut;
    numbers.addAll(other.numbers);
    issn = issn != null ? issn : other.issn;
    responsibility = responsibility != null ? responsibility : other.responsibility;
    note = note != null ? note : other.note;
    untraced &= other.untraced;
    linkedDirectly &= other.linkedDirectly;
  }
}
