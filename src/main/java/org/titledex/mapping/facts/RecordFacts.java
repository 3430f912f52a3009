package org.titledex.mapping.facts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Findings;
import org.titledex.model.Description;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.Showing;

/** All that is said of one record but its titles and series, while it is being read. */
public final class RecordFacts {
  private static final int MOST_NAMES = 1000;
  private static final int MOST_DESCRIPTIONS = 50;
  private static final int LONGEST_NAME = 2000;
  private static final int LONGEST_DESCRIPTION = 10_000;
  private static final int MOST_OTHERS = 1000;

  private final Findings findings;
  private final Imprint imprint;
  private final RecordDates dates;
  private final Set<String> creators = new LinkedHashSet<>();
  private final Set<String> responsibility = new LinkedHashSet<>();
  private final Set<Identifier> identifiers = new LinkedHashSet<>();
  private final Set<Description> descriptions = new LinkedHashSet<>();
  private final Set<Showing> showings = new LinkedHashSet<>();
  private final Set<String> shownAt = new LinkedHashSet<>();
  private final Set<String> places = new LinkedHashSet<>();
  private final Set<Link> links = new LinkedHashSet<>();
  private List<String> formats = List.of();
  private long popularity;

  public RecordFacts(Findings findings, Concepts concepts) {
    this.findings = findings;
    this.imprint = new Imprint(concepts, findings);
    this.dates = new RecordDates(concepts.vocabulary());
  }

  Findings findings() {
    return findings;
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
    if (!statement.isEmpty()) {
      responsibility.add(findings.capped(statement, LONGEST_NAME, "a statement of responsibility"));
    }
  }

  public void add(Identifier identifier) {
    if (identifier.value().length() > LONGEST_NAME) {
      findings.add(
          Findings.Rule.LIMIT,
          "an identifier of more than " + LONGEST_NAME + " characters is left out");
    } else if (!identifier.value().isEmpty()) {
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
    return shownAt.size() <= MOST_OTHERS && shownAt.add(event);
  }

  public void addPlace(String place) {
    places.add(place);
  }

  public List<String> creators() {
    return findings.capped(creators, MOST_NAMES, "creators");
  }

  public List<String> responsibility() {
    return findings.capped(responsibility, MOST_NAMES, "statements of responsibility");
  }

  public List<Identifier> identifiers() {
    return findings.capped(identifiers, MOST_OTHERS, "identifiers");
  }

  public List<Description> descriptions() {
    return findings.capped(descriptions, MOST_DESCRIPTIONS, "descriptions");
  }

  public List<Showing> showings() {
    return findings.capped(showings, MOST_OTHERS, "exhibitions");
  }

  public List<String> shownAt() {
    return findings.capped(shownAt, MOST_OTHERS, "events that it was shown at");
  }

  public List<String> places() {
    return findings.capped(places, MOST_NAMES, "places");
  }

  public List<Link> links() {
    return findings.capped(links, MOST_OTHERS, "links");
  }

  public List<String> formats() {
    return formats;
  }

  public int popularity() {
    return (int) popularity;
  }
}
