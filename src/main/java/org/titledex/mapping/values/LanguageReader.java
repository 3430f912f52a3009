package org.titledex.mapping.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.text.Languages;
import org.titledex.vocabulary.Property;

/** Reads the languages of a resource or of a title, as BCP 47. */
public final class LanguageReader {
  /** One more than this is listed, to show that there are more. */
  public static final int MOST_LANGUAGES = 50;

  private final Languages languages;

  public LanguageReader(Languages languages) {
    this.languages = languages;
  }

  /** The languages of a record's members, in the order of the data. */
  public List<String> ofRecord(List<Node> members) {
    List<String> tags = new ArrayList<>(2);
    members.forEach(node -> addLanguages(node, tags));
    return List.copyOf(tags);
  }

  /** The language that a name or title is said to be in. */
  public @Nullable String ofTitle(Node title) {
    if (!title.has(Property.LANGUAGE)) {
      return null;
    }
    List<String> tags = new ArrayList<>(1);
    addLanguages(title, tags);
    return tags.isEmpty() ? null : Collections.min(tags);
  }

  private void addLanguages(Node node, List<String> tags) {
    if (!node.has(Property.LANGUAGE)) {
      return;
    }
    for (Literal literal : node.literals(Property.LANGUAGE)) {
      add(languages.normalize(literal.text()), tags);
    }
    for (Node language : node.nodes(Property.LANGUAGE)) {
      String tag = tagOf(language);
      if (tag == null && Containers.isContainer(language)) {
        Containers.literalsOf(language, null)
            .forEach(member -> add(languages.normalize(member.text()), tags));
        Containers.nodesOf(language).forEach(member -> add(tagOf(member), tags));
      }
      add(tag, tags);
    }
  }

  private @Nullable String tagOf(Node language) {
    String tag = language.isBlank() ? null : languages.normalize(requireNonNull(language.id()));
    return tag != null ? tag : described(language);
  }

  private @Nullable String described(Node language) {
    for (Property property :
        List.of(
            Property.CODE, Property.VALUE, Property.LABEL, Property.NAME, Property.SCHEMA_NAME)) {
      for (Literal name : language.literals(property)) {
        String tag = languages.normalize(name.text());
        if (tag != null) {
          return tag;
        }
      }
    }
    return null;
  }

  private static void add(@Nullable String tag, List<String> tags) {
    if (tag != null && tags.size() <= MOST_LANGUAGES && !tags.contains(tag)) {
      tags.add(tag);
    }
  }
}
