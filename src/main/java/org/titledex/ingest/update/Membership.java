package org.titledex.ingest.update;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.update.UpdateRule.Verdict;
import org.titledex.input.parsing.Warnings;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * What becomes of the resources around one that is sent again: the Work that an Instance has left,
 * and the members, titles and agents that came with a record and no longer do. Thread-safe.
 */
record Membership(
    IndexedResources indexed,
    Descriptions before,
    Descriptions arriving,
    Edits edits,
    Warnings warnings) {
  private static final int MOST_LEVELS = 8;

  /** Parts a member from its old Works if it now names another, and tells whether it has. */
  boolean move(Stored arrival, Outline now, Set<String> namedBefore) {
    Set<String> named = now.links(Outline.UP);
    if (namedBefore.containsAll(named)) {
      return false;
    }
    Set<String> left = before.parentsOf(arrival.id());
    if (left.containsAll(named) && namedBefore.isEmpty()) {
      return false;
    }
    left.removeAll(named);
    left.forEach(parent -> edits.part(arrival.id(), parent));
    return !left.isEmpty();
  }

  /**
   * Removes the members that a description sent in full has lost.
   *
   * @return those that it no longer shows and that stay
   */
  Set<String> settle(Resent resent, Verdict verdict) {
    Set<String> shown = arriving.membersOf(resent.id());
    Set<String> absent = before.membersOf(resent.id());
    absent.removeAll(shown);
    boolean bringsBlanks = shown.stream().anyMatch(Outline::isPositional);
    Set<String> staying = new HashSet<>();
    boolean inDoubt = false;
    for (String member : absent) {
      Stored described = before.get(member);
      if (described == null) {
        continue;
      }
      boolean came = cameWith(resent, described);
      boolean gone = verdict.takesMembers() || (bringsBlanks && Outline.isPositional(member));
      if (came && gone) {
        leave(member, resent.id(), 0);
      } else {
        staying.add(member);
        inDoubt |= came && !arriving.describes(member) && resent.old().isTitled();
      }
    }
    if (inDoubt) {
      warnings.add(
          "a record was sent without members that once came with it, and keeps them; `delete --only` removes one",
          resent.id());
    }
    if (resent.wasRecord() || resent.old().isTitled()) {
      dropStatementsMadeElsewhere(resent);
    }
    return staying;
  }

  /** Format 1 does not say how a member came. An Item may well be from a file of holdings. */
  private boolean cameWith(Resent resent, Stored member) {
    History history = History.of(member);
    if (history.isOfFormat1()) {
      return Outline.isPositional(member.id())
          || (resent.wasRecord()
              && resent.old().links(Outline.DOWN).contains(member.id())
              && before.outline(member).isTitled());
    }
    return history.cameWith(resent.history());
  }

  private void leave(String member, String parent, int level) {
    Stored arrival = arriving.get(member);
    if (arrival != null && arriving.parentsOf(member).isEmpty()) {
      // It is still sent, and names no other Work: only the listing ends.
      return;
    }
    edits.part(member, parent);
    Stored described = before.get(member);
    boolean heldElsewhere =
        !arriving.parentsOf(member).isEmpty() || before.parentsOf(member).size() > 1;
    if (described == null || heldElsewhere || level == MOST_LEVELS) {
      return;
    }
    edits.drop(member);
    for (String below : before.membersOf(member)) {
      Stored item = before.get(below);
      if (item != null
          && (Outline.isPositional(below) || History.of(item).cameWith(History.of(described)))) {
        leave(below, member, level + 1);
      }
    }
  }

  /**
   * {@code :t isTitleOf :w} is a statement of the Work's, though the title makes it. If the two
   * came together, it ends when the Work is sent with other titles.
   */
  private void dropStatementsMadeElsewhere(Resent resent) {
    for (Meaning inverse : before.inverses()) {
      List<String> earlier = before.citers(resent.id(), inverse);
      List<String> again = earlier.isEmpty() ? earlier : arriving.citers(resent.id(), inverse);
      boolean restated =
          !earlier.isEmpty()
              && !(again.isEmpty() && resent.now().with(inverse.property()).isEmpty());
      for (String id : restated ? earlier : List.<String>of()) {
        KeptDocument other = again.contains(id) ? null : indexed.source(id);
        if (other == null
            || other.record() != null
            || !History.of(History.description(other)).cameWith(resent.history())) {
          continue;
        }
        if (ResourceStatements.isBlank(id) && !arriving.describes(id) && linksOnce(other)) {
          edits.drop(id);
        } else {
          edits.unlink(id, inverse.property(), resent.id());
        }
      }
    }
  }

  private boolean linksOnce(KeptDocument document) {
    return before.graph().walkFrom(History.description(document)).start().citations().size() == 1;
  }
}
