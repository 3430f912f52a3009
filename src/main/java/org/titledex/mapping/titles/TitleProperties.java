package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.TitleForm.Part;
import org.titledex.mapping.titles.TitleForm.PartRole;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;

/**
 * Puts together a title whose parts are properties of one node. The node may hold the title in
 * several scripts, and only tags and scripts say which part goes with which main title.
 *
 * <pre>
 * mainTitle   "運河調査"    "ウンガ チョウサ"@ja-Jpan    "Unga chosa"@ja-Latn
 * subtitle    "水門の話"    "スイモン ノ ハナシ"@ja-Jpan
 * partNumber  "2018"       "2018"@ja-Jpan
 * </pre>
 *
 * The first two columns are two forms. The third has no parts of its own, and takes only the
 * number, which is in no language: "Unga chosa. 2018".
 */
public final class TitleProperties {
  private static final int MOST_VALUES = 50;
  private static final List<Property> PARTS =
      List.of(Property.SUBTITLE, Property.PART_NUMBER, Property.PART_NAME, Property.QUALIFIER);
  private static final Comparator<Literal> ROMANIZED_FIRST =
      Comparator.comparing((Literal main) -> Scripts.originalShare(main.text()))
          .thenComparing(main -> main.language() != null);

  private TitleProperties() {}

  /** One form for each main title of a title node, the one to show first. */
  static List<TitleForm> ofTitle(
      Node node, List<Literal> mainTitles, boolean qualified, Findings findings) {
    List<Literal> given = new ArrayList<>(mainTitles);
    if (!given.isEmpty()) {
      node.literals(Property.READING)
          .forEach(reading -> given.add(new Literal(reading.text(), "ja-Hrkt")));
    }
    return forms(node, given, qualified, true, findings);
  }

  /** One form for each of a resource's plain titles, with the subtitles that stand beside them. */
  public static List<TitleForm> ofResource(Node resource, List<Literal> titles, Findings findings) {
    return titles.isEmpty() ? List.of() : forms(resource, titles, false, false, findings);
  }

  /** The forms of a title that is given with its reading. */
  public static List<TitleForm> withReading(TitleForm written, TitleForm reading) {
    return related(
        List.of(new Literal(written.main(), null), new Literal(reading.main(), reading.language())),
        List.of(written, reading),
        true);
  }

  /**
   * Marks the cataloguer's own form, and gives the written forms their readings.
   *
   * @param oneTitle false for titles that only share a bearer; one in kana may then be another
   *     title, unless it is tagged
   */
  static List<TitleForm> related(List<Literal> mains, List<TitleForm> forms, boolean oneTitle) {
    if (mains.size() < 2) {
      return forms;
    }
    Literal own = Scripts.ownForm(mains);
    List<Literal> readings = new ArrayList<>(Scripts.readings(mains));
    readings.removeIf(
        reading -> !oneTitle && !Objects.toString(reading.language(), "").contains("-"));
    List<Literal> written =
        mains.stream()
            .filter(main -> !readings.contains(main) && Scripts.mayHaveReading(main.text()))
            .toList();
    List<TitleForm> related = new ArrayList<>(forms.size());
    for (int i = 0; i < forms.size(); i++) {
      Literal main = mains.get(i);
      TitleForm form = forms.get(i);
      int place = readings.isEmpty() ? -1 : written.indexOf(main);
      if (place >= 0 && (place == 0 || written.size() == readings.size())) {
        form =
            form.withReading(
                forms.get(mains.indexOf(readings.get(Math.min(place, readings.size() - 1)))));
      }
      if (readings.contains(main)) {
        form = form.withAuthority(TitleForm.Authority.READING);
      } else if (own != null) {
        form =
            form.withAuthority(
                main.equals(own)
                    ? TitleForm.Authority.CATALOGUERS_OWN
                    : TitleForm.Authority.REWRITTEN);
      }
      related.add(form);
    }
    return related;
  }

  private static List<TitleForm> forms(
      Node node, List<Literal> given, boolean qualified, boolean oneTitle, Findings findings) {
    List<Literal> mains = Scripts.inOrder(given, ROMANIZED_FIRST);
    if (mains.isEmpty()
        && (node.has(Property.PART_NAME)
            || node.has(Property.PART_NUMBER)
            || node.has(Property.SUBTITLE))) {
      mains = List.of(new Literal("", null));
    }
    boolean whole = !node.has(Property.MAIN_TITLE);
    List<Integer> counts = counts(node);
    List<TitleForm> forms = new ArrayList<>(mains.size());
    // Pairing costs the product of titles and parts, so only so many of each take part in it.
    List<Literal> paired = mains.subList(0, Math.min(mains.size(), MOST_VALUES));
    for (Property part : PARTS) {
      if (node.has(part)
          && (mains.size() > MOST_VALUES || node.literals(part).size() > MOST_VALUES)) {
        findings.add(
            Findings.Rule.LIMIT,
            "only the first " + MOST_VALUES + " parts of a kind are kept, for as many main titles");
      }
    }
    for (Literal main : mains) {
      TitleForm form =
          whole ? TitleForm.of(main) : new TitleForm(main.text(), List.of(), main.language());
      if (forms.size() >= paired.size()) {
        forms.add(form);
        continue;
      }
      List<Part> parts = new ArrayList<>(form.parts());
      for (String subtitle : valuesFor(main, paired, node, Property.SUBTITLE)) {
        if (!whole || !Texts.hasPart(main.text(), subtitle)) {
          parts.add(new Part(PartRole.SUBTITLE, subtitle));
        }
      }
      addParts(
          main,
          valuesFor(main, paired, node, Property.PART_NUMBER),
          valuesFor(main, paired, node, Property.PART_NAME),
          parts);
      if (qualified) {
        valuesFor(main, paired, node, Property.QUALIFIER)
            .forEach(text -> parts.add(new Part(PartRole.QUALIFIER, text)));
      }
      List<String> sortForms = valuesFor(main, paired, node, Property.SORT_FORM);
      forms.add(
          form.withParts(parts)
              .withFiling(
                  countsFor(main, given, counts), sortForms.isEmpty() ? null : sortForms.get(0)));
    }
    return related(mains, forms, oneTitle);
  }

  /** Numbers and names alternate. An access point already holds its parts in its main title. */
  private static void addParts(
      Literal main, List<String> numbers, List<String> names, List<Part> parts) {
    for (int i = 0; i < Math.max(numbers.size(), names.size()); i++) {
      if (i < numbers.size() && !holds(main.text(), numbers.get(i))) {
        parts.add(new Part(PartRole.NUMBER, numbers.get(i)));
      }
      if (i < names.size() && !holds(main.text(), names.get(i))) {
        parts.add(new Part(PartRole.NAME, names.get(i)));
      }
    }
  }

  /** Whether the part stands in the main title, set off by punctuation. */
  private static boolean holds(String main, String part) {
    String text = Texts.tidy(Texts.cut(main, RecordTitles.LONGEST));
    String sought = TitleText.clean(part);
    for (int at = text.indexOf(sought, 2);
        at > 0 && at < text.length();
        at = text.indexOf(sought, at + 1)) {
      int end = at + sought.length();
      boolean opens =
          sought.startsWith("(")
              || (text.charAt(at - 1) == ' ' && ".,;:)،".indexOf(text.charAt(at - 2)) >= 0);
      boolean closes =
          end == text.length()
              || ".,;:)،".indexOf(text.charAt(end)) >= 0
              || text.startsWith(" (", end)
              || text.startsWith(" ;", end);
      if (opens && closes) {
        return true;
      }
    }
    return false;
  }

  /** The values of a property that go with one of the main titles. */
  private static List<String> valuesFor(
      Literal main, List<Literal> mains, Node node, Property property) {
    if (!node.has(property)) {
      return List.of();
    }
    List<Literal> values = node.literals(property);
    values = values.subList(0, Math.min(values.size(), MOST_VALUES));
    Set<String> own = new LinkedHashSet<>();
    Set<String> neutral = new LinkedHashSet<>();
    for (Literal value : values) {
      if (mains.size() == 1 || ownersOf(value, values, mains).contains(main)) {
        own.add(value.text());
      } else if (value.text().chars().noneMatch(Character::isLetter)
          && !Scripts.isOriginal(value.text())) {
        neutral.add(value.text());
      }
    }
    return List.copyOf(own.isEmpty() ? neutral : own);
  }

  /**
   * The main titles with a part's tag; of those, or failing them of all, the ones in its script.
   */
  private static List<Literal> ownersOf(Literal part, List<Literal> parts, List<Literal> mains) {
    boolean original = Scripts.isOriginal(part.text());
    List<Literal> owners = narrowed(mains, main -> sameTag(main, part));
    // A converter may tag the main title in its original script, and not the parts.
    if (original && owners.stream().noneMatch(main -> Scripts.isOriginal(main.text()))) {
      List<Literal> partless =
          mains.stream()
              .filter(
                  main ->
                      Scripts.isOriginal(main.text())
                          && parts.stream().noneMatch(other -> sameTag(main, other)))
              .toList();
      owners = partless.isEmpty() ? owners : partless;
    }
    owners = narrowed(owners, main -> Scripts.isOriginal(main.text()) == original);
    boolean rivals =
        parts.stream()
            .anyMatch(
                other ->
                    !other.equals(part)
                        && sameTag(other, part)
                        && Scripts.isOriginal(other.text()));
    Scripts.Writing writing = Scripts.writingOf(part.text());
    return rivals || writing == Scripts.Writing.HAN
        ? narrowed(owners, main -> Scripts.writingOf(main.text()) == writing)
        : owners;
  }

  /** Those that pass a test, or all if none does. */
  private static List<Literal> narrowed(List<Literal> mains, Predicate<Literal> test) {
    List<Literal> passed = mains.stream().filter(test).toList();
    return passed.isEmpty() ? mains : passed;
  }

  private static boolean sameTag(Literal one, Literal other) {
    return Objects.toString(one.language(), "")
        .equalsIgnoreCase(Objects.toString(other.language(), ""));
  }

  /** Any count may be for any main title; the one in the same place is the likeliest. */
  private static List<Integer> countsFor(Literal main, List<Literal> mains, List<Integer> counts) {
    if (counts.size() < 2 || counts.size() != mains.size()) {
      return counts;
    }
    List<Integer> rotated = new ArrayList<>(counts);
    Collections.rotate(rotated, -mains.indexOf(main));
    return rotated;
  }

  private static List<Integer> counts(Node node) {
    if (!node.has(Property.NON_SORT_COUNT)) {
      return List.of();
    }
    List<Integer> counts = new ArrayList<>(2);
    for (Literal count : node.literals(Property.NON_SORT_COUNT)) {
      try {
        counts.add(Integer.valueOf(count.text().strip()));
      } catch (NumberFormatException e) {
        // MARC's blank and fill characters come through as they are, and say nothing.
      }
    }
    return counts.size() > MOST_VALUES ? counts.subList(0, MOST_VALUES) : counts;
  }
}
