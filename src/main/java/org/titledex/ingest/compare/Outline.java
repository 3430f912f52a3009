package org.titledex.ingest.compare;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.StatementList.Said;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Vocabulary.Meaning;

/** What one description says of its resource, in kinds and amounts. For one thread. */
public final class Outline {
  /** From a member to the one above it. */
  public static final Meaning UP = new Meaning(Property.INSTANCE_OF, false);

  /** From a Work to an Instance that it lists, or from an Instance to an Item. */
  public static final Meaning DOWN = new Meaning(Property.INSTANCE_OF, true);

  private static final Meaning ANY_TITLE = new Meaning(Property.TITLE, false);
  private static final Set<Property> STRUCTURE =
      Set.of(Property.INSTANCE_OF, Property.HAS_PART, Property.PART_OF);
  private static final Set<Property> TAGS = Set.of(Property.TYPE, Property.KIND, Property.LABEL);
  private static final Set<Property> TITLE_DETAILS =
      Set.of(
          Property.VARIANT_TITLE,
          Property.PARALLEL_TITLE,
          Property.KEY_TITLE,
          Property.ABBREVIATED_TITLE,
          Property.UNIFORM_TITLE,
          Property.SUBTITLE);
  private static final Pattern NUMBERED_BY_FIELD =
      Pattern.compile(
          "#(Work|Instance|Item|Hub|Series|Agent|Place|Event|Topic|Temporal|GenreForm)\\d{3}(-\\d+)+");

  private final TitleTexts texts;
  private final List<Said> statements;
  private final Map<Meaning, Integer> amounts = new HashMap<>();
  private final Map<Meaning, Set<String>> links = new HashMap<>();
  private boolean bare = true;
  private @Nullable List<Said> titles;

  /** The outline of these statements, whose titles are to be read with {@code texts}. */
  public Outline(List<Said> statements, TitleTexts texts) {
    this.statements = statements;
    this.texts = texts;
    for (Said said : statements) {
      Meaning meaning = meaningOf(said);
      if (meaning == null || meaning.property() == Property.TYPE) {
        continue;
      }
      Property property = meaning.property();
      boolean title =
          !meaning.inverse() && (property.is(Trait.NAMES) || TITLE_DETAILS.contains(property));
      boolean link = meaning.inverse() || STRUCTURE.contains(property);
      amounts.merge(title ? ANY_TITLE : meaning, said.size(), Integer::sum);
      bare &= title || link || TAGS.contains(property);
      String target = link ? said.target() : null;
      if (target != null) {
        links.computeIfAbsent(meaning, unused -> new LinkedHashSet<>()).add(target);
      }
    }
  }

  /**
   * Whether an id names a place in a record and not a thing: a blank node's, or one such as {@code
   * #Work776-22}, which passes to another thing when a MARC field is added above.
   */
  public static boolean isPositional(String id) {
    int hash = id.lastIndexOf('#');
    return ResourceStatements.isBlank(id)
        || (hash >= 0 && NUMBERED_BY_FIELD.matcher(id).region(hash, id.length()).matches());
  }

  public List<Said> statements() {
    return statements;
  }

  public TitleTexts texts() {
    return texts;
  }

  /** Null for a statement that the vocabulary does not read. */
  public @Nullable Meaning meaningOf(Said said) {
    return texts.meaningOf(said);
  }

  /** The statements that give it a title of its own: neither variants nor identifiers. */
  public List<Said> titles() {
    if (titles == null) {
      titles = statements.stream().filter(texts::isOwnTitle).toList();
    }
    return titles;
  }

  public boolean isTitled() {
    return !titles().isEmpty();
  }

  /** The statements with this property, forwards. */
  public List<Said> with(Property property) {
    Meaning wanted = new Meaning(property, false);
    return statements.stream().filter(said -> wanted.equals(meaningOf(said))).toList();
  }

  public boolean has(Property property) {
    return amounts.containsKey(new Meaning(property, false));
  }

  /** Whether it gives no more than classes, names, and links to parts, wholes and members. */
  public boolean isBare() {
    return bare;
  }

  public boolean saysOnlyItsClass() {
    return amounts.isEmpty();
  }

  /** The ids that it links to as parts, wholes or members, or with an inverse property. */
  public Map<Meaning, Set<String>> links() {
    return links;
  }

  /** Those of {@link #links()} with one meaning. */
  public Set<String> links(Meaning meaning) {
    return links.getOrDefault(meaning, Set.of());
  }

  /** The members and parts that it lists. */
  public Set<String> listed() {
    Set<String> listed = new LinkedHashSet<>(links(DOWN));
    listed.addAll(links(new Meaning(Property.HAS_PART, false)));
    return listed;
  }

  /** Whether the other makes some kind of statement that this does not. */
  public boolean lacksAKindOf(Outline other) {
    return other.amounts.keySet().stream()
        .anyMatch(kind -> other.counts(kind) && !amounts.containsKey(kind));
  }

  /** The same, but for lists of members, which may have come from elsewhere. */
  public boolean lacksAFactOf(Outline other) {
    return other.amounts.keySet().stream()
        .anyMatch(kind -> !kind.equals(DOWN) && other.counts(kind) && !amounts.containsKey(kind));
  }

  /** Whether the other says more of some kind, or has a link that this has not. */
  public boolean saysLessThan(Outline other) {
    return other.amounts.entrySet().stream()
        .filter(kind -> other.counts(kind.getKey()))
        .anyMatch(
            kind ->
                amounts.getOrDefault(kind.getKey(), 0) < kind.getValue()
                    || other.links(kind.getKey()).stream()
                        .anyMatch(id -> !isPositional(id) && !links(kind.getKey()).contains(id)));
  }

  /** A link upwards is kept in any case, and a label beside a title is never shown. */
  private boolean counts(Meaning kind) {
    return !kind.equals(UP) && !(kind.property() == Property.LABEL && isTitled());
  }
}
