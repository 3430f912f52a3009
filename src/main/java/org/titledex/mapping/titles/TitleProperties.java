package org.titledex.mapping.titles;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.TitleForm.Part;
import org.titledex.mapping.titles.TitleForm.PartRole;
import org.titledex.mapping.values.Texts;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;

/**
 * Puts together a title whose parts are properties of one node. The node may hold the title in two
 * scripts, and nothing but the script says which subtitle goes with which main title.
 */
public final class TitleProperties {
  private static final int MOST_VALUES = 50;

  private TitleProperties() {}

  /** One form for each main title, the romanized one first. */
  public static List<TitleForm> forms(Node node, List<Literal> mainTitles, boolean qualified) {
    List<Literal> mains =
        mainTitles.size() < 2
            ? mainTitles
            : mainTitles.stream()
                .sorted(
                    Comparator.comparing((Literal main) -> Texts.originalShare(main.text()))
                        .thenComparing(main -> main.language() != null))
                .limit(MOST_VALUES)
                .toList();
    if (mains.isEmpty()
        && (node.has(Property.PART_NAME)
            || node.has(Property.PART_NUMBER)
            || node.has(Property.SUBTITLE))) {
      mains = List.of(new Literal("", null));
    }
    boolean whole = !node.has(Property.MAIN_TITLE);
    List<Integer> counts = counts(node);
    List<TitleForm> forms = new ArrayList<>(mains.size());
    for (Literal main : mains) {
      TitleForm form =
          whole
              ? TitleForm.of(main)
              : new TitleForm(main.text(), List.of(), main.language(), null, counts, null);
      List<Part> parts = new ArrayList<>(form.parts());
      for (String subtitle : valuesFor(main, mains, node, Property.SUBTITLE)) {
        if (!whole || !Texts.bare(main.text()).contains(Texts.bare(subtitle))) {
          parts.add(new Part(PartRole.SUBTITLE, subtitle));
        }
      }
      addParts(
          main,
          valuesFor(main, mains, node, Property.PART_NUMBER),
          valuesFor(main, mains, node, Property.PART_NAME),
          parts);
      if (qualified) {
        valuesFor(main, mains, node, Property.QUALIFIER)
            .forEach(text -> parts.add(new Part(PartRole.QUALIFIER, text)));
      }
      List<String> sortForms = valuesFor(main, mains, node, Property.SORT_FORM);
      forms.add(
          new TitleForm(
              form.main(),
              parts,
              form.language(),
              null,
              countsFor(main, mainTitles, counts),
              sortForms.isEmpty() ? null : sortForms.get(0)));
    }
    return forms;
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
    List<String> own = new ArrayList<>(2);
    List<String> neutral = new ArrayList<>(0);
    List<Literal> values = node.literals(property);
    for (Literal value : values.subList(0, Math.min(values.size(), MOST_VALUES))) {
      if (mains.size() == 1 || goesWith(value, main, mains)) {
        own.add(value.text());
      } else if (value.text().chars().noneMatch(Character::isLetter)
          && !Texts.isOriginalScript(value.text())) {
        neutral.add(value.text());
      }
    }
    return own.isEmpty() ? neutral : own;
  }

  private static boolean goesWith(Literal value, Literal main, List<Literal> mains) {
    boolean original = Texts.isOriginalScript(value.text());
    boolean tagMet = false;
    boolean scriptMet = false;
    for (Literal other : mains) {
      tagMet |= value.language() != null && value.language().equalsIgnoreCase(other.language());
      scriptMet |= Texts.isOriginalScript(other.text()) == original;
    }
    if (tagMet
        && mains.stream().anyMatch(other -> !Objects.equals(other.language(), main.language()))) {
      return requireNonNull(value.language()).equalsIgnoreCase(main.language());
    }
    return !scriptMet || Texts.isOriginalScript(main.text()) == original;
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
