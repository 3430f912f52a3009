package org.titledex.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.graph.IriCodes.KnownClass;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.model.TitledexException;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * All that is said of one resource, with the blank nodes inside it, read from the format of {@link
 * StatementTag}. Thread-safe.
 */
public final class ResourceStatements {
  /** The start of an id made from content. */
  public static final String BLANK_ID_PREFIX = "urn:titledex:";

  private static final int FEW_STATEMENTS = 48;

  /**
   * The object is a {@link Literal}, an id, a {@link KnownClass}, a blank {@link Resource}, or null
   * where only presence is kept.
   */
  record Statement(Resource subject, Verb verb, @Nullable Object object) {}

  /** The described resource, or a blank node inside its description. */
  final class Resource extends TermBits {
    private final int hash = stored.id().hashCode() + resources++;
    private final List<Statement> statements = new ArrayList<>(4);
    private @Nullable Map<Property, List<Statement>> byProperty;

    ResourceStatements owner() {
      return ResourceStatements.this;
    }

    List<Statement> statements() {
      return statements;
    }

    /** Its statements with this property, and perhaps others. */
    List<Statement> statementsLikely(Property property) {
      return byProperty == null ? statements : byProperty.getOrDefault(property, List.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    /** An object's first identity hash is a call into the JVM. */
    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final ResourceLookup.Stored stored;
  private int resources;
  private final Resource root;
  private final List<Statement> links = new ArrayList<>();
  private final @Nullable Map<Object, List<Statement>> linksByObject;

  /** Reads a description. Statements that the vocabulary no longer has are passed over. */
  public ResourceStatements(ResourceLookup.Stored stored, IriCodes codes) {
    this.stored = stored;
    root = new Resource();
    for (ByteReader in = new ByteReader(stored.bytes()); in.hasMore(); ) {
      read(root, in, codes, new ArrayList<>());
    }
    indexIfLarge(root);
    linksByObject =
        links.size() > FEW_STATEMENTS
            ? links.stream().collect(Collectors.groupingBy(link -> requireNonNull(link.object())))
            : null;
  }

  public String id() {
    return stored.id();
  }

  public ResourceLookup.Stored stored() {
    return stored;
  }

  /** Whether an id was made from content. */
  public static boolean isBlank(String id) {
    return id.startsWith(BLANK_ID_PREFIX);
  }

  /** The citations that it makes. */
  public Set<Citation> citations() {
    if (links.isEmpty()) {
      return Set.of();
    }
    Set<Citation> citations = new HashSet<>();
    for (Statement link : links) {
      if (link.object() instanceof String target) {
        citations.add(new Citation(target, link.verb().meaning()));
      }
    }
    return citations;
  }

  Resource root() {
    return root;
  }

  /**
   * The resources in here that point at an id or a blank node with a tracked predicate of this
   * meaning.
   */
  List<Resource> pointingAt(Object target, Meaning meaning) {
    List<Resource> subjects = new ArrayList<>();
    for (Statement link :
        linksByObject == null ? links : linksByObject.getOrDefault(target, List.of())) {
      if (link.verb().meaning().equals(meaning) && target.equals(link.object())) {
        subjects.add(link.subject());
      }
    }
    return subjects;
  }

  private void read(Resource subject, ByteReader in, IriCodes codes, List<Resource> blanks) {
    for (int tag = in.readByte(); tag != StatementTag.END; tag = in.readByte()) {
      Verb verb = codes.verb(in.readInt());
      Object object =
          switch (tag) {
            case StatementTag.TEXT -> new Literal(in.readString(), null);
            case StatementTag.TAGGED -> new Literal(in.readString(), in.readString());
            case StatementTag.IRI -> in.readString();
            case StatementTag.CLASS -> codes.knownClass(in.readInt());
            case StatementTag.PRESENT -> null;
            case StatementTag.SEEN -> blanks.get(in.readCount());
            case StatementTag.BLANK -> readBlank(in, codes, blanks);
            default ->
                throw new TitledexException("the stored description of " + id() + " is damaged");
          };
      if (verb != null) {
        KnownClass sinceLearnt =
            verb.property() == Property.TYPE && object instanceof String iri
                ? codes.knownClass(iri)
                : null;
        Statement statement =
            new Statement(subject, verb, sinceLearnt == null ? object : sinceLearnt);
        subject.statements.add(statement);
        subject.note(verb.property());
        if (statement.object() instanceof KnownClass known) {
          subject.note(known.type());
        }
        if (verb.isTracked() && (object instanceof String || object instanceof Resource)) {
          links.add(statement);
        }
      }
    }
  }

  private Resource readBlank(ByteReader in, IriCodes codes, List<Resource> blanks) {
    Resource blank = new Resource();
    blanks.add(blank);
    read(blank, in, codes, blanks);
    indexIfLarge(blank);
    return blank;
  }

  /** A collection's title is asked for by each of its thousands of parts. */
  private static void indexIfLarge(Resource resource) {
    if (resource.statements.size() > FEW_STATEMENTS) {
      resource.byProperty =
          resource.statements.stream()
              .collect(Collectors.groupingBy(statement -> statement.verb().property()));
    }
  }
}
