package org.titledex.ingest.update;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.StatementList.Said;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.compare.TitleTexts;
import org.titledex.vocabulary.Property;

/** The index's description of a resource, with what a passing reference adds to it. For one use. */
final class Addition {
  /** Stands for a new part at the end of a description. */
  static final int ADDED_PART = -1;

  /** Last night's number of loans is no second fact beside tonight's. */
  private static final List<Property> COUNTS = List.of(Property.POPULARITY, Property.RATING);

  private final Outline old;
  private final Outline now;
  private final List<Said> statements;
  private final List<Said> oldNames;
  private final List<Said> names;

  /** The hashes of the arriving statements that need not be added. */
  private final Set<Long> known = new HashSet<>();

  private final boolean renames;

  /** A label is the name of what has no title. */
  Addition(Outline old, Outline now) {
    this.old = old;
    this.now = now;
    statements = new ArrayList<>(old.statements());
    statements.forEach(said -> known.add(said.hash()));
    oldNames = old.isTitled() ? old.titles() : old.with(Property.LABEL);
    names = old.isTitled() ? now.titles() : now.with(Property.LABEL);
    List<List<String>> everyName =
        (old.isTitled() ? statements.stream().filter(old.texts()::isTitle) : oldNames.stream())
            .map(old.texts()::of)
            .toList();
    List<Said> repeated = new ArrayList<>();
    for (Said name : names) {
      List<String> given = now.texts().of(name);
      if (everyName.stream().anyMatch(title -> TitleTexts.cites(given, title))) {
        repeated.add(name);
      }
    }
    renames = !names.isEmpty() && !oldNames.isEmpty() && repeated.isEmpty();
    if (old.isTitled()) {
      repeated.addAll(now.with(Property.LABEL));
    }
    repeated.forEach(said -> known.add(said.hash()));
  }

  /** Whether the reference gives a name that the index does not have in any form. */
  boolean renames() {
    return renames;
  }

  /** Puts the new names in place of the old, which stay as titles with this predicate if any. */
  void rename(@Nullable Verb keptAs) {
    int place = statements.indexOf(oldNames.get(0));
    int part = oldNames.get(0).part();
    List<Said> instead = new ArrayList<>();
    for (Said name : names) {
      instead.add(name.inPart(part));
      known.add(name.hash());
    }
    for (int i = 0; keptAs != null && i < oldNames.size(); i++) {
      String text = String.join(" : ", old.texts().of(oldNames.get(i)));
      instead.add(Said.text(part, keptAs.code(), text));
    }
    statements.removeAll(Set.copyOf(oldNames));
    statements.addAll(place, instead);
  }

  /** The statements, with those that are new at the end. */
  List<Said> result() {
    for (Property count : COUNTS) {
      List<Long> latest = now.with(count).stream().map(Said::hash).toList();
      if (!latest.isEmpty()) {
        statements.removeAll(
            old.with(count).stream().filter(said -> !latest.contains(said.hash())).toList());
      }
    }
    now.statements().stream()
        .filter(said -> known.add(said.hash()))
        .forEach(said -> statements.add(said.inPart(ADDED_PART)));
    return statements;
  }
}
