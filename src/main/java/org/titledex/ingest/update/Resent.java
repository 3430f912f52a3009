package org.titledex.ingest.update;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.Delivery;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.compare.TitleTexts;
import org.titledex.ingest.documents.History;

/**
 * A resource that both the index and the run describe, and what can be asked about the two
 * descriptions and their surroundings. For one thread.
 *
 * @param wasRecord whether a record is rooted at it in the index
 */
record Resent(
    Stored arrival,
    Outline now,
    Descriptions arriving,
    Stored earlier,
    Outline old,
    Descriptions before,
    boolean wasRecord) {
  String id() {
    return arrival.id();
  }

  History history() {
    return History.of(earlier);
  }

  @Nullable Delivery delivery() {
    return Delivery.of(arrival.note());
  }

  boolean isUnchanged() {
    return arrival.bytes().equals(earlier.bytes());
  }

  /** Whether it now says no more than a citation would. */
  boolean isStub() {
    return now.isBare() || arriving.isStub(arrival);
  }

  /** A description that is more than a stub may have fewer subjects or notes, and be no less. */
  boolean saysLess() {
    return isStub() ? now.saysLessThan(old) : now.lacksAFactOf(old);
  }

  boolean getsItsFirstTitle() {
    return now.isTitled() && !old.isTitled();
  }

  /** Whether both have titles, and none of the new is one of the old, even in short. */
  boolean isRetitled() {
    List<List<String>> known = old.titles().stream().map(old.texts()::of).toList();
    return now.isTitled()
        && old.isTitled()
        && now.titles().stream()
            .map(now.texts()::of)
            .noneMatch(given -> known.stream().anyMatch(title -> TitleTexts.cites(given, title)));
  }

  /** Whether the index has it as a record or a member, and not as a mention or a detail. */
  boolean wasOfARecord() {
    return wasRecord || !before.parentsOf(id()).isEmpty();
  }

  /** Whether something in the run cites it or lists it. */
  boolean isCited() {
    return !arriving.citersFromOutside(id()).isEmpty();
  }

  /** Whether a member in the run names it. */
  boolean isNamedByAMember() {
    return !arriving.citers(id(), Outline.UP).isEmpty();
  }

  /** Whether the run has a description that cites it and did not before. */
  boolean isNewlyCited() {
    List<String> citers = arriving.citersFromOutside(id());
    return !citers.isEmpty() && !Set.copyOf(before.citersFromOutside(id())).containsAll(citers);
  }

  /** Whether it came with something that cites it, and all that cite it are here again. */
  boolean isCitedAsBefore() {
    List<String> citers = before.citersFromOutside(id());
    return history().visibility() != History.Visibility.ONCE_A_RECORD
        && citers.stream().allMatch(arriving::describes)
        && citers.stream()
            .map(before::get)
            .anyMatch(citer -> citer != null && history().cameWith(History.of(citer)));
  }

  /** Whether it comes with a member or a part that it had, or with blank ones for blank ones. */
  boolean bringsAKnownMember() {
    Set<String> known = old.listed();
    known.addAll(before.citers(id(), Outline.UP));
    Set<String> brought = now.listed();
    boolean blanksForBlanks =
        !now.lacksAKindOf(old)
            && brought.stream().anyMatch(Outline::isPositional)
            && known.stream().anyMatch(Outline::isPositional);
    brought.addAll(arriving.citers(id(), Outline.UP));
    return blanksForBlanks || brought.stream().anyMatch(known::contains);
  }

  /** An agent that comes with its name and a link to a new work, say, and nothing else. */
  boolean onlySpeaksOfOthers() {
    return now.isBare()
        && now.links().entrySet().stream()
            .filter(links -> links.getKey().inverse())
            .anyMatch(links -> links.getValue().stream().anyMatch(arriving::describes));
  }
}
