package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.mapping.values.Findings;
import org.titledex.model.Description;
import org.titledex.model.SeriesEntry;
import org.titledex.numbering.Numbering;
import org.titledex.numbering.Numberings;

/**
 * The series of one record. Merges repeats, joins each statement with its authorized form, and
 * flags what cannot be known.
 *
 * <pre>
 * statements   "Memoir ; 61"                       "Botanical series ; v. 4"
 * authorized   "Memoir (Moor Museum) ; no. 61"     "Moor Museum botany ; 4"
 * </pre>
 *
 * {@link AuthorizedNameMatcher} pairs the first column by likeness, and the second because each is
 * all that is left for the other and their numbers agree. That makes two entries, each found by
 * both its names. A number that may be any of several series' goes to each, flagged as uncertain.
 */
public final class RecordSeries {
  private static final int MOST_FORMS = 100;
  private static final int MOST_ENTRIES = 500;

  private final Numberings numberings;
  private final Findings findings;
  private final List<SeriesNaming> statements = new ArrayList<>(0);
  private final List<SeriesNaming> authorized = new ArrayList<>(0);
  private final List<SeriesNaming> issnsAlone = new ArrayList<>(0);
  private final List<Description> unassigned = new ArrayList<>(0);
  private final List<String> looseNumbers = new ArrayList<>(0);

  public RecordSeries(Numberings numberings, Findings findings) {
    this.numberings = numberings;
    this.findings = findings;
  }

  Findings findings() {
    return findings;
  }

  /** Keeps a note or statement of responsibility that may be any of the series'. */
  void addUnassigned(Description statement) {
    unassigned.add(statement);
  }

  /** What could not be given to one series. It stays with the record, where a search finds it. */
  public List<Description> unassigned() {
    return unassigned;
  }

  void add(SeriesNaming form) {
    List<SeriesNaming> forms = form.authorized ? authorized : statements;
    for (SeriesNaming earlier : forms) {
      if (earlier.repeats(form)) {
        earlier.absorb(form);
        return;
      }
    }
    if (forms.size() == MOST_FORMS) {
      findings.add(Findings.Rule.LIMIT, "only the first " + MOST_FORMS + " series are kept");
    } else if (!form.name.isEmpty()) {
      forms.add(form);
    }
  }

  /**
   * Adds an ISSN that may be any of the series'. It names a series of its own, rather than the
   * wrong one.
   */
  void addUnassigned(String issn, List<String> numbers) {
    SeriesNaming form = new SeriesNaming(issn, false);
    form.issn = issn;
    form.uncertain = true;
    numbers.forEach(form::addNumber);
    if (issnsAlone.size() < MOST_FORMS) {
      issnsAlone.add(form);
    }
  }

  /** Adds numbers that stand beside no statement, for whichever series has none. */
  void addLoose(List<String> numbers) {
    looseNumbers.addAll(numbers);
  }

  /** Gives numbers to the series that they stand beside; if there are several, to each in doubt. */
  static void share(List<String> numbers, List<SeriesNaming> forms, Findings findings) {
    for (SeriesNaming form : forms) {
      numbers.forEach(form::addNumber);
      form.uncertain |= forms.size() > 1 && !numbers.isEmpty();
    }
    if (forms.size() != 1 && !numbers.isEmpty()) {
      String problem =
          forms.isEmpty()
              ? " is the number of no series"
              : " may be the number of any of " + forms.size() + " series";
      findings.add(Findings.Rule.UNPAIRED_NUMBERING, Findings.quoted(numbers.get(0)) + problem);
    }
  }

  /** The record's entries, those with a statement first. To be called once. */
  public List<SeriesEntry> entries() {
    if (statements.isEmpty() && authorized.isEmpty() && looseNumbers.isEmpty()) {
      return List.of();
    }
    placeLooseNumbers();
    if (anyCut(statements) || anyCut(authorized)) {
      findings.add(
          Findings.Rule.LIMIT,
          "a series has too many or too long names or numbers, and some are cut");
    }
    AuthorizedNameMatcher matcher = new AuthorizedNameMatcher(statements, authorized, numberings);
    Map<SeriesNaming, SeriesNaming> pairs = matcher.pairs();
    List<SeriesNaming> unpaired = new ArrayList<>(statements);
    unpaired.removeAll(pairs.keySet());
    Set<SeriesEntry> entries = new LinkedHashSet<>();
    for (SeriesNaming statement : statements) {
      addEntries(statement, pairs.get(statement), entries);
    }
    for (SeriesNaming form : authorized) {
      if (!pairs.containsValue(form)) {
        guessNumbers(form, unpaired, matcher);
        addEntries(form, form, entries);
      }
    }
    for (SeriesNaming form : issnsAlone) {
      if (entries.stream().noneMatch(entry -> form.name.equals(entry.issn()))) {
        addEntries(form, null, entries);
      }
    }
    return findings.capped(entries, MOST_ENTRIES, "series entries");
  }

  private static boolean anyCut(List<SeriesNaming> forms) {
    for (SeriesNaming form : forms) {
      if (form.cut) {
        return true;
      }
    }
    return false;
  }

  private void placeLooseNumbers() {
    if (!looseNumbers.isEmpty()) {
      List<SeriesNaming> forms = statements.isEmpty() ? authorized : statements;
      List<SeriesNaming> unnumbered =
          forms.stream().filter(form -> form.numbers.isEmpty()).toList();
      if (forms.isEmpty() || !unnumbered.isEmpty()) {
        share(looseNumbers, unnumbered, findings);
      }
    }
  }

  /** A related work that could not be paired is still found by any number that may be its own. */
  private void guessNumbers(
      SeriesNaming form, List<SeriesNaming> unpaired, AuthorizedNameMatcher matcher) {
    if (!form.linkedDirectly || !form.numbers.isEmpty()) {
      return;
    }
    List<SeriesNaming> possible =
        unpaired.stream().filter(statement -> matcher.mayPair(statement, form)).toList();
    possible.forEach(statement -> statement.numbers.forEach(form::addNumber));
    form.uncertain = !form.numbers.isEmpty();
    if (form.uncertain) {
      findings.add(
          Findings.Rule.UNPAIRED_NUMBERING,
          "no one statement goes with the series " + Findings.quoted(form.name));
    }
  }

  private void addEntries(
      SeriesNaming form, @Nullable SeriesNaming partner, Set<SeriesEntry> entries) {
    SeriesNaming other = partner == null ? form : partner;
    Set<String> names = new LinkedHashSet<>(form.otherNames);
    names.addAll(other.otherNames);
    names.remove(form.name);
    names.remove(other.name);
    // A number recorded with the authorized form settles what a statement left in doubt.
    boolean settled = form.uncertain && !other.uncertain && !other.numbers.isEmpty();
    List<String> numbers = distinctNumbers(settled ? Set.of() : form.numbers, other.numbers);
    for (int i = 0; i < Math.max(1, numbers.size()); i++) {
      entries.add(
          new SeriesEntry(
              form.name,
              numbers.isEmpty() ? null : numbers.get(i),
              form.issn != null ? form.issn : other.issn,
              partner == null ? null : partner.name,
              List.copyOf(names),
              form.responsibility,
              form.note,
              !settled && (form.uncertain || other.uncertain)));
    }
  }

  private List<String> distinctNumbers(Set<String> recorded, Set<String> authorizedNumbers) {
    Set<String> all = new LinkedHashSet<>(recorded);
    all.addAll(authorizedNumbers);
    if (all.size() < 2 && !findings.areWanted()) {
      return List.copyOf(all);
    }
    Map<Object, String> byValue = new LinkedHashMap<>();
    for (String number : all) {
      Numbering numbering = numberings.parse(number);
      byValue.putIfAbsent(all.size() < 2 ? number : numbering.terms(), number);
      if (!numbering.isReadable()) {
        findings.add(
            Findings.Rule.UNREADABLE_NUMBERING,
            Findings.quoted(number) + " cannot be read as a number, and sorts last");
      }
    }
    return List.copyOf(byValue.values());
  }
}
