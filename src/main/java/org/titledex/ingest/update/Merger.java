package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.engine.Snapshot.KeptDocument;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementList.Said;
import org.titledex.graph.store.OriginStatement;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.Sender;
import org.titledex.ingest.update.UpdateRule.Verdict;
import org.titledex.input.parsing.Warnings;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Vocabulary.Meaning;

/** Makes one description of the index's and the run's, by the {@link UpdateRule}. Thread-safe. */
final class Merger {
  private final UpdateRule rule;
  private final Membership membership;
  private final Descriptions before;
  private final Descriptions arriving;
  private final Sender sender;
  private final Warnings warnings;
  private final Set<Long> streams;
  private final @Nullable Verb variantTitle;

  /** {@code streams} are the hashes of the input names that stand for no lasting file. */
  Merger(UpdateRule rule, Membership membership, Sender sender, IriCodes codes, Set<Long> streams) {
    this.rule = rule;
    this.membership = membership;
    this.sender = sender;
    this.streams = streams;
    before = membership.before();
    arriving = membership.arriving();
    warnings = membership.warnings();
    variantTitle = codes.verbFor(new Meaning(Property.VARIANT_TITLE, false));
  }

  /** The description as it will be, with its history; null if the arrival changes nothing. */
  @Nullable Stored merge(Stored arrival, @Nullable KeptDocument kept) {
    Resent resent = rule.compare(arrival, kept);
    if (resent == null) {
      if (arrival.isEmpty() && kept != null) {
        return null;
      }
      membership.move(arrival, arriving.outline(arrival), Set.of());
      return sender.historyOf(arrival).on(arrival.id(), arrival.bytes(), arrival.documents());
    }
    if (!resent.isUnchanged()) {
      OriginStatement.check(resent.id(), resent.earlier().bytes(), arrival.bytes(), warnings);
    }
    Verdict verdict = rule.judge(resent);
    boolean moved = membership.move(arrival, resent.now(), resent.old().links(Outline.UP));
    if (!resent.isUnchanged() && resent.now().isTitled() && resent.old().isTitled()) {
      warnIfAnothersRecord(resent);
    }
    return verdict.replaces() ? replace(resent, verdict, moved) : add(resent, verdict, moved);
  }

  private Stored replace(Resent resent, Verdict verdict, boolean moved) {
    Set<String> staying = membership.settle(resent, verdict);
    List<Said> kept = new ArrayList<>();
    if (!resent.isUnchanged()) {
      Set<Integer> titledParts =
          resent.old().titles().stream().map(Said::part).collect(Collectors.toSet());
      Set<Long> said =
          resent.now().statements().stream().map(Said::hash).collect(Collectors.toSet());
      for (Said old : resent.old().statements()) {
        boolean added =
            resent.old().isTitled() ? !titledParts.contains(old.part()) : resent.now().isTitled();
        if (outlasts(old, resent, verdict, staying, added) && said.add(old.hash())) {
          kept.add(old.inPart(Addition.ADDED_PART));
        }
      }
    }
    BytesRef description = joined(resent.arrival().bytes(), kept);
    return historyAfter(resent, verdict, moved)
        .on(resent.id(), description, resent.arrival().documents());
  }

  /** Whether an old link stands although a description in full does not repeat it. */
  private boolean outlasts(
      Said link, Resent resent, Verdict verdict, Set<String> staying, boolean added) {
    Meaning meaning = resent.old().meaningOf(link);
    String target = link.target();
    if (Outline.DOWN.equals(meaning)) {
      boolean known = target != null && before.describes(target);
      return known
          ? staying.contains(target)
          : added || (!verdict.takesMembers() && target != null);
    } else if (meaning == null || target == null) {
      return false;
    } else if (meaning.property() == Property.HAS_PART && !meaning.inverse()) {
      // A blank part that came on its own would go with the link.
      return added && ResourceStatements.isBlank(target);
    } else if (verdict == Verdict.IS_WHOLE) {
      return false;
    } else if (meaning.equals(Outline.UP)) {
      return !resent.now().has(Property.INSTANCE_OF) && arriving.parentsOf(resent.id()).isEmpty();
    }
    // An agent that comes with a new work still made the old ones. A title has one bearer.
    return meaning.inverse()
        && !meaning.property().is(Trait.NAMES)
        && resent.now().links(meaning).stream().anyMatch(arriving::describes);
  }

  private History historyAfter(Resent resent, Verdict verdict, boolean moved) {
    History old = resent.history();
    History now = sender.historyOf(resent.arrival());
    boolean outgrown =
        (resent.old().isBare() && !resent.now().isBare() && !verdict.takesMembers())
            || resent.getsItsFirstTitle();
    boolean anew = moved || outgrown;
    // Beside a new member that may have come on its own, it must not seem to have brought that.
    boolean mayBeAStub =
        verdict == Verdict.REPLACES_ITSELF
            && arriving.citers(resent.id(), Outline.UP).stream()
                .anyMatch(member -> !Outline.isPositional(member));
    // A source that only cited it must not be left as the one holder of the full description.
    boolean wasAStub =
        resent.old().isBare()
            && !resent.now().isBare()
            && !(before.citersFromOutside(resent.id()).isEmpty()
                && before.membersOf(resent.id()).isEmpty());
    return new History(
        History.Visibility.SENT,
        anew ? now.first() : old.first(),
        mayBeAStub && !anew ? old.last() : now.last(),
        now.key() != 0 || outgrown ? now.key() : old.key(),
        now.file(),
        wasAStub && now.senders().isEmpty() ? List.of() : sendersOf(old, now));
  }

  private @Nullable Stored add(Resent resent, Verdict verdict, boolean moved) {
    Addition addition = new Addition(resent.old(), resent.now());
    if (addition.renames()) {
      addition.rename(oldTitleMayBeRight(resent, verdict) ? variantTitle : null);
    }
    List<Said> statements = addition.result();
    History old = resent.history();
    History now = sender.historyOf(resent.arrival());
    History marks = moved ? now : old;
    List<Long> senders = old.senders();
    if (verdict == Verdict.ADDS_IN_DOUBT) {
      senders = sendersOf(old, now);
      warnings.add(
          "a record was sent among others with less than the index has, and keeps the rest; send it alone to replace it",
          resent.id());
    }
    if (statements.equals(resent.old().statements()) && senders.equals(old.senders())) {
      return null;
    }
    return new History(
            old.visibility(), marks.first(), marks.last(), old.key(), old.file(), senders)
        .on(resent.id(), StatementList.write(statements), resent.arrival().documents());
  }

  /** A changed title is always taken, but one from a stranger may be only a citation's form. */
  private boolean oldTitleMayBeRight(Resent resent, Verdict verdict) {
    boolean doubtful =
        resent.wasRecord()
            && (verdict == Verdict.ADDS_IN_DOUBT
                || resent.old().has(Property.OWN_DESCRIPTION)
                || resent.isNewlyCited()
                || !before.membersOf(resent.id()).containsAll(arriving.membersOf(resent.id())));
    if (doubtful) {
      warnings.add(
          "a passing reference changed a record's title; the old one stays as a variant",
          resent.id());
    }
    return doubtful;
  }

  private static List<Long> sendersOf(History old, History now) {
    return Stream.concat(old.senders().stream(), now.senders().stream()).distinct().toList();
  }

  /** Two libraries may both have a {@code <b1>}, or a MARC record with the number 1. */
  private void warnIfAnothersRecord(Resent resent) {
    long file = sender.historyOf(resent.arrival()).file();
    long earlier = resent.history().file();
    boolean otherFile = earlier != file && (earlier != 0 || resent.isRetitled());
    if (file != 0 && (streams.contains(file) || otherFile)) {
      warnings.add(
          "a relative IRI took the place of a record from another file or request; give each its own --base",
          resent.id());
    } else if (resent.wasRecord() && sender.hasRivals(resent.history()) && resent.isRetitled()) {
      warnings.add(
          "another source's record with the same IRI and another title was overwritten; if they are two, give each source its own --base",
          resent.id());
    }
  }

  private static BytesRef joined(BytesRef description, List<Said> more) {
    ByteWriter joined = new ByteWriter();
    joined.write(description);
    joined.write(StatementList.write(more));
    return joined.since(0);
  }
}
