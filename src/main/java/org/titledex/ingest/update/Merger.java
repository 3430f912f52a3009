package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.HashSet;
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
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.compare.TitleTexts;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.Sender;
import org.titledex.ingest.update.UpdateRule.Verdict;
import org.titledex.input.parsing.Warnings;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Vocabulary.Meaning;

/** Makes one description of the index's and the run's, by the {@link UpdateRule}. Thread-safe. */
final class Merger {
  private static final int ADDED_PART = -1;
  private static final List<Property> COUNTS = List.of(Property.POPULARITY, Property.RATING);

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
          kept.add(old.inPart(ADDED_PART));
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
    // A source that only cited it has no claim on what another has described.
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
        wasAStub
            ? now.senders()
            : Stream.concat(old.senders().stream(), now.senders().stream()).distinct().toList());
  }

  private @Nullable Stored add(Resent resent, Verdict verdict, boolean moved) {
    Outline old = resent.old();
    Outline now = resent.now();
    List<Said> statements = new ArrayList<>(old.statements());
    Set<Long> said = statements.stream().map(Said::hash).collect(Collectors.toSet());
    List<Said> oldNames = old.isTitled() ? old.titles() : old.with(Property.LABEL);
    List<Said> names = old.isTitled() ? now.titles() : now.with(Property.LABEL);
    List<List<String>> known =
        old.statements().stream()
            .filter(one -> old.isTitled() ? old.texts().isTitle(one) : oldNames.contains(one))
            .map(old.texts()::of)
            .toList();
    Set<Said> repeated = new HashSet<>(old.isTitled() ? now.with(Property.LABEL) : List.of());
    for (Said name : names) {
      List<String> given = now.texts().of(name);
      if (known.stream().anyMatch(title -> TitleTexts.cites(given, title))) {
        repeated.add(name);
      }
    }
    if (!names.isEmpty() && !oldNames.isEmpty() && names.stream().noneMatch(repeated::contains)) {
      rename(resent, verdict, oldNames, names, statements, said);
    }
    for (Property count : COUNTS) {
      // Last night's number of loans is no second fact beside tonight's.
      if (now.has(count)) {
        List<Said> outdated = new ArrayList<>(old.with(count));
        outdated.removeIf(
            one -> now.with(count).stream().anyMatch(same -> same.hash() == one.hash()));
        statements.removeAll(outdated);
      }
    }
    now.statements().stream()
        .filter(one -> !repeated.contains(one) && said.add(one.hash()))
        .forEach(one -> statements.add(one.inPart(ADDED_PART)));
    if (verdict == Verdict.ADDS_IN_DOUBT) {
      warnings.add(
          "a record was sent among others with less than the index has, and keeps the rest; send it alone to replace it",
          resent.id());
    }
    if (statements.equals(old.statements())) {
      return null;
    }
    History history = resent.history();
    if (moved) {
      History here = sender.historyOf(resent.arrival());
      history =
          new History(
              history.visibility(),
              here.first(),
              here.last(),
              history.key(),
              history.file(),
              history.senders());
    }
    return history.on(resent.id(), StatementList.write(statements), resent.arrival().documents());
  }

  /** A changed title is always taken. If a stranger gives it, the old one may be the right one. */
  private void rename(
      Resent resent,
      Verdict verdict,
      List<Said> oldNames,
      List<Said> names,
      List<Said> statements,
      Set<Long> said) {
    int place = statements.indexOf(oldNames.get(0));
    int part = oldNames.get(0).part();
    statements.removeAll(Set.copyOf(oldNames));
    statements.addAll(place, names.stream().map(name -> name.inPart(part)).toList());
    names.forEach(name -> said.add(name.hash()));
    boolean fromAStranger =
        verdict == Verdict.ADDS_IN_DOUBT
            || resent.isNewlyCited()
            || !before.membersOf(resent.id()).containsAll(arriving.membersOf(resent.id()));
    if (variantTitle != null
        && resent.wasRecord()
        && (fromAStranger || resent.old().has(Property.OWN_DESCRIPTION))) {
      for (Said name : oldNames) {
        String text = String.join(" : ", resent.old().texts().of(name));
        statements.add(place, Said.text(part, variantTitle.code(), text));
      }
      warnings.add(
          "a passing reference changed a record's title; the old one stays as a variant",
          resent.id() + ": " + String.join(" : ", resent.now().texts().of(names.get(0))));
    }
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
