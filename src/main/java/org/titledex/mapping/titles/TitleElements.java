package org.titledex.mapping.titles;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.titles.TitleForm.Part;
import org.titledex.mapping.titles.TitleForm.PartRole;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * Puts together a title whose parts are nodes: ArtFrame's ranked elements, MADS's list of them, or
 * the parts of a Linked Art name.
 *
 * <pre>
 * [a NonSortElement; value "L'"; rank 1] [a MainTitleElement; value "écluse"; rank 2]
 * [a PartNumberElement; value "2"; rank 3]        give  L'écluse. 2, which files under "écluse"
 * </pre>
 *
 * Without ranks, the elements stand as they do in the title's whole text, else by their kinds.
 * Elements that have their text in several languages or scripts make a title in each.
 */
final class TitleElements {
  private static final int MOST = 100;
  private static final List<Type> KINDS =
      List.of(
          Type.NON_SORT_ELEMENT,
          Type.MAIN_TITLE_ELEMENT,
          Type.SUBTITLE_ELEMENT,
          Type.PART_NUMBER_ELEMENT,
          Type.PART_NAME_ELEMENT);

  /** {@code place} is where its first text stands in the whole title, if it does. */
  private record Element(Type kind, List<Literal> texts, @Nullable Double rank, int place) {
    Literal text() {
      return texts.get(0);
    }

    Element with(Literal text) {
      return new Element(kind, List.of(text), rank, place);
    }

    /** Its text in the language and script of another. */
    Optional<Literal> like(Literal other) {
      return texts.stream()
          .filter(text -> Objects.equals(text.language(), other.language()))
          .filter(text -> Scripts.isOriginal(text.text()) == Scripts.isOriginal(other.text()))
          .findFirst();
    }
  }

  private TitleElements() {}

  /** The forms of a title that has elements; else none. */
  static List<TitleForm> formsOf(
      Node title, List<Literal> wholes, Concepts concepts, Findings findings) {
    String whole = wholes.isEmpty() ? "" : Texts.bare(wholes.get(0).text());
    List<Element> elements = elements(title, whole, concepts, findings);
    if (elements.isEmpty()) {
      return List.of();
    } else if (elements.stream().allMatch(element -> element.texts().size() == 1)) {
      return reconcile(assemble(elements, wholes), wholes, findings);
    }
    Literal first = mainOf(elements).text();
    List<Element> shown = goingWith(first, elements);
    List<TitleForm> forms = reconcile(assemble(shown, wholes), wholes, findings);
    List<Literal> left = new ArrayList<>();
    elements.stream()
        .filter(element -> element.kind() != Type.NON_SORT_ELEMENT)
        .forEach(element -> left.addAll(element.texts()));
    shown.forEach(element -> left.remove(element.text()));
    for (Literal lead : findings.capped(left, MOST, "further texts of a title's elements")) {
      TitleForm form = assemble(goingWith(lead, elements), wholes);
      if (forms.stream().noneMatch(other -> isFullerForm(other, form))) {
        forms.add(form);
      }
    }
    return forms;
  }

  private static boolean isFullerForm(TitleForm fuller, TitleForm form) {
    return Texts.agree(fuller.language(), form.language())
        && Texts.bare(fuller.text()).endsWith(Texts.bare(form.text()));
  }

  private static Element mainOf(List<Element> elements) {
    return elements.stream()
        .filter(element -> element.kind() == Type.MAIN_TITLE_ELEMENT)
        .findFirst()
        .orElse(elements.get(0));
  }

  /**
   * The elements, each with the one text that goes with {@code lead}. One that has none keeps its
   * first if the main element does, or if that is an untagged part, such as a number.
   */
  private static List<Element> goingWith(Literal lead, List<Element> elements) {
    Element main = mainOf(elements);
    Literal mainText = main.texts().contains(lead) ? lead : main.like(lead).orElse(main.text());
    List<Element> chosen = new ArrayList<>();
    for (Element element : elements) {
      boolean start = element.kind() == Type.NON_SORT_ELEMENT;
      boolean stays = mainText.equals(main.text()) || (!start && element.text().language() == null);
      (element.texts().contains(lead) ? Optional.of(lead) : element.like(start ? mainText : lead))
          .or(() -> stays ? Optional.of(element.text()) : Optional.empty())
          .ifPresent(text -> chosen.add(element.with(text)));
    }
    return chosen;
  }

  private static TitleForm assemble(List<Element> elements, List<Literal> wholes) {
    String nonSort = null;
    Literal main = null;
    List<Part> parts = new ArrayList<>();
    for (Element element : elements) {
      String text = element.text().text();
      if (element.kind() == Type.NON_SORT_ELEMENT) {
        nonSort = nonSort == null ? Texts.tidy(text) : spaced(nonSort) + Texts.tidy(text);
      } else if (element.kind() == Type.MAIN_TITLE_ELEMENT && main == null) {
        main = element.text();
      } else {
        PartRole role =
            element.kind() == Type.PART_NUMBER_ELEMENT
                ? PartRole.NUMBER
                : element.kind() == Type.SUBTITLE_ELEMENT ? PartRole.SUBTITLE : PartRole.NAME;
        parts.add(new Part(role, text));
      }
    }
    if (main == null && !wholes.isEmpty()) {
      return aroundWhole(wholes.get(0), nonSort, parts);
    }
    String text = main == null ? "" : Texts.tidy(main.text());
    String start = nonSort == null ? "" : spaced(nonSort);
    String language = (main == null ? elements.get(0).text() : main).language();
    return new TitleForm(text.startsWith(start) ? text : start + text, parts, language)
        .withNonSortElement(nonSort);
  }

  /** The forms of a title that has both elements and a text. If they disagree, both are kept. */
  private static List<TitleForm> reconcile(
      TitleForm assembled, List<Literal> wholes, Findings findings) {
    List<TitleForm> forms = new ArrayList<>();
    String built = Texts.bare(assembled.text());
    boolean met = false;
    for (Literal whole : wholes) {
      String given = Texts.bare(whole.text());
      if (given.equals(built)) {
        forms.add(0, assembled.withLanguage(whole.language()));
        met = true;
      } else if (assembled.nonSortElement() == null && given.endsWith(built) && !built.isEmpty()) {
        // The whole text has an article that no element gives.
        forms.add(
            TitleForm.of(whole)
                .withLanguage(assembled.language())
                .withFiling(List.of(), assembled.main()));
        met = true;
      } else {
        forms.add(withStartOf(assembled, TitleForm.of(whole)));
      }
    }
    if (!met) {
      if (!wholes.isEmpty()) {
        findings.add(
            Findings.Rule.TITLE_ELEMENTS,
            "the elements make "
                + Findings.quoted(assembled.text())
                + ", but the title is "
                + Findings.quoted(wholes.get(0).text()));
      }
      boolean fuller = wholes.isEmpty() || built.contains(Texts.bare(wholes.get(0).text()));
      forms.add(fuller ? 0 : forms.size(), assembled);
    }
    return forms;
  }

  /** With no main element, the whole text stands for it, and gains the parts that it lacks. */
  private static TitleForm aroundWhole(Literal whole, @Nullable String nonSort, List<Part> parts) {
    TitleForm form = TitleForm.of(whole);
    List<Part> all = new ArrayList<>(form.parts());
    parts.stream().filter(part -> !Texts.hasPart(whole.text(), part.text())).forEach(all::add);
    boolean lacksStart =
        nonSort != null && !Texts.bare(whole.text()).startsWith(Texts.bare(nonSort));
    String main = nonSort != null && lacksStart ? spaced(nonSort) + form.main() : form.main();
    return new TitleForm(main, all, whole.language()).withNonSortElement(nonSort);
  }

  private static TitleForm withStartOf(TitleForm assembled, TitleForm whole) {
    String nonSort = assembled.nonSortElement();
    boolean starts = nonSort != null && Texts.tidy(whole.main()).startsWith(spaced(nonSort));
    return starts ? whole.withNonSortElement(nonSort) : whole;
  }

  private static List<Element> elements(
      Node title, String whole, Concepts concepts, Findings findings) {
    // Elements are often said to be parts of the wrong title, so the title's own word comes first.
    List<Node> parts =
        title.has(Property.ELEMENTS)
            ? title.nodes(Property.ELEMENTS)
            : title.has(Property.HAS_PART)
                ? title.nodes(Property.HAS_PART)
                : title.subjects(Property.PART_OF);
    List<Element> elements = new ArrayList<>();
    for (Node part : findings.capped(parts, MOST, "elements of a title")) {
      List<Literal> texts = Scripts.inOrder(Texts.literalsOf(part));
      if (!texts.isEmpty()) {

        elements.add(
            new Element(
                kindOf(part, concepts),
                texts,
                rankOf(part),
                whole.indexOf(Texts.bare(texts.get(0).text()))));
      }
    }
    if (elements.stream().allMatch(element -> element.rank() != null)) {
      elements.sort(
          Comparator.comparing((Element element) -> requireNonNull(element.rank()))
              .thenComparingInt(element -> KINDS.indexOf(element.kind())));
    } else if (elements.stream().allMatch(element -> element.place() >= 0)) {
      // A short part number may also occur earlier in the text, so kind still counts.
      elements.sort(
          Comparator.comparingInt(
                  (Element element) ->
                      Math.min(
                          KINDS.indexOf(element.kind()), KINDS.indexOf(Type.PART_NUMBER_ELEMENT)))
              .thenComparingInt(Element::place));
    } else {
      elements.sort(
          Comparator.comparingInt((Element element) -> KINDS.indexOf(element.kind()))
              .thenComparing(Element::rank, Comparator.nullsLast(Comparator.naturalOrder())));
    }
    return elements;
  }

  private static Type kindOf(Node part, Concepts concepts) {
    for (Type kind : KINDS) {
      if (part.is(kind)) {
        return kind;
      }
    }
    return concepts.is(part, Concept.SUBTITLE) ? Type.SUBTITLE_ELEMENT : Type.MAIN_TITLE_ELEMENT;
  }

  private static @Nullable Double rankOf(Node part) {
    String rank = Texts.first(part, Property.RANK);
    try {
      return rank == null ? null : Double.valueOf(rank);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** A non-sort start as it stands before the next word: "Les " but "L'" and "al-". */
  private static String spaced(String nonSort) {
    boolean joins =
        nonSort.isEmpty() || "'’ʼ-‐־([\"“«¿¡".indexOf(nonSort.charAt(nonSort.length() - 1)) >= 0;
    return joins ? nonSort : nonSort + " ";
  }
}
