package org.titledex.graph.blank;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementList.Said;
import org.titledex.graph.StatementTag;
import org.titledex.graph.blank.IdTerms.IdRole;
import org.titledex.vocabulary.Property;

/**
 * What format 1 would have stored of a blank resource and the blank ones near it, without their
 * shape. In a large file its ids could depend on where a resource lay, by way of repeated
 * statements, subjects and notes, so a few cannot be made again. The gist leaves those out.
 * Thread-safe.
 */
public final class Gist {
  private static final int MOST_NODES = 500;
  private static final int MOST_STEPS = 3;
  private static final Set<Property> UNSTEADY = Set.of(Property.SUBJECT, Property.NOTE);

  private final Map<Integer, IdRole> roles;
  private final IriCodes codes;

  private record Reached(List<Said> statements, int steps) {}

  /** Reads descriptions that were stored with these codes. */
  public Gist(IdTerms terms, IriCodes codes) {
    roles = terms.byCode();
    this.codes = codes;
  }

  /** A hash of the gist of a description, whose blank relatives are in the lookup. */
  public long of(Stored description, ResourceLookup lookup) {
    Set<Long> values = new HashSet<>();
    Set<Object> seen = new HashSet<>(Set.of(description.id()));
    Deque<Reached> waiting = new ArrayDeque<>();
    waiting.add(new Reached(StatementList.read(description.bytes()), 0));
    for (Reached node = waiting.poll(); node != null; node = waiting.poll()) {
      for (Said said : counted(node.statements())) {
        String target = said.target();
        StatementList.Inside inside = said.inside();
        if (inside != null) {
          if (seen.add(inside)) {
            waiting.add(new Reached(inside.statements(), node.steps()));
          }
        } else if (target == null || !ResourceStatements.isBlank(target)) {
          values.add(said.hash());
        } else if (node.steps() < MOST_STEPS && seen.size() < MOST_NODES && seen.add(target)) {
          Stored relative = lookup.get(target);
          if (relative != null) {
            waiting.add(new Reached(StatementList.read(relative.bytes()), node.steps() + 1));
          }
        }
      }
    }
    return values.stream().mapToLong(Long::longValue).sum();
  }

  private List<Said> counted(List<Said> node) {
    if (node.stream().anyMatch(said -> roleOfClass(said) == IdRole.IGNORED)) {
      return List.of();
    }
    return node.stream()
        .filter(
            said -> {
              IdRole role = roles.get(said.code());
              Verb verb = codes.verb(said.code());
              return (role == IdRole.READ || role == IdRole.NAMING)
                  && verb != null
                  && verb.property() != Property.TYPE
                  && !UNSTEADY.contains(verb.property());
            })
        .toList();
  }

  private @Nullable IdRole roleOfClass(Said said) {
    String iri = said.target();
    if (said.tag() == StatementTag.CLASS) {
      return roles.get(new ByteReader(said.object()).readInt());
    }
    Verb verb = codes.verb(said.code());
    return iri != null && verb != null && verb.property() == Property.TYPE
        ? roles.get(IriCodes.codeOf(iri))
        : null;
  }
}
