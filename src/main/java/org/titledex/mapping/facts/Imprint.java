package org.titledex.mapping.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Containers;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** The edition statements, publishers and places of publication of one record. */
public final class Imprint {
  private static final int LONGEST = 1000;
  private static final int MOST = 200;
  private static final Pattern SHORT_LAST_WORD =
      Pattern.compile("(?<![\\p{L}\\p{M}])[a-zA-Zé]{1,4}$");

  private static final Comparator<Literal> ROMANIZED_FIRST =
      Comparator.comparing(name -> Scripts.isOriginal(name.text()));

  private final Set<String> editions = new LinkedHashSet<>();
  private final Set<String> publishers = new LinkedHashSet<>();
  private final Set<String> others = new LinkedHashSet<>();
  private final Concepts concepts;
  private final Findings findings;

  Imprint(Concepts concepts, Findings findings) {
    this.findings = findings;
    this.concepts = concepts;
  }

  /**
   * Takes in what a member says.
   *
   * @param shown false for an Instance other than the one whose date is shown, since the edition
   *     and the publisher beside that date must be of the same Instance
   */
  void read(Node member, boolean shown) {
    add(member, Property.EDITION, shown ? editions : others);
    add(member, Property.PUBLISHER, shown ? publishers : others);
    add(member, Property.PUBLICATION_PLACE, others);
    List<Node> events = member.nodes(Property.PROVISION);
    boolean published = false;
    for (Node event : events) {
      published = published || event.is(Type.PUBLICATION);
    }
    for (Node event : events) {
      boolean publishes = event.is(Type.PUBLICATION) || (!published && !event.is(Type.SUPPORT));
      readEvent(event, shown && publishes ? publishers : others);
    }
    for (Node activity : member.nodes(Property.CONTRIBUTION)) {
      if (activity.is(Type.PUBLICATION)) {
        readEvent(activity, shown ? publishers : others);
      }
    }
  }

  /** Takes in an event that published the record. */
  public void readPublication(Node event) {
    readEvent(event, publishers);
  }

  public @Nullable String edition() {
    return editions.isEmpty() ? null : editions.iterator().next();
  }

  public @Nullable String publisher() {
    return publishers.isEmpty() ? null : publishers.iterator().next();
  }

  /**
   * The CRM counts the author among those who published; another name is the likelier publisher.
   */
  public void putLast(List<String> creators) {
    List<String> authors = publishers.stream().filter(creators::contains).toList();
    authors.forEach(publishers::remove);
    publishers.addAll(authors);
  }

  /** All but the edition and the publisher that are shown. */
  public List<String> rest() {
    Set<String> rest = new LinkedHashSet<>(editions);
    rest.addAll(publishers);
    rest.addAll(others);
    rest.remove(edition());
    rest.remove(publisher());
    return findings.capped(rest, MOST, "further editions, publishers and places");
  }

  /** A short last word keeps its period, since editions abbreviate: "2nd ed.", "4. Aufl.". */
  private static String cleanEdition(String statement) {
    String clean = TitleText.clean(statement);
    boolean abbreviated =
        statement.startsWith(clean + ".") && SHORT_LAST_WORD.matcher(clean).find();
    return abbreviated ? clean + "." : clean;
  }

  private void readEvent(Node event, Set<String> agents) {
    add(event, Property.PUBLISHER, agents);
    add(event, Property.AGENT, agents);
    add(event, Property.PUBLICATION_PLACE, others);
  }

  private void add(Node node, Property property, Set<String> texts) {
    if (!node.has(property)) {
      return;
    }
    List<String> names = new ArrayList<>(2);
    addTexts(node.literals(property), property, names);
    for (Node value : node.nodes(property)) {
      if (Containers.isContainer(value)) {
        addTexts(Containers.literalsOf(value, findings), property, names);
        Containers.nodesOf(value)
            .forEach(named -> names.add(Objects.toString(Agents.name(named), "")));
      } else {
        names.add(Objects.toString(Agents.name(value), ""));
      }
    }
    for (String name : names) {
      String text = findings.capped(name, LONGEST, "an edition, a publisher or a place");
      if (!text.isEmpty() && concepts.called(text) != Concept.UNKNOWN) {
        texts.add(text);
      }
    }
  }

  private static void addTexts(List<Literal> literals, Property property, List<String> names) {
    for (Literal literal : Scripts.inOrder(literals, ROMANIZED_FIRST)) {
      String text = Texts.tidy(literal.text());
      names.add(property == Property.EDITION ? cleanEdition(text) : TitleText.clean(text));
    }
  }
}
