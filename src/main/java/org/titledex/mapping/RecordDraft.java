package org.titledex.mapping;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.titledex.mapping.facts.Imprint;
import org.titledex.mapping.facts.RecordDates;
import org.titledex.mapping.series.RecordSeries;
import org.titledex.mapping.titles.RecordTitles;
import org.titledex.mapping.titles.WorkReader;
import org.titledex.mapping.values.Family;
import org.titledex.mapping.values.Findings;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;
import org.titledex.model.Title;

/** A record while it is being read. For one thread. */
public final class RecordDraft {
  private static final int MOST_NAMES = 1000;
  private static final int MOST_DESCRIPTIONS = 50;
  private static final int LONGEST_NAME = 2000;
  private static final int LONGEST_DESCRIPTION = 10_000;
  private static final int MOST_OTHERS = 1000;

  private final Findings findings;
  private final List<String> languages;
  private final RecordTitles titles;
  private final RecordSeries series;
  private final RecordDates dates = new RecordDates();
  private final Set<String> creators = new LinkedHashSet<>();
  private final Set<String> responsibility = new LinkedHashSet<>();
  private final Set<Identifier> identifiers = new LinkedHashSet<>();
  private final Set<Description> descriptions = new LinkedHashSet<>();
  private final Set<Showing> showings = new LinkedHashSet<>();
  private final Set<String> shownAt = new LinkedHashSet<>();
  private final Set<String> places = new LinkedHashSet<>();
  private final Set<Link> links = new LinkedHashSet<>();

  private final Imprint imprint;
  private List<String> formats = List.of();
  private long popularity;

  RecordDraft(
      Findings findings,
      List<String> languages,
      RecordTitles titles,
      RecordSeries series,
      Imprint imprint) {
    this.imprint = imprint;
    this.findings = findings;
    this.languages = languages;
    this.titles = titles;
    this.series = series;
  }

  public Findings findings() {
    return findings;
  }

  public RecordTitles titles() {
    return titles;
  }

  public RecordSeries series() {
    return series;
  }

  public RecordDates dates() {
    return dates;
  }

  public Imprint imprint() {
    return imprint;
  }

  public void setFormats(List<String> formats) {
    this.formats = formats;
  }

  public boolean isSerial() {
    return formats.contains("serial");
  }

  /** Adds a member's count of loans, ratings or downloads. */
  public void addPopularity(long count) {
    popularity = Math.min(Integer.MAX_VALUE, popularity + count);
  }

  /** Adds a creator by all its names, the one to show first. */
  public void addCreator(List<String> names) {
    if (!names.isEmpty()) {
      creators.add(findings.capped(names.get(0), LONGEST_NAME, "a name"));
      names.subList(1, names.size()).forEach(this::addResponsibility);
    }
  }

  public void addResponsibility(String statement) {
    responsibility.add(findings.capped(statement, LONGEST_NAME, "a statement of responsibility"));
  }

  public void add(Identifier identifier) {
    if (!identifier.value().isEmpty() && identifier.value().length() <= LONGEST_NAME) {
      identifiers.add(identifier);
    }
  }

  public void add(Description description) {
    String text = findings.capped(description.text(), LONGEST_DESCRIPTION, "a description");
    if (!text.isEmpty()) {
      descriptions.add(
          new Description(
              text,
              description.type(),
              description.author(),
              description.from(),
              description.until()));
    }
  }

  public void add(Showing showing) {
    showings.add(showing);
  }

  public void add(Link link) {
    if (!link.id().equals(findings.record())) {
      links.add(link);
    }
  }

  /** Notes an exhibition that the record was in; false if it was noted before. */
  public boolean addShownAt(String event) {
    return shownAt.size() < MOST_OTHERS && shownAt.add(event);
  }

  public void addPlace(String place) {
    places.add(place);
  }

  /** The record, unless there is nothing to call it by. */
  Optional<CatalogRecord> toRecord(RecordType type, String model, Family family, WorkReader works) {
    List<SeriesEntry> entries = series.entries();
    if (titles.isEmpty() && !entries.isEmpty()) {
      findings.add(Findings.Rule.NO_TITLE, "there is no title; the series stands in for one");
      titles.supply(entries.get(0));
    }
    if (titles.isEmpty()) {
      findings.add(Findings.Rule.NO_TITLE, "there is no title, so this is not indexed");
      return Optional.empty();
    }
    List<Title> inOrder = titles.inOrder();
    return Optional.of(
        new CatalogRecord(
            findings.record(),
            type,
            model,
            inOrder,
            findings.capped(creators, MOST_NAMES, "creators"),
            findings.capped(responsibility, MOST_NAMES, "statements of responsibility"),
            dates.shown(),
            dates.years(),
            languages,
            entries,
            findings.capped(family.members(), Family.MOST_MEMBERS, "members"),
            findings.capped(identifiers, MOST_OTHERS, "identifiers"),
            findings.capped(descriptions, MOST_DESCRIPTIONS, "descriptions"),
            findings.capped(showings, MOST_OTHERS, "exhibitions"),
            List.copyOf(shownAt),
            findings.capped(places, MOST_NAMES, "places"),
            findings.capped(links, MOST_OTHERS, "links"),
            imprint.edition(),
            imprint.publisher(),
            formats,
            imprint.rest(),
            works.read(family, inOrder, languages),
            (int) popularity,
            Math.max(1, family.instances().size()),
            family.items()));
  }
}
