package org.titledex.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;
import org.titledex.vocabulary.Vocabulary.Meaning;

class VocabularyTest {
  private static final String LOCAL = "index-config/vocabulary/local.txt";

  /** What a line may start with, other than a property or a class. */
  private static final Set<String> NOT_TERMS =
      Set.of("", "#", "prefix", "new", "concept", "call", "model", "formatOf", "scheme", "era");

  private static Vocabulary with(String local) {
    return new Vocabulary(Rules.of(Map.of(LOCAL, local)));
  }

  @Test
  void everyPropertyAndTypeHasAnIri() {
    Vocabulary vocabulary = new Vocabulary(Rules.bundled());
    assertThat(vocabulary.predicates().values().stream().map(Meaning::property))
        .contains(Property.values());
    assertThat(vocabulary.types().values()).containsAll(Type.values());
  }

  @Test
  void eachFileSaysWhatItsPropertiesAndClassesMean() {
    Rules rules = Rules.bundled();
    for (String file : rules.filesIn("index-config/vocabulary")) {
      Set<String> named = new HashSet<>(NOT_TERMS);
      String above = "";
      for (String line : rules.text(file).lines().toList()) {
        if (named.add(line.split(" ", 2)[0])) {
          assertThat(above.startsWith("# ") || line.contains(" # "))
              .as("%s: %s", file, line)
              .isTrue();
        }
        above = line;
      }
    }
  }

  @Test
  void aLocalFileAddsTermsAndTheirInverses() {
    Vocabulary vocabulary =
        with(
            "prefix my: <http://example.net/>\nvariantTitle my:nickname ^my:nicknameOf\nWork\tmy:Zine my:Comic");
    assertThat(vocabulary.predicates())
        .containsEntry("http://example.net/nickname", new Meaning(Property.VARIANT_TITLE, false))
        .containsEntry("http://example.net/nicknameOf", new Meaning(Property.VARIANT_TITLE, true));
    assertThat(vocabulary.types()).containsEntry("http://example.net/Comic", Type.WORK);
  }

  @Test
  void aLocalFileAddsANamespaceToAPrefix() {
    assertThat(with("prefix bf: http://example.net/bf/").predicates())
        .containsEntry("http://example.net/bf/mainTitle", new Meaning(Property.MAIN_TITLE, false));
  }

  @Test
  void aLocalFileOverrulesABundledOneButNotItself() {
    assertThat(with("variantTitle dc:title  # Ours are all informal").predicates())
        .containsEntry(
            "http://purl.org/dc/terms/title", new Meaning(Property.VARIANT_TITLE, false));
    assertThatThrownBy(() -> with("variantTitle dc:title\nsubtitle dc:title"))
        .hasMessageContaining("line 2: http://purl.org/dc/terms/title has another meaning");
  }

  @Test
  void aFileDeclaresTermsOfItsOwn() {
    Vocabulary vocabulary =
        with(
            """
        prefix my: http://example.net/
        new property bound followedBack  # What it is bound with
        new type Zine record
        new concept rare
        bound my:P8..10
        Zine my:Zine
        concept rare Scarce""");
    Property bound = vocabulary.property("bound");
    assertThat(bound.is(Property.Trait.FOLLOWED_BACK)).isTrue();
    assertThat(vocabulary.predicates().entrySet())
        .filteredOn(entry -> entry.getValue().property() == bound)
        .extracting(Map.Entry::getKey)
        .containsExactlyInAnyOrder(
            "http://example.net/P8", "http://example.net/P9", "http://example.net/P10");
    assertThat(vocabulary.types())
        .containsEntry("http://example.net/Zine", vocabulary.type("Zine"));
    assertThat(vocabulary.conceptCalled("scarce")).isSameAs(vocabulary.conceptNamed("rare"));
  }

  @Test
  void conceptWordsIgnoreCaseAndPunctuation() {
    assertThat(with("concept formerTitle TitreAncien").conceptCalled("titre (ancien)"))
        .isEqualTo(Concept.FORMER_TITLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      titel <http://example.net/t>    | no property is called titel
      Wrok <http://example.net/W>     | no type is called Wrok
      concept old Ancient             | no concept is called old
      new property title              | there is a property called title
      new type Zine odd               | odd is not a word of this line
      title bf:P9..1                  | is not a run
      title my:name                   | my:name is neither an IRI nor
      title                           | expected at least one term
      prefix my http://example.net/   | expected a prefix with its colon
      """)
  void aBadLineIsNamed(String line, String problem) {
    assertThatThrownBy(() -> with("# Ours\n" + line))
        .isInstanceOf(TitledexException.class)
        .hasMessageStartingWith(LOCAL + ", line 2: ")
        .hasMessageContaining(problem);
  }
}
