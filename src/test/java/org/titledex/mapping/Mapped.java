package org.titledex.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.titledex.graph.Graph;
import org.titledex.graph.IriCodes;
import org.titledex.graph.Node;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.input.InputReader;
import org.titledex.input.parsing.Warnings;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Finding;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.model.Title;
import org.titledex.numbering.Numberings;
import org.titledex.rules.Rules;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.vocabulary.Vocabulary;

/** The records and findings that some RDF gives, through the real parser and graph. */
record Mapped(
    SortedMap<String, CatalogRecord> records,
    List<Finding> findings,
    List<String> mentions,
    List<String> stubs) {
  static final String BASE = "http://example.net/";

  private static final String PREFIXES =
      """
      @prefix : <http://example.net/> . @prefix ex: <http://example.org/> .
      @prefix bf: <http://id.loc.gov/ontologies/bibframe/> . @prefix bf1: <http://bibframe.org/vocab/> .
      @prefix bflc: <http://id.loc.gov/ontologies/bflc/> . @prefix kbv: <https://id.kb.se/vocab/> .
      @prefix rel: <http://id.loc.gov/vocabulary/relationship/> . @prefix lang: <http://id.loc.gov/vocabulary/languages/> .
      @prefix mstatus: <http://id.loc.gov/vocabulary/mstatus/> . @prefix vartitletype: <http://id.loc.gov/vocabulary/vartitletype/> .
      @prefix bib: <http://bibliotek-o.org/ontology/> . @prefix arm: <https://w3id.org/arm/ontology/1.0/> .
      @prefix rico: <https://www.ica.org/standards/RiC/ontology#> . @prefix crm: <http://www.cidoc-crm.org/cidoc-crm/> .
      @prefix la: <https://linked.art/ns/terms/> . @prefix aat: <http://vocab.getty.edu/aat/> .
      @prefix dct: <http://purl.org/dc/terms/> . @prefix schema: <http://schema.org/> .
      @prefix bibo: <http://purl.org/ontology/bibo/> . @prefix lv: <http://purl.org/lobid/lv#> .
      @prefix rdaw: <http://rdaregistry.info/Elements/w/> . @prefix rdae: <http://rdaregistry.info/Elements/e/> .
      @prefix rdam: <http://rdaregistry.info/Elements/m/> . @prefix rdau: <http://rdaregistry.info/Elements/u/> .
      @prefix vivo: <http://vivoweb.org/ontology/core#> . @prefix seq: <http://www.ontologydesignpatterns.org/cp/owl/sequence.owl#> .
      @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix edm: <http://www.europeana.eu/schemas/edm/> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      """;

  private static final Pipeline BUNDLED = new Pipeline(Rules.bundled());

  /** Maps Turtle, with the usual prefixes declared. */
  static Mapped of(String turtle) {
    return BUNDLED.map(input(turtle));
  }

  static Mapped of(String turtle, Rules rules) {
    return new Pipeline(rules).map(input(turtle));
  }

  static Mapped of(Path fileOrFolder) {
    return BUNDLED.map(Input.of(fileOrFolder));
  }

  /** The one record that some Turtle gives. */
  static CatalogRecord only(String turtle) {
    Collection<CatalogRecord> records = of(turtle).records().values();
    assertThat(records).hasSize(1);
    return records.iterator().next();
  }

  static List<String> texts(CatalogRecord record) {
    return record.titles().stream().map(Title::text).toList();
  }

  static Title title(CatalogRecord record, String text) {
    assertThat(texts(record)).contains(text);
    return record.titles().get(texts(record).indexOf(text));
  }

  /** The record with this name under {@link #BASE}. */
  CatalogRecord get(String name) {
    assertThat(names()).contains(name);
    return requireNonNull(records.get(BASE + name));
  }

  List<String> names() {
    return records.keySet().stream().map(id -> id.replace(BASE, "")).toList();
  }

  List<String> rules() {
    return findings.stream().map(Finding::rule).toList();
  }

  private void note(Finding finding) {
    if (finding.isFault()) {
      findings.add(finding);
    } else {
      mentions.add(finding.record().replace(BASE, ""));
    }
  }

  private static Input input(String turtle) {
    return Input.of("test.ttl", new ByteArrayInputStream((PREFIXES + turtle).getBytes(UTF_8)));
  }

  private record Pipeline(Rules rules, IriCodes codes, RecordMapper mapper) {
    Pipeline(Rules rules) {
      this(rules, new Vocabulary(rules), new Languages(rules));
    }

    Pipeline(Rules rules, Vocabulary vocabulary, Languages languages) {
      this(
          rules,
          new IriCodes(vocabulary),
          new RecordMapper(
              vocabulary, languages, new Filing(rules, languages), new Numberings(rules)));
    }

    Mapped map(Input input) {
      Path spare = Path.of(System.getProperty("java.io.tmpdir"));
      Warnings warnings = new Warnings();
      Mapped mapped =
          new Mapped(new TreeMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      try (StagingStore stage = new StagingStore(spare);
          StatementIntake intake =
              new StatementIntake(codes, new IdTerms(""), stage, spare, warnings)) {
        InputReader reader = new InputReader(rules, Map.of(), null, warnings);
        assertThat(reader.read(List.of(input), intake, false, 1, Progress.NONE).errors()).isEmpty();
        assertThat(warnings.groups()).isEmpty();
        intake.seal();
        Graph graph = new Graph(stage, codes);
        for (List<Stored> batch = stage.take(); batch != null; batch = stage.take()) {
          for (Stored description : batch) {
            Node node = graph.walkFrom(description).node();
            mapper
                .check(node, mapped::note)
                .ifPresent(record -> mapped.records().put(record.id(), record));
            if (mapper.isStub(node)) {
              mapped.stubs().add(description.id().replace(BASE, ""));
            }
          }
        }
      }
      return mapped;
    }
  }
}
