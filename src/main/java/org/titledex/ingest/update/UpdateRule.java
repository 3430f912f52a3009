package org.titledex.ingest.update;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.Delivery;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.Sender;
import org.titledex.vocabulary.Property;

/**
 * Tells a resource that is sent again in full from one that is only passed by. The index has
 *
 * <pre>
 * :w a bf:Work; bf:title [bf:mainTitle "Moby Dick"]; bf:contribution [...]; bf:hasInstance :i1 .
 * :i1 a bf:Instance; bf:title [bf:mainTitle "Moby Dick"]; bf:provisionActivity [...] .
 * </pre>
 *
 * and a run sends
 *
 * <pre>
 * :i1 bf:hasItem :copy .                        no title: ADDS
 * :w bf:title [...] . :i2 bf:instanceOf :w .    says less, and is there for :i2's sake: ADDS
 * :w bf:title [...] .                           there for its own sake: REPLACES
 * </pre>
 *
 * Thread-safe.
 */
final class UpdateRule {
  private static final int MOST_LEVELS = 8;
  private static final int REMEMBERED = 4096;

  /** What an arriving description does to the index's. */
  enum Verdict {
    /** The sender has said that it is whole, so the result is that of a fresh build. */
    IS_WHOLE,
    /** It takes the old one's place, and the members that came with that and are not here go. */
    REPLACES,
    /** It takes the old one's place, but might be a stub beside a new member, so no member goes. */
    REPLACES_ITSELF,
    /** What it says is added. */
    ADDS,
    /** The same, though it says so much that it may have been meant to replace. */
    ADDS_IN_DOUBT;

    boolean replaces() {
      return this != ADDS && this != ADDS_IN_DOUBT;
    }

    boolean takesMembers() {
      return this == IS_WHOLE || this == REPLACES;
    }
  }

  private final IndexedResources indexed;
  private final Descriptions before;
  private final Descriptions arriving;
  private final Sender sender;

  /** Each of a Work's members asks about it. */
  private final Map<String, Optional<Verdict>> parents = new ConcurrentHashMap<>();

  UpdateRule(IndexedResources indexed, Descriptions before, Descriptions arriving, Sender sender) {
    this.indexed = indexed;
    this.before = before;
    this.arriving = arriving;
    this.sender = sender;
  }

  /** Null unless both say something of the resource. */
  @Nullable Resent compare(@Nullable Stored arrival, @Nullable KeptDocument kept) {
    Stored earlier = kept == null ? null : History.description(kept);
    if (arrival == null
        || arrival.isEmpty()
        || kept == null
        || earlier == null
        || earlier.isEmpty()) {
      return null;
    }
    return new Resent(
        arrival,
        arriving.outline(arrival),
        earlier,
        before.outline(earlier),
        kept.record() != null);
  }

  Verdict judge(Resent resent) {
    return judge(resent, 0);
  }

  private Verdict judge(Resent resent, int level) {
    Verdict above = verdictOnItsRecord(resent, level);
    if (above == Verdict.IS_WHOLE || isSaidToBeWhole(resent)) {
      return Verdict.IS_WHOLE;
    }
    Outline now = resent.now();
    if (!resent.isUnchanged()
        && (now.saysOnlyItsClass() || (resent.old().isTitled() && !now.isTitled()))) {
      return Verdict.ADDS;
    }
    if (above == Verdict.REPLACES) {
      return Verdict.REPLACES;
    }
    if (resent.isUnchanged() || isInFull(resent)) {
      return showsItsMembers(resent) ? Verdict.REPLACES : Verdict.REPLACES_ITSELF;
    }
    boolean slight = now.isBare() || !now.isTitled() || arriving.isStub(resent.arrival());
    return slight ? Verdict.ADDS : Verdict.ADDS_IN_DOUBT;
  }

  private boolean isSaidToBeWhole(Resent resent) {
    Delivery delivery = Delivery.of(resent.arrival().note());
    long key = delivery == null ? 0 : delivery.key();
    return Outline.isPositional(resent.id())
        || (sender.sendsAll() && sender.aloneHolds(resent.history()))
        || (key != 0 && (key == Hashes.of(resent.id()) || key == resent.history().key()));
  }

  /** For a member that comes with its record now and did so before, the verdict on that. */
  private @Nullable Verdict verdictOnItsRecord(Resent member, int level) {
    if (level == MOST_LEVELS) {
      return null;
    }
    Set<String> above = new LinkedHashSet<>(member.now().links(Outline.UP));
    above.addAll(arriving.citers(member.id(), Outline.DOWN));
    for (String id : above) {
      Stored arrival = arriving.get(id);
      Stored earlier = arrival == null ? null : before.get(id);
      if (arrival == null || earlier == null || !arrival.note().equals(member.arrival().note())) {
        continue;
      }
      Verdict verdict = verdictOn(arrival, level + 1);
      Delivery delivery = Delivery.of(arrival.note());
      boolean inOneKeyedRecord = delivery != null && delivery.key() != 0;
      if (verdict == Verdict.IS_WHOLE && inOneKeyedRecord) {
        return verdict;
      } else if (verdict != null
          && verdict.takesMembers()
          && member.history().cameWith(History.of(earlier))) {
        return Verdict.REPLACES;
      }
    }
    return null;
  }

  private @Nullable Verdict verdictOn(Stored parent, int level) {
    Optional<Verdict> known = parents.get(parent.id());
    if (known == null) {
      known =
          Optional.ofNullable(compare(parent, indexed.source(parent.id())))
              .map(resent -> judge(resent, level));
      if (parents.size() > REMEMBERED) {
        parents.clear();
      }
      parents.put(parent.id(), known);
    }
    return known.orElse(null);
  }

  private boolean isInFull(Resent resent) {
    Outline now = resent.now();
    Outline old = resent.old();
    boolean stub = now.isBare() || arriving.isStub(resent.arrival());
    boolean saysLess = stub ? now.saysLessThan(old) : now.lacksAKindOf(old);
    if (now.has(Property.OWN_DESCRIPTION) || (now.isTitled() && !old.isTitled())) {
      return true;
    } else if (!saysLess) {
      // A brief record and a citation of it look alike.
      return !(resent.wasRecord() && now.isBare() && isNewlyCited(resent));
    }
    boolean ofARecord = resent.wasRecord() || !before.parentsOf(resent.id()).isEmpty();
    if (!ofARecord && !old.isTitled()) {
      // An agent, a date or a title: all but a label in passing is its whole description.
      return !now.isBare();
    }
    boolean cited = !arriving.citersFromOutside(resent.id()).isEmpty();
    boolean underMembers = !arriving.citers(resent.id(), Outline.UP).isEmpty();
    if (!cited && !underMembers && now.listed().isEmpty()) {
      boolean labelIsItsTitle = resent.wasRecord() && now.has(Property.LABEL);
      return (now.isTitled() || labelIsItsTitle) && !speaksForOthers(resent);
    }
    boolean muchLess = ofARecord && (now.isBare() || (stub && old.has(Property.OWN_DESCRIPTION)));
    if (cited) {
      return !muchLess && isCitedAsBefore(resent);
    } else if (!stub) {
      return true;
    }
    return bringsAKnownMember(resent) && !(muchLess && underMembers && now.lacksAKindOf(old));
  }

  /** An agent that comes with a link to a new work, say, and no word of its earlier ones. */
  private boolean speaksForOthers(Resent resent) {
    return resent.now().isBare()
        && resent.now().links().entrySet().stream()
            .filter(links -> links.getKey().inverse())
            .anyMatch(links -> links.getValue().stream().anyMatch(arriving::describes));
  }

  /** Whether the run has a description that cites it and did not before. */
  boolean isNewlyCited(Resent resent) {
    List<String> citers = arriving.citersFromOutside(resent.id());
    return !citers.isEmpty()
        && !Set.copyOf(before.citersFromOutside(resent.id())).containsAll(citers);
  }

  /** Whether it came with something that cites it, and all that cite it are here again. */
  private boolean isCitedAsBefore(Resent resent) {
    List<String> citers = before.citersFromOutside(resent.id());
    return resent.history().visibility() != History.Visibility.ONCE_A_RECORD
        && citers.stream().allMatch(arriving::describes)
        && citers.stream().map(before::get).anyMatch(citer -> cameTogether(resent, citer));
  }

  private static boolean cameTogether(Resent resent, @Nullable Stored other) {
    return other != null && resent.history().cameWith(History.of(other));
  }

  private boolean bringsAKnownMember(Resent resent) {
    Set<String> known = resent.old().listed();
    known.addAll(before.citers(resent.id(), Outline.UP));
    Set<String> brought = resent.now().listed();
    boolean blanksForBlanks =
        !resent.now().lacksAKindOf(resent.old())
            && brought.stream().anyMatch(Outline::isPositional)
            && known.stream().anyMatch(Outline::isPositional);
    brought.addAll(arriving.citers(resent.id(), Outline.UP));
    return blanksForBlanks || brought.stream().anyMatch(known::contains);
  }

  /** Whether a member's absence means that it has gone. */
  private boolean showsItsMembers(Resent resent) {
    Outline now = resent.now();
    if (now.isTitled() && !resent.old().isTitled()) {
      // The index knew it only from its members, which came on their own.
      return false;
    }
    boolean lists = !now.links(Outline.DOWN).isEmpty();
    boolean underMembers = !arriving.citers(resent.id(), Outline.UP).isEmpty();
    if (!lists && !underMembers) {
      // Sent alone, it can speak only of the members that it used to list.
      return !resent.old().links(Outline.DOWN).isEmpty();
    }
    if (resent.old().isBare() && !now.isBare()) {
      // The index had a stub, and the members that brought it came on their own.
      return bringsAKnownMember(resent);
    }
    return (!now.isBare() && !arriving.isStub(resent.arrival()))
        || ((lists || !now.isBare()) && bringsAKnownMember(resent));
  }
}
