package org.titledex.ingest.compare;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementList.Said;
import org.titledex.graph.StatementTag;
import org.titledex.vocabulary.Concept;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Type;
import org.titledex.vocabulary.Vocabulary;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * Reads just enough of the titles in a description to tell whether two are the same, in any model.
 * Thread-safe.
 *
 * @param lookup where the titles that have IRIs are described
 */
public record TitleTexts(Vocabulary vocabulary, IriCodes codes, ResourceLookup lookup) {
  private static final List<Property> PARTS =
      List.of(Property.MAIN_TITLE, Property.SUBTITLE, Property.PART_NUMBER, Property.PART_NAME);
  private static final Set<Concept> OWN = Set.of(Concept.PLAIN_TITLE, Concept.PREFERRED_TITLE);
  private static final Pattern CLOSING = Pattern.compile("[ .,:;/=]{1,9}$");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern BREAK = Pattern.compile(" ?[:;/=(.,]");
  private static final Pattern PUNCTUATION = Pattern.compile("[ :;/=.,]");

  /** The outline of a description in the lookup. */
  public Outline outline(Stored description) {
    return new Outline(StatementList.read(description.bytes()), this);
  }

  @Nullable Meaning meaningOf(Said said) {
    Verb verb = codes.verb(said.code());
    return verb == null ? null : verb.meaning();
  }

  /** Whether a statement gives any title. */
  public boolean isTitle(Said said) {
    Meaning meaning = meaningOf(said);
    return meaning != null
        && !meaning.inverse()
        && (meaning.property().is(Trait.NAMES) || meaning.property() == Property.VARIANT_TITLE);
  }

  boolean isOwnTitle(Said said) {
    if (!isTitle(said) || is(said, Property.VARIANT_TITLE)) {
      return false;
    }
    String text = said.text();
    return text != null ? !text.isBlank() : objectOf(said).stream().noneMatch(this::setsApart);
  }

  /** The texts of a title or a label: its one literal, or its parts in order. */
  public List<String> of(Said title) {
    List<String> texts = new ArrayList<>();
    List<Said> node = objectOf(title);
    addText(title, texts);
    PARTS.forEach(part -> addAll(node, part, texts));
    for (Property whole : List.of(Property.VALUE, Property.LABEL, Property.DC_TITLE)) {
      if (texts.isEmpty()) {
        addAll(node, whole, texts);
      }
    }
    if (texts.isEmpty()) {
      node.forEach(element -> objectOf(element).forEach(said -> addText(said, texts)));
    }
    return texts.isEmpty() && title.target() != null ? List.of(title.target()) : texts;
  }

  /** Whether a title is another, whole or without its subtitle, as a citation would give it. */
  public static boolean cites(List<String> given, List<String> known) {
    return given.stream().allMatch(text -> known.stream().anyMatch(whole -> opens(text, whole)))
        || unpunctuated(given).equals(unpunctuated(known));
  }

  private static boolean opens(String start, String whole) {
    return whole.equals(start)
        || (whole.startsWith(start)
            && BREAK.matcher(whole).region(start.length(), whole.length()).lookingAt());
  }

  private static String unpunctuated(List<String> texts) {
    return PUNCTUATION.matcher(String.join("", texts)).replaceAll("");
  }

  private boolean setsApart(Said said) {
    if (!is(said, Property.TYPE) && !is(said, Property.KIND)) {
      return false;
    }
    IriCodes.KnownClass known =
        said.tag() == StatementTag.CLASS
            ? codes.knownClass(new ByteReader(said.object()).readInt())
            : null;
    String iri = known != null ? known.iri() : said.target();
    Concept concept = iri == null ? null : vocabulary.concept(iri);
    return (known != null && known.type() == Type.IDENTIFIER)
        || (concept != null && !OWN.contains(concept));
  }

  private List<Said> objectOf(Said said) {
    String target = said.target();
    Stored described = target == null ? null : lookup.get(target);
    if (described != null) {
      return StatementList.read(described.bytes());
    }
    StatementList.Inside inside = said.inside();
    return inside == null ? List.of() : inside.statements();
  }

  private boolean is(Said said, Property property) {
    return new Meaning(property, false).equals(meaningOf(said));
  }

  private void addAll(List<Said> node, Property property, List<String> texts) {
    node.stream().filter(said -> is(said, property)).forEach(said -> addText(said, texts));
  }

  private static void addText(Said said, List<String> texts) {
    String text = said.text();
    if (text != null) {
      String spaced = SPACE.matcher(text.strip()).replaceAll(" ");
      texts.add(
          CLOSING.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFC)).replaceFirst(""));
    }
  }
}
