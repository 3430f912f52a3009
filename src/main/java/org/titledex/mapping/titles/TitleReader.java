package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Containers;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.LanguageReader;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.model.TitleKind;
import org.titledex.text.folding.Letters;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads a resource's titles, whether each is a literal or a node, in any model. */
public final class TitleReader {
  /** The most sort names, or separate subtitles, that are matched with one resource's titles. */
  public static final int MOST_HELPERS = 20;

  /** The titles that all models borrow, the most exact first. */
  public static final List<Property> PLAIN_TITLES =
      List.of(Property.RDA_TITLE, Property.DC_TITLE, Property.SCHEMA_NAME);

  /** How BIBFRAME 1.0 marks a sort form. */
  private static final String SORT_TAG = "x-bf-sort";

  private static final List<Map.Entry<Property, TitleKind>> VARIANTS =
      List.of(
          Map.entry(Property.VARIANT_TITLE, TitleKind.VARIANT),
          Map.entry(Property.PARALLEL_TITLE, TitleKind.PARALLEL),
          Map.entry(Property.UNIFORM_TITLE, TitleKind.UNIFORM),
          Map.entry(Property.KEY_TITLE, TitleKind.KEY),
          Map.entry(Property.ABBREVIATED_TITLE, TitleKind.ABBREVIATED));

  private final Concepts concepts;
  private final LanguageReader languages;

  public TitleReader(Concepts concepts, LanguageReader languages) {
    this.concepts = concepts;
    this.languages = languages;
  }

  /** The titles that a resource has by the properties common to all models. */
  public List<TitleDraft> titlesOf(Node bearer, Findings findings) {
    List<TitleDraft> titles = new ArrayList<>(2);
    addAll(bearer, Property.PREFERRED_TITLE, TitleKind.MAIN, titles, findings);
    titles.forEach(title -> title.declaredPreferred = true);
    addAll(bearer, Property.TITLE, TitleKind.MAIN, titles, findings);
    for (Map.Entry<Property, TitleKind> variant : VARIANTS) {
      addAll(bearer, variant.getKey(), variant.getValue(), titles, findings);
    }
    int sortForms = 0;
    for (Literal literal : bearer.literals(Property.TITLE)) {
      if (SORT_TAG.equalsIgnoreCase(literal.language()) && sortForms++ < MOST_HELPERS) {
        sortBy(literal.text(), titles);
      }
    }
    return titles;
  }

  /** Adds the titles that one property gives. */
  public void addAll(
      Node bearer, Property property, TitleKind kind, List<TitleDraft> titles, Findings findings) {
    addLiterals(titlesAmong(bearer.literals(property)), kind, titles);
    for (Node node : bearer.nodes(property)) {
      if (!node.is(Type.IDENTIFIER)) {
        TitleDraft title = read(node, kind, findings);
        if (node.has(Property.NAME)) {
          titles.addAll(byName(node, title, findings));
        } else if (title.forms.isEmpty() && Containers.isContainer(node)) {
          addLiterals(Containers.literalsOf(node, findings), kind, titles);
          Containers.nodesOf(node).forEach(member -> titles.add(read(member, kind, findings)));
        } else {
          titles.add(title);
        }
      }
    }
  }

  /** Adds a resource's {@link #PLAIN_TITLES}, which are variants if it has a main title already. */
  public void addPlainTitles(Node bearer, List<TitleDraft> titles, Findings findings) {
    for (Property property : PLAIN_TITLES) {
      if (bearer.has(property)) {
        TitleKind kind = hasMain(titles) ? TitleKind.VARIANT : TitleKind.MAIN;
        addAll(bearer, property, kind, titles, findings);
      }
    }
  }

  /** Whether one of a resource's titles is a main title of its own. */
  public static boolean hasMain(List<TitleDraft> titles) {
    for (TitleDraft title : titles) {
      if (title.kind == TitleKind.MAIN && title.otherUse == null && !title.forms.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A RiC-O Title whose Names have their own dates or categories is as many titles. */
  private List<TitleDraft> byName(Node node, TitleDraft whole, Findings findings) {
    List<Node> names = node.nodes(Property.NAME);
    List<Property> said =
        List.of(
            Property.KIND, Property.START_DATE, Property.END_DATE, Property.DATE, Property.STATUS);
    if (names.stream().noneMatch(name -> said.stream().anyMatch(name::has))) {
      return List.of(whole);
    }
    List<TitleDraft> titles = new ArrayList<>();
    if (node.has(Property.VALUE)) {
      titles.add(
          whole.with(
              TitleProperties.ofTitle(node, node.literals(Property.VALUE), false, findings),
              whole.kind));
    }
    for (Node name : names) {
      TitleDraft title = describe(name, whole.with(List.of(), whole.kind), findings);
      title.provenance = ProvenanceReader.merged(title.provenance, whole.provenance);
      titles.add(title);
    }
    return titles;
  }

  private static void addLiterals(List<Literal> literals, TitleKind kind, List<TitleDraft> titles) {
    if (literals.isEmpty()) {
      return;
    }
    TitleProperties.related(literals, literals.stream().map(TitleForm::of).toList(), false)
        .forEach(form -> titles.add(new TitleDraft(List.of(form), kind)));
  }

  static List<Literal> titlesAmong(List<Literal> literals) {
    return literals.isEmpty() ? literals : literals.stream().filter(TitleReader::isTitle).toList();
  }

  /** Reads a title node, which is of the given kind unless it says otherwise. */
  public TitleDraft read(Node node, TitleKind kind, Findings findings) {
    return describe(node, new TitleDraft(List.of(), kind), findings);
  }

  private TitleDraft describe(Node node, TitleDraft title, Findings findings) {
    concepts.terms(node, Property.ORIGIN).forEach(origin -> weigh(origin, title));
    List<Concepts.Classification> kinds = concepts.classes(node);
    kinds.addAll(concepts.terms(node, Property.KIND));
    for (Concepts.Classification kind : kinds) {
      title.classify(kind);
      weigh(kind, title);
    }
    for (Concepts.Classification status : concepts.terms(node, Property.STATUS)) {
      weigh(status, title);
      if (status.concept() == Concept.FORMER_TITLE) {
        title.kind = TitleKind.FORMER;
      }
      title.invalid |= status.concept() == Concept.INVALID;
      title.status = title.invalid ? "invalid" : status.label();
    }
    title.provenance = ProvenanceReader.of(node, concepts, findings);
    title.forms =
        forms(node, title.kind == TitleKind.KEY || title.kind == TitleKind.ABBREVIATED, findings);
    // A part's name alone cannot stand for the whole.
    title.doubtful |= !title.forms.isEmpty() && title.forms.get(0).main().isEmpty();
    String language = languages.ofTitle(node);
    if (language != null) {
      title.forms = title.forms.stream().map(form -> form.withLanguage(language)).toList();
    }
    return title;
  }

  /** Takes in who gave the title, by a concept or by one word of a label: "title (attributed)". */
  private void weigh(Concepts.Classification term, TitleDraft title) {
    List<Concept> said = new ArrayList<>(1);
    if (term.concept() != null) {
      said.add(term.concept());
    } else if (term.label() != null) {
      Letters.UNICODE.bareWords(term.label()).stream()
          .map(concepts::called)
          .filter(Objects::nonNull)
          .forEach(said::add);
    }
    title.proper |= said.contains(Concept.PROPER_TITLE);
    title.attributed |= said.contains(Concept.ATTRIBUTED_TITLE);
  }

  /** The text of a title node in each of its forms, and nothing else about it. */
  List<TitleForm> forms(Node node, boolean qualified, Findings findings) {
    return node.has(Property.MAIN_TITLE)
        ? TitleProperties.ofTitle(node, node.literals(Property.MAIN_TITLE), qualified, findings)
        : wholeForms(node, qualified, findings);
  }

  /** Adds the labels, or the like, of a resource that has nothing better, as main titles. */
  public static void addLabels(Node bearer, Property property, List<TitleDraft> titles) {
    addLiterals(
        titlesAmong(bearer.literals(property)).stream()
            .filter(label -> !label.text().isBlank())
            .toList(),
        TitleKind.MAIN,
        titles);
  }

  /** Where a record's titles are bare numbers, shows the label of its topmost member instead. */
  public static void preferLabelToNumber(Family family, RecordTitles into) {
    Family.Relative top = family.relatives().get(0);
    String label = into.areBareNumbers() ? Texts.first(top.node(), Property.LABEL) : null;
    if (label != null && label.codePoints().anyMatch(Character::isLetter)) {
      List<TitleDraft> labels = new ArrayList<>();
      addLabels(top.node(), Property.LABEL, labels);
      into.demote();
      into.addAll(labels, top);
    }
  }

  /** Gives a sort form to the titles that it is a form of. */
  public static void sortBy(String sortForm, List<TitleDraft> titles) {
    String start = Texts.bare(Texts.cut(sortForm, 12).split("[,:]", -1)[0]);
    for (TitleDraft title : titles) {
      title.forms =
          title.forms.stream()
              .map(
                  form ->
                      form.sortForm() == null && Texts.bare(form.main()).contains(start)
                          ? form.withFiling(form.counts(), sortForm)
                          : form)
              .toList();
    }
  }

  /** Whether it is anything but one of BIBFRAME 1.0's machine keys. */
  public static boolean isTitle(Literal literal) {
    return literal.language() == null || !literal.language().startsWith("x-bf-");
  }

  private List<TitleForm> wholeForms(Node node, boolean qualified, Findings findings) {
    List<Literal> wholes = new ArrayList<>(node.literals(Property.VALUE));
    wholes.addAll(node.literals(Property.NAME));
    for (Node name : node.nodes(Property.NAME)) {
      wholes.addAll(Texts.literalsOf(name));
    }
    // Linked Art labels a name for developers, with words such as "Primary Title".
    boolean labelIsNoText = node.is(Type.NAME) && node.has(Property.HAS_PART);
    if (wholes.isEmpty() && !labelIsNoText) {
      wholes.addAll(
          node.has(Property.LABEL) ? node.literals(Property.LABEL) : node.literals(Property.CODE));
    }
    wholes = Scripts.inOrder(wholes);
    List<TitleForm> assembled = TitleElements.formsOf(node, wholes, concepts, findings);
    return assembled.isEmpty()
        ? TitleProperties.ofTitle(node, wholes, qualified, findings)
        : assembled;
  }
}
