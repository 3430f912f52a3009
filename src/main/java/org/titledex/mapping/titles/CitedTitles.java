package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Containers;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.model.TitleKind;
import org.titledex.standards.ContentsNote;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads what a cited resource is called, and lends that to the record that cites it. */
public final class CitedTitles {
  private static final List<Property> CITED_BY =
      List.of(
          Property.TITLE,
          Property.PREFERRED_TITLE,
          Property.DC_TITLE,
          Property.RDA_TITLE,
          Property.SCHEMA_NAME,
          Property.APPELLATION);

  private static final Pattern ADDRESS = Pattern.compile("(?:[\\w+.-]++:|/)\\S++");

  /** An indented line only goes on. */
  private static final Pattern NEW_LINE = Pattern.compile("\\R(?=\\S)");

  private final Concepts concepts;
  private final TitleReader reader;

  public CitedTitles(Concepts concepts, TitleReader reader) {
    this.concepts = concepts;
    this.reader = reader;
  }

  /** What a cited resource is called: its plain titles first, with no note of their faults. */
  public List<TitleForm> namesOf(Node cited) {
    Findings unheard = Findings.unheard();
    List<TitleForm> names = new ArrayList<>(2);
    int plain = 0;
    for (Property property : CITED_BY) {
      if (names.isEmpty()) {
        Scripts.inOrder(TitleReader.titlesAmong(cited.literals(property)))
            .forEach(text -> names.add(TitleForm.of(text)));
        plain = names.size();
        for (Node title : cited.nodes(property)) {
          List<TitleForm> forms =
              title.is(Type.IDENTIFIER) ? List.of() : reader.forms(title, false, unheard);
          boolean variant = title.has(Property.KIND);
          for (Concepts.Classification term : concepts.classes(title)) {
            variant |=
                term.concept() != Concept.PLAIN_TITLE
                    && term.concept() != Concept.PROPER_TITLE
                    && term.concept() != Concept.SERIES_TITLE;
          }
          boolean second =
              variant || (plain > 0 && !forms.isEmpty() && Scripts.isOriginal(forms.get(0).main()));
          names.addAll(second ? names.size() : 0, forms);
          plain += variant ? 0 : forms.size();
        }
      }
    }
    return names;
  }

  /** Gives a record the titles of something that it cites, or failing those its label. */
  public void borrow(Node cited, TitleKind kind, RecordTitles into) {
    borrowAs(namesOrLabelsOf(cited), kind, null, into);
  }

  /** Gives a record the titles of the parts that a member lists as text. */
  public void borrowContents(Node member, RecordTitles into, Findings findings) {
    if (!member.has(Property.HAS_PART)) {
      return;
    }
    for (Literal contents : Containers.literalsIn(member, Property.HAS_PART, findings)) {
      String text = contents.text().strip();
      if (!ADDRESS.matcher(text).matches()) {
        String note = text.contains("--") ? text : NEW_LINE.matcher(text).replaceAll(" -- ");
        for (String title : ContentsNote.titlesIn(Texts.tidy(note))) {
          TitleForm form = TitleForm.of(new Literal(title, contents.language()));
          borrowAs(List.of(form), TitleKind.CONTAINED, null, into);
        }
      }
    }
  }

  /** Gives a serial the titles under which it appeared before and after. */
  public void borrowEarlierAndLater(Node member, boolean serial, RecordTitles into) {
    List<Node> earlier = concepts.related(member, Property.CONTINUES, Concept.CONTINUES);
    List<Node> later = concepts.related(member, Property.CONTINUED_BY, Concept.CONTINUED_BY);
    // What comes before a book is another book.
    if (serial) {
      earlier.addAll(concepts.related(member, Property.FOLLOWS, Concept.FOLLOWS));
      later.addAll(concepts.related(member, Property.PRECEDES, Concept.PRECEDES));
    }
    earlier.forEach(other -> borrowAs(namesOrLabelsOf(other), TitleKind.FORMER, "earlier", into));
    later.forEach(other -> borrowAs(namesOrLabelsOf(other), TitleKind.VARIANT, "later", into));
  }

  private void borrowAs(
      List<TitleForm> names, TitleKind kind, @Nullable String label, RecordTitles into) {
    List<TitleForm> titles = new ArrayList<>();
    for (TitleForm name : names) {
      // A label may be a caption, or start with one: "Continues : Weir notes".
      if (concepts.called(name.main()) != Concept.LINK_TEXT) {
        titles.add(name);
      } else if (!name.parts().isEmpty()) {
        titles.add(
            TitleForm.of(new Literal(TitleForm.join("", name.cleanParts()), name.language())));
      }
    }
    TitleDraft title = new TitleDraft(titles, kind);
    title.label = label;
    into.addBorrowed(title, kind);
  }

  List<TitleForm> namesOrLabelsOf(Node cited) {
    List<TitleForm> names = namesOf(cited);
    return names.isEmpty()
        ? cited.literals(Property.LABEL).stream().map(TitleForm::of).toList()
        : names;
  }
}
