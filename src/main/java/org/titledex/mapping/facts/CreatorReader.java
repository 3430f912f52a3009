package org.titledex.mapping.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Mending;
import org.titledex.mapping.values.Texts;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads who made a record. */
final class CreatorReader {
  private static final int MOST_COMPARED = 50;

  private CreatorReader() {}

  /** Adds the creators of all the members, the main ones first, and what is said of them. */
  static void read(Family family, RecordFacts facts) {
    List<List<String>> others = new ArrayList<>();
    for (Node node : family.nodes()) {
      List<String> statements = statementsAmongCreators(node);
      for (List<String> names : Agents.named(node, Property.CREATOR, facts.findings())) {
        if (statements.contains(names.get(0))) {
          facts.addResponsibility(names.get(0));
        } else {
          facts.addCreator(names);
        }
      }
      for (Node contribution : node.nodes(Property.CONTRIBUTION)) {
        facts
            .findings()
            .capped(
                contribution.nodes(Property.HAS_PART), Agents.MOST_PARTS, "parts of a production");
        if (contribution.is(Type.PRIMARY_CONTRIBUTION)) {
          Agents.agentsOf(contribution).forEach(facts::addCreator);
        } else if (!contribution.is(Type.PUBLICATION) && !contribution.is(Type.SUPPORT)) {
          others.addAll(Agents.agentsOf(contribution));
        }
      }
      others.addAll(Agents.named(node, Property.CONTRIBUTOR, facts.findings()));
      others.addAll(Agents.named(node, Property.AGENT, facts.findings()));
      for (Literal statement : node.literals(Property.RESPONSIBILITY)) {
        facts.addResponsibility(clean(statement));
      }
    }
    others.forEach(facts::addCreator);
  }

  /** Japanese catalogs link each creator, and give the statement of responsibility as one more. */
  private static List<String> statementsAmongCreators(Node node) {
    List<Literal> texts = node.literals(Property.CREATOR);
    if (texts.isEmpty() || texts.size() > MOST_COMPARED) {
      return List.of();
    }
    List<String> linked =
        node.nodes(Property.CREATOR).stream()
            .limit(MOST_COMPARED)
            .map(Agents::name)
            .filter(Objects::nonNull)
            .map(name -> Texts.bare(name).replaceAll("\\d", ""))
            .filter(name -> name.length() > 1)
            .toList();
    return texts.stream()
        .map(CreatorReader::clean)
        .filter(
            text ->
                linked.stream()
                    .anyMatch(
                        name -> {
                          String letters = Texts.bare(text).replaceAll("\\d", "");
                          return letters.contains(name) && letters.length() > name.length();
                        }))
        .toList();
  }

  private static String clean(Literal text) {
    return TitleText.clean(Mending.mend(text.text()));
  }
}
