package org.titledex.mapping.facts;

import java.util.ArrayList;
import java.util.List;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.values.Agents;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Reads who made a record. */
final class CreatorReader {
  private CreatorReader() {}

  /** Adds the creators of all the members, the main ones first, and what is said of them. */
  static void read(Family family, RecordFacts facts) {
    List<List<String>> others = new ArrayList<>();
    for (Node node : family.nodes()) {
      Agents.named(node, Property.CREATOR).forEach(facts::addCreator);
      for (Node contribution : node.nodes(Property.CONTRIBUTION)) {
        if (contribution.is(Type.PRIMARY_CONTRIBUTION)) {
          Agents.agentsOf(contribution).forEach(facts::addCreator);
        } else if (!contribution.is(Type.PUBLICATION) && !contribution.is(Type.SUPPORT)) {
          others.addAll(Agents.agentsOf(contribution));
        }
      }
      others.addAll(Agents.named(node, Property.CONTRIBUTOR));
      others.addAll(Agents.named(node, Property.AGENT));
      for (Literal statement : node.literals(Property.RESPONSIBILITY)) {
        String text = TitleText.clean(statement.text());
        if (!text.isEmpty()) {
          facts.addResponsibility(text);
        }
      }
    }
    others.forEach(facts::addCreator);
  }
}
