package org.titledex.mapping;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.facts.FactReader;
import org.titledex.mapping.facts.LinkReader;
import org.titledex.mapping.facts.RecordFacts;
import org.titledex.mapping.facts.ShowingReader;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.members.Mentions;
import org.titledex.mapping.series.RecordSeries;
import org.titledex.mapping.series.SeriesNameReader;
import org.titledex.mapping.series.SeriesReader;
import org.titledex.mapping.titles.CitedTitles;
import org.titledex.mapping.titles.RecordTitles;
import org.titledex.mapping.titles.TitleMender;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.titles.WorkReader;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Findings;
import org.titledex.mapping.values.LanguageReader;
import org.titledex.mapping.values.Texts;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Finding;
import org.titledex.numbering.Numberings;
import org.titledex.numbering.SeriesStatements;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;
import org.titledex.vocabulary.Vocabulary;

/**
 * Turns descriptions into records. Thread-safe.
 *
 * <p>Each described resource is offered in turn. If it is the root of a {@link Family}, the {@link
 * ModelReader} with the strongest claim says whether that is a mere mention. If not, the reader
 * adds its titles to a {@link RecordDraft}, {@link FactReader} what all models say alike, and the
 * reader its series and links.
 */
public final class RecordMapper {
  private final RecordTitles.Filer filer;
  private final Numberings numberings;
  private final Concepts concepts;
  private final LanguageReader languages;
  private final FactReader facts;
  private final CitedTitles cited;
  private final WorkReader works;
  private final ModelReaders readers;

  /** A mapper for this vocabulary. */
  public RecordMapper(
      Vocabulary vocabulary, Languages languages, Filing filing, Numberings numberings) {
    this.concepts = new Concepts(vocabulary);
    this.filer = new RecordTitles.Filer(filing, languages, new TitleMender(filing, concepts));
    this.numberings = numberings;
    this.facts = new FactReader(concepts);
    this.languages = new LanguageReader(languages);
    TitleReader titles = new TitleReader(concepts, this.languages);
    this.cited = new CitedTitles(concepts, titles);
    this.works = new WorkReader(concepts, cited, filing);
    SeriesReader series =
        new SeriesReader(new SeriesNameReader(concepts, cited, new SeriesStatements(numberings)));
    LinkReader links = new LinkReader(this::titleOf);
    ShowingReader showings = new ShowingReader(concepts, titles, links);
    this.readers =
        new ModelReaders(new CommonReaders(concepts, titles, cited, series, showings, links));
  }

  /**
   * The record whose root is this node. It is empty for a member below the root, a mention, an
   * agent, and anything else that is no record or has no title. Reports what a limit cuts off.
   */
  public Optional<CatalogRecord> recordAt(Node node, Consumer<Finding> limits) {
    return map(node, limits, false);
  }

  /** As {@link #recordAt}, and reports the faults that a cataloguer should mend. */
  public Optional<CatalogRecord> check(Node node, Consumer<Finding> findings) {
    return map(node, findings, true);
  }

  /** Whether neither the node nor any member of its record says more than a citation would. */
  public boolean isStub(Node node) {
    return Mentions.isStub(node) && Family.of(node).nodes().stream().allMatch(Mentions::isStub);
  }

  /** Whether the node is a stub, and something cites it or a member of its record. */
  public boolean isMention(Node node) {
    return Mentions.isStub(node) && Mentions.isMention(Family.of(node));
  }

  private Optional<CatalogRecord> map(Node node, Consumer<Finding> findings, boolean thorough) {
    Family family = Family.rootedAt(node);
    ModelReader reader = family == null ? null : readers.of(family);
    if (family == null || reader == null || reader.isMention(family)) {
      if (thorough) {
        reportMention(node, reader != null, findings);
      }
      return Optional.empty();
    }
    RecordDraft draft = draft(family, findings, thorough);
    reader.readTitles(family, draft);
    facts.read(family, draft.facts());
    reader.readRest(family, draft);
    if (!draft.titles().isEmpty()) {
      for (Node member : family.nodes()) {
        cited.borrowEarlierAndLater(member, draft.facts().isSerial(), draft.titles());
      }
    }
    return draft.toRecord(reader.type(family), modelOf(family, reader), family, works);
  }

  /** Answers "why is my record missing", for all but what a converter made from one MARC field. */
  private void reportMention(Node node, boolean claimed, Consumer<Finding> findings) {
    boolean titled =
        Stream.of(Property.TITLE, Property.DC_TITLE, Property.RDA_TITLE).anyMatch(node::has);
    boolean barred =
        titled && Mentions.isNeverRecord(node) && !node.is(Type.SHOWING) && !node.is(Type.ENTRY);
    String title = barred || (claimed && !node.has(Property.VALUE)) ? titleOf(node) : null;
    if (title != null) {
      String reason =
          barred
              ? " names an agent, a subject, a file or the like"
              : " is only cited by other records or only serves one, and is not described in its own right";
      new Findings(Objects.toString(node.id(), ""), findings, true)
          .add(Findings.Rule.MENTION, Findings.quoted(title) + reason);
    }
  }

  private String modelOf(Family family, ModelReader reader) {
    for (String iri : family.root().typeIris()) {
      String model = concepts.vocabulary().model(iri);
      if (model != null) {
        return model;
      }
    }
    return reader.model(family);
  }

  /** The title that another resource is shown under. It asks for no other's, so cycles end. */
  private @Nullable String titleOf(Node node) {
    Family family = Family.of(node);
    ModelReader reader = readers.of(family);
    if (reader != null) {
      RecordDraft draft = draft(family, unheard -> {}, false);
      reader.readTitles(family, draft);
      if (!draft.titles().isEmpty()) {
        return draft.titles().inOrder().get(0).text();
      }
    }
    return Texts.first(node, Property.LABEL);
  }

  private RecordDraft draft(Family family, Consumer<Finding> findings, boolean thorough) {
    Findings faults = new Findings(Objects.toString(family.root().id(), ""), findings, thorough);
    List<String> tags = languages.ofRecord(family.nodes());
    return new RecordDraft(
        faults,
        tags,
        new RecordTitles(filer, family, tags, faults),
        new RecordSeries(numberings, faults),
        new RecordFacts(faults, concepts));
  }
}
