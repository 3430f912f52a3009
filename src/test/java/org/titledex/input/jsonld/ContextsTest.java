package org.titledex.input.jsonld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.titledex.input.jsonld.JsonLdTest.read;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.context.ActiveContext;
import com.apicatalog.jsonld.context.TermDefinition;
import com.apicatalog.jsonld.json.JsonProvider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.rules.Rules;

class ContextsTest {
  private static final Path PUBLISHED =
      Path.of(System.getProperty("titledex.contexts", "../shared/corpus/contexts"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'@context': 'https://linked.art/ns/v1/linked-art.json',",
        "'@context': ['http://museum.invalid/v1.1/linked-art.json'],",
        ""
      })
  void linkedArtPartsDependOnTheType(String context) {
    String record =
        "'id': 'urn:a', 'type': 'HumanMadeObject', 'part_of': ['urn:b'], 'identified_by': [{'type': 'Name', 'id': null, 'part': {'content': 'A'}, 'classified_as': ['aat:300404670']}]}";
    assertThat(read("{" + context + record).statements())
        .containsExactly(
            "urn:a type http://www.cidoc-crm.org/cidoc-crm/E22_Human-Made_Object",
            "urn:a P46i_forms_part_of urn:b",
            "urn:a P1_is_identified_by _:1",
            "_:1 type http://www.cidoc-crm.org/cidoc-crm/E33_E41_Linguistic_Appellation",
            "_:1 P106_is_composed_of _:2",
            "_:2 P190_has_symbolic_content \"A\"",
            "_:1 P2_has_type http://vocab.getty.edu/aat/300404670");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'@context': 'https://lobid.org/resources/context.jsonld', 'otherTitleInformation': ['A']}|P60493",
        "{'member': [{'hbzId': 'HT1', 'alternativeTitle': ['A']}]}|alternative",
        "{'@context': 'https://id.kb.se/vocab/context', 'hasNote': 'A'}|note",
        "{'@context': '/context.jsonld', 'hasTitle': [{'mainTitle': 'A'}]}|mainTitle",
        "{'@graph': [{'@id': 'https://libris.kb.se/x'}, {'@type': 'Work', 'label': 'A'}]}|label",
        "{'@context': 'https://schema.org/', '@type': 'Book', 'name': 'A'}|name"
      })
  void knownAndEvidentContextsNeedNoOption(String json, String predicate) {
    assertThat(read(json).statements())
        .anyMatch(statement -> statement.endsWith(" " + predicate + " \"A\""));
  }

  @ParameterizedTest
  @CsvSource({
    "https://linked.art/ns/v1/linked-art.json, linked-art/linked-art.json",
    "https://id.kb.se/vocab/context, libris/context.jsonld"
  })
  void ourTermsMeanWhatThePublishedOnesDo(String url, String file) throws JsonLdError {
    assumeTrue(Files.exists(PUBLISHED.resolve(file)), "needs a copy of the published context");
    ActiveContext ours = activate(url, Map.of());
    ActiveContext published = activate(url, Map.of(url, PUBLISHED.resolve(file)));
    List<String> shared =
        ours.getTerms().stream()
            .filter(published::containsTerm)
            .filter(term -> !term.equals("bf"))
            .toList();
    assertThat(shared).hasSizeGreaterThan(60);
    for (String term : shared) {
      assertThat(meaning(ours, term)).as(term).isEqualTo(meaning(published, term));
      TermDefinition type = published.getTerm(term).orElseThrow();
      if (type.getLocalContext() != null) {
        ActiveContext theirScope = scope(published, term);
        for (String scoped : List.of("part", "part_of", "member", "member_of")) {
          if (theirScope.containsTerm(scoped)
              && !List.of("Right", "Acquisition", "Language", "Material", "MeasurementUnit")
                  .contains(term)) {
            assertThat(meaning(scope(ours, term), scoped))
                .as("%s of %s", scoped, term)
                .isEqualTo(meaning(theirScope, scoped));
          }
        }
      }
    }
  }

  private static ActiveContext activate(String url, Map<String, Path> given) throws JsonLdError {
    return new JsonLdContexts(Rules.bundled(), given)
        .activate(List.of(JsonProvider.instance().createValue(url)), "file:///in");
  }

  private static ActiveContext scope(ActiveContext context, String type) throws JsonLdError {
    TermDefinition definition = context.getTerm(type).orElseThrow();
    return definition.getLocalContext() == null
        ? context
        : context.newContext().create(definition.getLocalContext(), JsonLdContexts.BASE);
  }

  private static String meaning(ActiveContext context, String term) {
    TermDefinition definition = context.getTerm(term).orElseThrow();
    return definition.getUriMapping()
        + ("@id".equals(definition.getTypeMapping()) ? " as a link" : "");
  }
}
