package org.titledex.mapping.values;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.text.folding.Letters;
import org.titledex.vocabulary.Property;

/** Plain text from a resource, whether the data gives it as a literal or as a node with a value. */
public final class Texts {
  private static final List<Property> OWN_TEXT =
      List.of(Property.VALUE, Property.LABEL, Property.CODE);

  private static final Pattern CLAUSE_END = Pattern.compile("[\\p{P}=\\n&&[^'’]]");

  private Texts() {}

  /** The text of every value of a property. */
  public static List<String> all(Node node, Property property) {
    List<Literal> literals = node.literals(property);
    List<Node> values = node.nodes(property);
    if (literals.isEmpty() && values.isEmpty()) {
      return List.of();
    }
    List<String> texts = new ArrayList<>(literals.size() + values.size());
    for (Literal literal : literals) {
      addTo(texts, tidy(literal.text()));
    }
    for (Node value : values) {
      String text = of(value);
      if (text == null && Containers.isContainer(value)) {
        Containers.literalsOf(value, null).forEach(member -> addTo(texts, tidy(member.text())));
        Containers.nodesOf(value).forEach(member -> addTo(texts, of(member)));
      }
      addTo(texts, text);
    }
    return texts;
  }

  /** The one literal to show for a property. */
  public static @Nullable String first(Node node, Property property) {
    List<Literal> literals = node.literals(property);
    if (literals.isEmpty()) {
      return null;
    }
    String text = tidy(Scripts.inOrder(literals).get(0).text());
    return text.isEmpty() ? null : text;
  }

  /** The text of one value of a property. */
  public static @Nullable String any(Node node, Property property) {
    List<String> texts = all(node, property);
    return texts.isEmpty() ? null : Collections.min(texts);
  }

  /** The node's value, else its label, else its code. */
  public static @Nullable String of(Node node) {
    for (Property property : OWN_TEXT) {
      String text = first(node, property);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** The node's values, else its labels. */
  public static List<Literal> literalsOf(Node node) {
    List<Literal> values = node.literals(Property.VALUE);
    return values.isEmpty() ? node.literals(Property.LABEL) : values;
  }

  /** Mended, in NFC, with white space collapsed and without control characters. */
  public static String tidy(String raw) {
    String text = Mending.mend(raw);
    if (isTidy(text)) {
      return text;
    }
    StringBuilder tidy = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c)) {
        gap = !tidy.isEmpty();
      } else if (!isControl(c)) {
        tidy.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return Normalizer.normalize(tidy, Normalizer.Form.NFC);
  }

  /** The folded letters and digits alone: what two spellings are compared by. */
  public static String bare(String text) {
    return Letters.UNICODE.bare(text);
  }

  /**
   * Whether a title in one string has this part already. A part of one word must end a clause, so
   * "Der Teich. Roman" has the subtitle "Roman", and "Der Roman des Teichs" has not.
   */
  public static boolean hasPart(String whole, String part) {
    List<String> sought = Letters.UNICODE.bareWords(part);
    if (sought.size() != 1) {
      return bare(whole).contains(bare(part));
    }
    return CLAUSE_END
        .splitAsStream(whole)
        .map(Letters.UNICODE::bareWords)
        .anyMatch(words -> !words.isEmpty() && words.get(words.size() - 1).equals(sought.get(0)));
  }

  /** Whether two texts are the same, where both are known. */
  public static boolean agree(@Nullable String one, @Nullable String other) {
    return one == null || other == null || one.equals(other);
  }

  /** At most so many characters, never ending within one. */
  public static String cut(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most);
  }

  /** The last segment of an IRI. */
  public static String localName(String iri) {
    return iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
  }

  private static void addTo(List<String> texts, @Nullable String text) {
    if (text != null && !text.isEmpty()) {
      texts.add(text);
    }
  }

  private static boolean isTidy(String text) {
    char last = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x300 || isControl(c) || (c == ' ' && last == ' ')) {
        return false;
      }
      last = c;
    }
    return last != ' ';
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c) || c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E);
  }
}
