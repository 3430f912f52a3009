package org.titledex.mapping;

import java.util.List;
import java.util.Optional;
import org.titledex.mapping.facts.RecordFacts;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.series.RecordSeries;
import org.titledex.mapping.titles.RecordTitles;
import org.titledex.mapping.titles.WorkReader;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.LanguageReader;
import org.titledex.model.CatalogRecord;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;

/** A record while it is being read. For one thread. */
public record RecordDraft(
    Findings findings,
    List<String> languages,
    RecordTitles titles,
    RecordSeries series,
    RecordFacts facts) {

  private static final int MOST_YEARS = 100;

  /** The record, unless there is nothing to call it by. */
  Optional<CatalogRecord> toRecord(RecordType type, String model, Family family, WorkReader works) {
    List<SeriesEntry> entries = series.entries();
    series.unassigned().forEach(facts::add);
    if (titles.isEmpty() && !entries.isEmpty()) {
      findings.add(Findings.Rule.NO_TITLE, "there is no title; the series stands in for one");
      titles.supply(entries.get(0));
    }
    if (titles.isEmpty()) {
      findings.add(Findings.Rule.NO_TITLE, "there is no title, so this is not indexed");
      return Optional.empty();
    }
    titles.responsibility().forEach(facts::addResponsibility);
    List<Title> inOrder = titles.inOrder();
    return Optional.of(
        new CatalogRecord(
            findings.record(),
            type,
            model,
            inOrder,
            facts.creators(),
            facts.responsibility(),
            facts.dates().shown(),
            findings.capped(facts.dates().years(), MOST_YEARS, "years"),
            findings.capped(languages, LanguageReader.MOST_LANGUAGES, "languages"),
            entries,
            findings.capped(family.members(), Family.MOST_MEMBERS, "members"),
            facts.identifiers(),
            facts.descriptions(),
            facts.showings(),
            facts.shownAt(),
            facts.places(),
            facts.links(),
            facts.imprint().edition(),
            facts.imprint().publisher(),
            facts.formats(),
            facts.imprint().rest(),
            works.read(family, inOrder, languages),
            facts.popularity(),
            Math.max(1, family.instances().size()),
            family.items()));
  }
}
