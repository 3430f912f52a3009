package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.WorkIdentity;
import org.titledex.text.filing.Filing;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;

/**
 * Finds the work that a record is an edition or a translation of.
 *
 * <pre>
 * :a bf:expressionOf :hub .   :hub bf:title "Hamlet. French"; bf:language "French"
 * :b bf:translationOf :a .
 * </pre>
 *
 * Both give the id {@code :hub} and the title "Hamlet". A record that expresses several works is a
 * collection, and an edition of none of them.
 */
public final class WorkReader {
  private static final int MOST_STEPS = 3;
  private static final int LONGEST = 1000;
  private static final Pattern SECTIONS = Pattern.compile("\\. ");

  private final Concepts concepts;
  private final CitedTitles titles;
  private final Filing filing;

  public WorkReader(Concepts concepts, CitedTitles titles, Filing filing) {
    this.concepts = concepts;
    this.titles = titles;
    this.filing = filing;
  }

  /** The work of a record that has these titles and languages. */
  public WorkIdentity read(Family family, List<Title> own, List<String> languages) {
    Node work = null;
    List<Node> above = worksOf(family.nodes());
    for (int step = 0; step < MOST_STEPS && areOne(above); step++) {
      work = above.get(0);
      above = worksOf(List.of(work));
    }
    if (work == null && isOriginal(family)) {
      work = family.root();
    }
    String title = work == null ? null : titleOf(work, languages);
    boolean collective =
        work != null
            && work.nodes(Property.TITLE).stream()
                .anyMatch(name -> concepts.is(name, Concept.COLLECTIVE_TITLE));
    for (Title other : own) {
      collective |= other.kind() == TitleKind.COLLECTIVE;
      if (title == null && other.kind() == TitleKind.UNIFORM && other.of() != null) {
        title = other.filing();
      }
    }
    collective |= isGathering(title != null ? title : own.get(0).parts().main());
    boolean mainEntry = false;
    for (Node member : family.nodes()) {
      mainEntry = mainEntry || Agents.hasMainCreator(member);
    }
    return new WorkIdentity(
        work == null || work.isBlank() || Mentions.isFromField(work) ? null : work.id(),
        title,
        work == null ? null : Agents.author(work),
        mainEntry,
        collective);
  }

  /** Whether other records are editions of this one, so that it must go by the name they use. */
  private static boolean isOriginal(Family family) {
    for (Property link : List.of(Property.EXPRESSION_OF, Property.TRANSLATION_OF)) {
      if (family.root().isObjectOf(link)
          && !family.nodes().containsAll(family.root().subjects(link))) {
        return true;
      }
    }
    return false;
  }

  /** What these resources express, or failing that what they are translated from. */
  private List<Node> worksOf(List<Node> members) {
    List<Node> works = related(members, Property.EXPRESSION_OF, Concept.EXPRESSION_OF);
    return works.isEmpty()
        ? related(members, Property.TRANSLATION_OF, Concept.TRANSLATION_OF)
        : works;
  }

  private List<Node> related(List<Node> members, Property property, Concept relationship) {
    Set<Node> works = new LinkedHashSet<>();
    for (Node member : members) {
      works.addAll(concepts.related(member, property, relationship));
    }
    if (works.isEmpty()) {
      return List.of();
    }
    members.forEach(works::remove);
    return List.copyOf(works);
  }

  /** A converter makes a second Hub of the same heading in its original script. */
  private boolean areOne(List<Node> works) {
    return works.size() == 1
        || (works.size() == 2 && !isOriginalScript(works.get(0)) && isOriginalScript(works.get(1)));
  }

  private boolean isOriginalScript(Node work) {
    List<TitleForm> names = titles.namesOf(work);
    return !names.isEmpty() && Scripts.isOriginal(names.get(0).main());
  }

  private @Nullable String titleOf(Node work, List<String> languages) {
    List<TitleForm> names = titles.namesOrLabelsOf(work);
    if (names.isEmpty()) {
      return null;
    }
    TitleForm name = names.get(0);
    List<String> versions = new ArrayList<>(Texts.all(work, Property.LANGUAGE));
    versions.addAll(Texts.all(work, Property.OTHER_DATE));
    String main =
        filing
            .file(
                Texts.cut(name.main(), LONGEST),
                new Filing.Hints(
                    name.nonSortElement(),
                    name.counts(),
                    name.sortForm(),
                    null,
                    versions.isEmpty() ? languages : List.of()))
            .filing();
    List<TitleForm.Part> parts = new ArrayList<>(name.cleanParts());
    parts.removeIf(part -> part.role() == TitleForm.PartRole.SUBTITLE);
    List<String> sections =
        new ArrayList<>(
            List.of(SECTIONS.split(Texts.cut(TitleForm.join(main, parts), LONGEST), -1)));
    versions.replaceAll(Texts::bare);
    sections
        .subList(1, sections.size())
        .removeIf(section -> versions.contains(Texts.bare(section)));
    String title = String.join(". ", sections);
    return title.isEmpty() ? null : title;
  }

  private boolean isGathering(String title) {
    for (String section : title.contains(". ") ? SECTIONS.split(title, -1) : new String[] {title}) {
      if (concepts.called(section) == Concept.GATHERING) {
        return true;
      }
    }
    return false;
  }
}
