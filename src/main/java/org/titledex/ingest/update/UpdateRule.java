package org.titledex.ingest.update;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  private record JudgedParent(Verdict verdict, @Nullable Delivery delivery, History history) {}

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
        arriving,
        earlier,
        before.outline(earlier),
        before,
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
    boolean slight = !now.isTitled() || resent.isStub();
    return slight ? Verdict.ADDS : Verdict.ADDS_IN_DOUBT;
  }

  private boolean isSaidToBeWhole(Resent resent) {
    Delivery delivery = resent.delivery();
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
      if (parent == null || !Objects.equals(parent.delivery(), member.delivery())) {
        continue;
      }
      Delivery delivery = parent.delivery();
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
                      new JudgedParent(judge(resent, level), resent.delivery(), resent.history()));
      if (parents.size() > REMEMBERED) {
        parents.clear();
      }
      parents.put(id, known);
    }
    return known.orElse(null);
  }

  /** Whether it is here for its own sake. */
  private boolean isInFull(Resent resent) {
    Outline now = resent.now();
    if (now.has(Property.OWN_DESCRIPTION) || resent.getsItsFirstTitle()) {
      return true;
    } else if (!resent.saysLess()) {
      // A brief record and a citation of it look alike.
      return !(resent.wasRecord() && now.isBare() && resent.isNewlyCited());
    } else if (!resent.old().isTitled() && !resent.wasOfARecord()) {
      // An agent or a date may say less when it comes with its record, and a title at any time.
      return !now.isBare()
          && (now.has(Property.MAIN_TITLE) || now.has(Property.VALUE) || comesWithARecord(resent));
    } else if (resent.isCited()) {
      return !hasShrunkToAStub(resent) && resent.isCitedAsBefore();
    } else if (resent.isNamedByAMember() || !now.listed().isEmpty()) {
      // Beside a corrected Instance, a stub of the Work is still a stub.
      boolean besideAMember =
          resent.isNamedByAMember() && hasShrunkToAStub(resent) && now.lacksAKindOf(resent.old());
      return !resent.isStub() || (resent.bringsAKnownMember() && !besideAMember);
    }
    boolean labelIsItsTitle = resent.wasRecord() && !now.isBare() && now.has(Property.LABEL);
    return (now.isTitled() || labelIsItsTitle) && !resent.onlySpeaksOfOthers();
  }

  private static boolean hasShrunkToAStub(Resent resent) {
    return resent.wasOfARecord()
        && (resent.now().isBare()
            || (resent.isStub() && resent.old().has(Property.OWN_DESCRIPTION)));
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
        && !resent.isCited()
        && !resent.isNamedByAMember()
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

  /** Whether a member's absence means that it has gone. */
  private static boolean showsItsMembers(Resent resent) {
    Outline now = resent.now();
    boolean lists = !now.links(Outline.DOWN).isEmpty();
    if (resent.getsItsFirstTitle() || resent.history().isOfSeveralFiles()) {
      // Its members brought it, and each came on its own.
      return false;
    } else if (!lists && !resent.isNamedByAMember()) {
      // Sent alone, it can speak only of the members that it used to list.
      return !resent.old().links(Outline.DOWN).isEmpty();
    } else if (resent.old().isBare() && !now.isBare()) {
      // The index had a stub, unless this is the same record with more said of it.
      return resent.bringsAKnownMember();
    }
    return !resent.isStub() || ((lists || !now.isBare()) && resent.bringsAKnownMember());
  }
}
