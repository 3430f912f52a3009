package org.titledex.graph;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.graph.IriCodes.KnownClass;
import org.titledex.graph.ResourceStatements.Resource;
import org.titledex.graph.ResourceStatements.Statement;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;
import org.titledex.vocabulary.Vocabulary.Meaning;

/** A resource met on a {@link Walk}. Its description is read when first needed. */
final class WalkedNode implements Node {
  private static final int FEW = 16;

  private final Walk walk;
  private final int number;
  private final @Nullable String id;
  private @Nullable Resource resource;
  private boolean sought;
  private long idHash;
  private final List<Citation> citationsSought = new ArrayList<>();

  WalkedNode(Walk walk, @Nullable String id, @Nullable Resource resource, int number) {
    this.walk = walk;
    this.number = number;
    this.id = id;
    this.resource = resource;
    this.sought = resource != null;
  }

  @Override
  public @Nullable String id() {
    return id;
  }

  @Override
  public boolean isBlank() {
    return id == null || ResourceStatements.isBlank(id);
  }

  @Override
  public boolean isDescribed() {
    Resource own = resource();
    return own != null && !own.statements().isEmpty();
  }

  @Override
  public boolean is(Type type) {
    Resource own = resource();
    return own != null && own.mayBe(type) && findType(type);
  }

  private boolean findType(Type type) {
    for (Statement statement : statementsLikely(Property.TYPE)) {
      if (statement.object() instanceof KnownClass known && known.type() == type) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> typeIris() {
    List<String> iris = new ArrayList<>(2);
    for (Statement statement : statementsLikely(Property.TYPE)) {
      if (statement.object() instanceof KnownClass known) {
        iris.add(known.iri());
      } else if (says(statement, Property.TYPE, false)
          && statement.object() instanceof String iri) {
        iris.add(iri);
      }
    }
    return distinct(iris);
  }

  @Override
  public boolean has(Property property) {
    return mayHave(property) && find(property);
  }

  private boolean find(Property property) {
    for (Statement statement : statementsLikely(property)) {
      if (says(statement, property, false)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Literal> literals(Property property) {
    return mayHave(property) ? findLiterals(property) : emptyList();
  }

  private List<Literal> findLiterals(Property property) {
    List<Literal> literals = new ArrayList<>(2);
    for (Statement statement : statementsLikely(property)) {
      if (says(statement, property, false) && statement.object() instanceof Literal literal) {
        literals.add(literal);
      }
    }
    return distinct(literals);
  }

  @Override
  public List<Node> nodes(Property property) {
    return mayHave(property) || walk.hasInverse(property)
        ? neighbours(property, false)
        : emptyList();
  }

  @Override
  public List<Node> subjects(Property property) {
    return neighbours(property, true);
  }

  @Override
  public boolean isObjectOf(Property property) {
    if (mayHave(property)) {
      for (Node subject : objects(property, true)) {
        if (!equals(subject)) {
          return true;
        }
      }
    }
    Meaning meaning = new Meaning(property, false);
    if (id != null) {
      List<String> citers = walk.someMaking(citation(id, meaning), 2);
      if (citers.size() != 1 || !citers.get(0).equals(id)) {
        return !citers.isEmpty();
      }
    }
    Resource own = resource();
    if (own != null) {
      for (Resource subject : own.owner().pointingAt(id == null ? own : id, meaning)) {
        if (!subject.equals(own)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** An object's first identity hash is a call into the JVM. */
  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    return id == null ? "a blank node" : id;
  }

  /** Those at the other end of a property, whichever end's description says so. */
  private List<Node> neighbours(Property property, boolean backwards) {
    List<Node> found = objects(property, backwards);
    if (backwards ? property.is(Property.Trait.FOLLOWED_BACK) : walk.hasInverse(property)) {
      Meaning meaning = new Meaning(property, !backwards);
      if (id == null) {
        addPointing(this, requireNonNull(resource), meaning, found);
      } else {
        List<String> citers = walk.allMaking(citation(id, meaning));
        if (citers.isEmpty()) {
          return distinct(found);
        }
        Collection<Node> known = found.size() > FEW ? new HashSet<>(found) : found;
        for (String citer : citers) {
          // Links are often given from both ends, and then the other end need not be read.
          if (!known.contains(walk.node(citer))) {
            addPointing(walk.node(citer), id, meaning, found);
          }
        }
      }
    }
    return distinct(found);
  }

  List<Citation> citationsSought() {
    return citationsSought;
  }

  /** A citation of this resource, noted as looked for. */
  private Citation citation(String target, Meaning meaning) {
    if (citationsSought.isEmpty()) {
      idHash = Hashes.of(target);
      walk.noteAskedAbout(this);
    }
    Citation citation = new Citation(target, idHash, meaning);
    citationsSought.add(citation);
    return citation;
  }

  private void addPointing(WalkedNode within, Object target, Meaning meaning, List<Node> found) {
    Resource described = within.resource();
    if (described != null) {
      for (Resource subject : described.owner().pointingAt(target, meaning)) {
        found.add(walk.node(subject));
      }
    }
  }

  private List<Node> objects(Property property, boolean inverse) {
    List<Node> objects = new ArrayList<>(0);
    if (!mayHave(property)) {
      return objects;
    }
    for (Statement statement : statementsLikely(property)) {
      if (says(statement, property, inverse)) {
        if (statement.object() instanceof String target) {
          objects.add(walk.node(target));
        } else if (statement.object() instanceof Resource blank) {
          objects.add(walk.node(blank));
        } else if (statement.object() instanceof KnownClass known) {
          objects.add(walk.node(known.iri()));
        }
      }
    }
    return objects;
  }

  private boolean mayHave(Property property) {
    Resource own = resource();
    return own != null && own.mayHave(property);
  }

  private List<Statement> statementsLikely(Property property) {
    Resource own = resource();
    return own == null ? List.of() : own.statementsLikely(property);
  }

  private @Nullable Resource resource() {
    return sought ? resource : seek();
  }

  private @Nullable Resource seek() {
    sought = true;
    resource = walk.read(requireNonNull(id));
    return resource;
  }

  private static boolean says(Statement statement, Property property, boolean inverse) {
    Meaning meaning = statement.verb().meaning();
    return meaning.property() == property && meaning.inverse() == inverse;
  }

  private static <T> List<T> distinct(List<T> values) {
    if (values.size() > FEW) {
      return new ArrayList<>(new LinkedHashSet<>(values));
    }
    for (int i = values.size() - 1; i > 0; i--) {
      if (values.indexOf(values.get(i)) < i) {
        values.remove(i);
      }
    }
    return values;
  }
}
