package org.titledex.graph.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.graph.Citation;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.StatementTag;
import org.titledex.graph.store.Fragments.FragmentStatement;
import org.titledex.graph.store.Fragments.Subject;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Type;

/**
 * Turns one document's statements into descriptions: one for each IRI, with its blank nodes inside,
 * and one for each blank node that stands alone.
 *
 * <pre>
 * :set dct:title "Papers"; dct:creator [rdfs:label "Ames"];
 *      dct:hasPart [a schema:Book; schema:name "Diary"] .
 * </pre>
 *
 * gives two. The creator is a detail, and stays inside the description of {@code :set}. The diary
 * may be a record, so it gets an id and a description of its own, and the set links to that id. For
 * one thread, and one use.
 */
final class ResourceAssembler {
  private static final int DEEPEST = 64;
  private static final int FEW_STATEMENTS = 16;

  /**
   * Takes each description with the citations that it makes, its rank, and whether it has a blank's
   * id.
   */
  interface Output {
    void accept(
        String id, BytesRef description, List<Citation> citations, int rank, boolean withBlankId);
  }

  private record Waiting(String id, long hash) {}

  private final Fragments fragments;
  private final LongFunction<String> blankIds;
  private final Output output;
  private final BiConsumer<String, String> warn;
  private final BitSet used = new BitSet();
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final ByteWriter out = new ByteWriter();
  private final List<Citation> citations = new ArrayList<>();
  private final List<Long> inside = new ArrayList<>();
  private Map<Long, Integer> numbers = new HashMap<>();
  private String id = "";
  private boolean cut;
  private boolean withBlankId;

  ResourceAssembler(
      Fragments fragments,
      LongFunction<String> blankIds,
      Output output,
      BiConsumer<String, String> warn) {
    this.fragments = fragments;
    this.blankIds = blankIds;
    this.output = output;
    this.warn = warn;
  }

  void run() {
    fragments.forEachSubject(
        false,
        used,
        subject -> {
          if (subject.role() != Type.JoiningRole.IGNORED) {
            describe(requireNonNull(subject.iri()), subject);
          }
        });
    fragments.forEachSubject(
        true,
        used,
        subject -> {
          Type.JoiningRole role = subject.role();
          if (role != Type.JoiningRole.IGNORED
              && isWorthKeeping(subject)
              && fragments.linksTo(subject.hash()) == 0) {
            describe(blankIds.apply(subject.hash()), subject);
          }
        });
    // What is left points only at itself in a ring, or hangs from something that was not kept.
    fragments.forEachSubject(
        true,
        used,
        subject -> {
          if (subject.role() == Type.JoiningRole.RECORD && isWorthKeeping(subject)) {
            describe(blankIds.apply(subject.hash()), subject);
          }
        });
  }

  private static boolean isWorthKeeping(Subject blank) {
    for (FragmentStatement statement : blank.statements()) {
      if (statement.verb().isTracked() || statement.verb().property().is(Trait.NAMES)) {
        return true;
      }
    }
    return false;
  }

  private void describe(String firstId, Subject first) {
    used.set(first.number());
    write(firstId, first);
    for (Waiting next = waiting.poll(); next != null; next = waiting.poll()) {
      write(next.id(), requireNonNull(fragments.subject(next.hash())));
    }
  }

  private void write(String subjectId, Subject subject) {
    id = subjectId;
    out.truncate(0);
    citations.clear();
    inside.clear();
    numbers = new HashMap<>();
    cut = false;
    withBlankId = subject.iri() == null;
    writeNode(subject, subject, 0);
    if (cut) {
      warn.accept(ResourceSizeLimit.WARNING, id);
    }
    output.accept(id, out.since(0), citations, rankOf(subject), withBlankId);
  }

  /** Of several files that speak of a resource, the one that titles it describes it. */
  private static int rankOf(Subject subject) {
    boolean titled = false;
    boolean own = false;
    for (FragmentStatement statement : subject.statements()) {
      titled |= statement.verb().property().is(Trait.NAMES);
      own |= statement.verb().property() == Property.OWN_DESCRIPTION;
    }
    return (titled ? 2 : 0) + (own ? 1 : 0);
  }

  private void writeNode(Subject root, Subject node, int depth) {
    Collection<BytesRef> written =
        node.statements().size() > FEW_STATEMENTS ? new HashSet<>() : new ArrayList<>();
    cut |= node.cut();
    for (FragmentStatement statement : node.statements()) {
      if (depth == 0 && ResourceSizeLimit.leavesOut(out.length(), 0, statement.verb().property())) {
        cut = true;
        continue;
      }
      Subject blank = blankObject(statement);
      if (blank != null
          && blank.role() == Type.JoiningRole.DETAIL
          && find(blank, Property.FIRST) != null) {
        writeList(root, statement.verb(), blank, depth);
        continue;
      }
      int start = out.length();
      int blanksBefore = inside.size();
      writeStatement(root, statement.verb(), statement, blank, depth);
      BytesRef bytes = out.since(start);
      if (written.contains(bytes)) {
        // Exports repeat a shared resource, with new blank nodes, in every record that cites it.
        out.truncate(start);
        while (inside.size() > blanksBefore) {
          numbers.remove(inside.remove(inside.size() - 1));
        }
      } else {
        written.add(bytes);
      }
      ResourceSizeLimit.check(out.length(), id);
    }
    out.writeByte(StatementTag.END);
  }

  private void writeList(Subject root, Verb verb, Subject head, int depth) {
    Set<Long> seen = new HashSet<>();
    for (Subject cell = head; cell != null && seen.add(cell.hash()); ) {
      used.set(cell.number());
      FragmentStatement first = find(cell, Property.FIRST);
      if (first != null) {
        writeStatement(root, verb, first, blankObject(first), depth);
        ResourceSizeLimit.check(out.length(), id);
      }
      FragmentStatement rest = find(cell, Property.REST);
      cell = rest == null ? null : blankObject(rest);
    }
  }

  private void writeStatement(
      Subject root, Verb verb, FragmentStatement statement, @Nullable Subject blank, int depth) {
    if (statement.tag() != StatementTag.BLANK) {
      start(statement.tag(), verb);
      out.write(statement.object());
      if (statement.tag() == StatementTag.IRI && verb.isTracked()) {
        citations.add(new Citation(statement.iri(), verb.meaning()));
      }
    } else if (blank == null) {
      start(StatementTag.BLANK, verb);
      addInside(statement.blank());
      out.writeByte(StatementTag.END);
    } else if (blank.hash() == root.hash()) {
      writeLink(verb, id);
    } else if (numbers.containsKey(blank.hash())) {
      start(StatementTag.SEEN, verb);
      out.writeCount(numbers.get(blank.hash()));
    } else if (standsAlone(blank, verb, root.iri() == null && depth == 0)) {
      String blankId = blankIds.apply(blank.hash());
      withBlankId = true;
      writeLink(verb, blankId);
      if (!used.get(blank.number())) {
        used.set(blank.number());
        waiting.push(new Waiting(blankId, blank.hash()));
      }
    } else if (depth >= DEEPEST) {
      warn.accept("statements left out: blank nodes are nested more than " + DEEPEST + " deep", id);
    } else {
      used.set(blank.number());
      start(StatementTag.BLANK, verb);
      addInside(blank.hash());
      writeNode(root, blank, depth + 1);
    }
  }

  private boolean standsAlone(Subject blank, Verb verb, boolean fromBlankRoot) {
    return blank.role() == Type.JoiningRole.RECORD
        && (fromBlankRoot
            || verb.property().is(Trait.BETWEEN_RECORDS)
            || fragments.linksTo(blank.hash()) > 1);
  }

  private void addInside(long blank) {
    numbers.put(blank, inside.size());
    inside.add(blank);
  }

  private void writeLink(Verb verb, String target) {
    start(StatementTag.IRI, verb);
    out.writeString(target);
    if (verb.isTracked()) {
      citations.add(new Citation(target, verb.meaning()));
    }
  }

  private void start(int tag, Verb verb) {
    out.writeByte(tag);
    out.writeInt(verb.code());
  }

  private @Nullable Subject blankObject(FragmentStatement statement) {
    Subject blank =
        statement.tag() == StatementTag.BLANK ? fragments.subject(statement.blank()) : null;
    return blank == null || blank.role() == Type.JoiningRole.IGNORED ? null : blank;
  }

  private static @Nullable FragmentStatement find(Subject subject, Property property) {
    for (FragmentStatement statement : subject.statements()) {
      if (statement.verb().property() == property) {
        return statement;
      }
    }
    return null;
  }
}
