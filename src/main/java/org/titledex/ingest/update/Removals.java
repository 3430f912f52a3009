package org.titledex.ingest.update;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.store.OriginStatement;
import org.titledex.graph.store.RecordKeys;
import org.titledex.index.Fields;
import org.titledex.index.RecordLookup;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.Sender;
import org.titledex.input.parsing.Warnings;

/**
 * Works out what goes when records are deleted by id or by key, or left out of a full export. For
 * one thread.
 */
final class Removals {
  private static final int KEYS_AT_ONCE = 500;

  private final Snapshot snapshot;
  private final Descriptions before;
  private final Descriptions arriving;
  private final Edits edits;
  private final Warnings warnings;
  private final Sender sender;
  private final Predicate<String> sentInFull;
  private final Set<Long> deleted = new HashSet<>();

  Removals(Snapshot snapshot, Membership around, Sender sender, Predicate<String> sentInFull) {
    this.snapshot = snapshot;
    this.sender = sender;
    this.sentInFull = sentInFull;
    before = around.before();
    arriving = around.arriving();
    edits = around.edits();
    warnings = around.warnings();
  }

  /** Removes the record that has this id or a member with it, and tells whether there was one. */
  boolean deleteRecord(String id) {
    List<KeptDocument> roots = snapshot.sources(RecordLookup.withId(id), 1);
    roots.forEach(this::deleteRecord);
    return !roots.isEmpty();
  }

  /** Removes one member with those below it, and says why not if it cannot. */
  @Nullable String deleteMember(String id) {
    List<KeptDocument> roots = snapshot.sources(RecordLookup.withId(id), 1);
    if (roots.isEmpty()) {
      return Update.NO_SUCH_RECORD;
    } else if (roots.get(0).id().equals(id) && !before.membersOf(id).isEmpty()) {
      return "a record with members was left; without --only it goes with them";
    }
    deleteWithMembers(id);
    return null;
  }

  /**
   * Removes what was deleted by key, and what a record sent again under its key no longer holds.
   */
  void follow(RecordKeys keys) {
    List<BytesRef> batch = new ArrayList<>();
    keys.forEach(
        word -> {
          if (word.deleted()) {
            snapshot.sources(RecordLookup.withId(word.key()), 1).stream()
                .filter(root -> root.id().equals(word.key()) && !sentInFull.test(root.id()))
                .forEach(root -> withdraw(root, word));
          }
          batch.add(History.term(Hashes.of(word.key())));
          if (batch.size() == KEYS_AT_ONCE) {
            sweepKeys(batch);
          }
        });
    sweepKeys(batch);
  }

  /** Removes what the source holds in the index and has not sent. */
  void prune() {
    snapshot.forEachSource(
        sender.holdings(),
        document -> {
          Stored description = History.description(document);
          if (description.isEmpty() || arriving.describes(document.id())) {
            return;
          }
          if (!sender.aloneHolds(History.of(description))) {
            edits.release(document.id());
          } else if (isOfARecord(document) || !isReadByOtherSources(document.id())) {
            edits.drop(document.id());
          }
        });
  }

  private void sweepKeys(List<BytesRef> keys) {
    if (keys.isEmpty()) {
      return;
    }
    snapshot.forEachSource(
        new Condition.Has(History.KEY, List.copyOf(keys)),
        document -> {
          if (sentInFull.test(document.id())) {
            return;
          }
          Stored description = History.description(document);
          boolean own = isOfARecord(document) && !isCitedStub(description);
          if (description.isEmpty() || !(own || Outline.isPositional(document.id()))) {
            return;
          }
          if (sender.hasRivals(History.of(description))) {
            edits.release(document.id());
          } else {
            edits.drop(document.id());
          }
        });
    keys.clear();
  }

  private void withdraw(KeptDocument root, RecordKeys.LastWord deletion) {
    Stored description = History.description(root);
    if (sender.hasRivals(History.of(description))) {
      edits.release(root.id());
    } else {
      OriginStatement.checkDeletion(description.bytes(), deletion, warnings);
      deleteRecord(root);
    }
  }

  private void deleteRecord(KeptDocument root) {
    // A blank Work stands above the Instance that gives the record its id.
    before.parentsOf(root.id()).stream()
        .filter(ResourceStatements::isBlank)
        .forEach(this::deleteWithMembers);
    deleteWithMembers(root.id());
  }

  private void deleteWithMembers(String top) {
    Deque<String> waiting = new ArrayDeque<>(List.of(top));
    for (String id = waiting.poll(); id != null; id = waiting.poll()) {
      if (!deleted.add(Hashes.of(id))) {
        continue;
      }
      edits.drop(id);
      for (String member : before.membersOf(id)) {
        if (isAlsoUnderAnother(member, id) || sentInFull.test(member)) {
          edits.part(member, id);
        } else {
          waiting.add(member);
        }
      }
    }
  }

  /** An Instance that is bound with another Work stays for that one, and its Items with it. */
  private boolean isAlsoUnderAnother(String member, String parent) {
    Set<String> siblings = before.parentsOf(member);
    return siblings.size() > 1
        && siblings.stream()
            .anyMatch(
                other ->
                    !other.equals(parent)
                        && !ResourceStatements.isBlank(other)
                        && !deleted.contains(Hashes.of(other))
                        && before.describes(other));
  }

  private boolean isOfARecord(KeptDocument document) {
    return document.record() != null || !before.parentsOf(document.id()).isEmpty();
  }

  /** A fonds that one letter named in passing is as much the other letters'. */
  private boolean isCitedStub(Stored description) {
    long key = History.of(description).key();
    return before.outline(description).isBare()
        && Stream.concat(
                before.citersFromOutside(description.id()).stream(),
                before.citers(description.id(), Outline.UP).stream())
            .map(before::get)
            .anyMatch(citer -> citer != null && History.of(citer).key() != key);
  }

  private boolean isReadByOtherSources(String id) {
    Condition readers = Condition.has(Fields.READS, Keys.hashed(id));
    return !snapshot.sources(new Condition.Without(readers, sender.holdings()), 1).isEmpty();
  }
}
