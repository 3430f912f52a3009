package org.titledex.ingest.update;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.store.Delivery;
import org.titledex.graph.store.StagingStore;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.Sender;
import org.titledex.text.Lazy;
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

  private record JudgedParent(Verdict verdict, BytesRef delivery, History history) {}

  private final IndexedResources indexed;
  private final Descriptions before;
  private final Descriptions arriving;
  private final Sender sender;
  private final Lazy<Boolean> isOneEarlierDelivery;

  /** Each of a Work's members asks about it. */
  private final Map<String, Optional<JudgedParent>> parents = new ConcurrentHashMap<>();

  UpdateRule(
      StagingStore arrivals,
      IndexedResources indexed,
      Descriptions before,
      Descriptions arriving,
      Sender sender) {
    this.indexed = indexed;
    this.before = before;
    this.arriving = arriving;
    this.sender = sender;
    isOneEarlierDelivery = new Lazy<>(() -> isOneEarlierDelivery(arrivals));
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
    if (!resent.isUnchanged() && mayBeCitedUnseen(resent)) {
      return Verdict.ADDS_IN_DOUBT;
    } else if (resent.isUnchanged() || isInFull(resent)) {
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
      JudgedParent parent = parent(id, level + 1);
      if (parent == null || !parent.delivery().equals(member.arrival().note())) {
        continue;
      }
      Delivery delivery = Delivery.of(parent.delivery());
      if (parent.verdict() == Verdict.IS_WHOLE && delivery != null && delivery.key() != 0) {
        return Verdict.IS_WHOLE;
      } else if (parent.verdict().takesMembers() && member.history().cameWith(parent.history())) {
        return Verdict.REPLACES;
      }
    }
    return null;
  }

  private @Nullable JudgedParent parent(String id, int level) {
    Optional<JudgedParent> known = parents.get(id);
    if (known == null) {
      Stored arrival = arriving.get(id);
      known =
          Optional.ofNullable(arrival == null ? null : compare(arrival, indexed.source(id)))
              .map(
                  resent ->
                      new JudgedParent(
                          judge(resent, level),
                          BytesRef.deepCopyOf(resent.arrival().note()),
                          resent.history()));
      if (parents.size() > REMEMBERED) {
        parents.clear();
      }
      parents.put(id, known);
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
      // An agent, a date or a title may say less when it comes with its record.
      return !now.isBare()
          && (now.has(Property.MAIN_TITLE) || now.has(Property.VALUE) || comesWithARecord(resent));
    }
    boolean cited = !arriving.citersFromOutside(resent.id()).isEmpty();
    boolean underMembers = !arriving.citers(resent.id(), Outline.UP).isEmpty();
    if (!cited && !underMembers && now.listed().isEmpty()) {
      boolean labelIsItsTitle = resent.wasRecord() && !now.isBare() && now.has(Property.LABEL);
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

  /**
   * A record that is down to its title, among other things, may be linked with one of them by a
   * property that is not read. It is not if the run is just what it last came with.
   */
  private boolean mayBeCitedUnseen(Resent resent) {
    Outline now = resent.now();
    return resent.wasRecord()
        && now.isTitled()
        && now.isBare()
        && now.links().isEmpty()
        && now.lacksAKindOf(resent.old())
        && (!resent.isRetitled() || now.titles().stream().allMatch(title -> title.target() != null))
        && arriving.citersFromOutside(resent.id()).isEmpty()
        && arriving.citers(resent.id(), Outline.UP).isEmpty()
        && !isOneEarlierDelivery.get();
  }

  private boolean isOneEarlierDelivery(StagingStore arrivals) {
    Set<Integer> marks = new HashSet<>();
    return !arrivals.anyId(
        id -> {
          if (Outline.isPositional(id) || !arriving.describes(id)) {
            return false;
          }
          Stored earlier = before.get(id);
          return earlier == null || (marks.add(History.of(earlier).last()) && marks.size() > 1);
        });
  }

  private boolean comesWithARecord(Resent detail) {
    for (KeptDocument reader : indexed.readersOf(detail.id())) {
      Stored again = reader.record() == null ? null : arriving.get(reader.id());
      if (again != null && arriving.outline(again).isTitled()) {
        return true;
      }
    }
    return false;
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
